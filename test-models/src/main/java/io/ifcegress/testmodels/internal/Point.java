package io.ifcegress.testmodels.internal;

/** A place or a direction in plan, in metres. */
record Point(double x, double y) {
    static final Point ORIGIN = new Point(0, 0);
    static final Point EAST = new Point(1, 0);
    static final double TOLERANCE_M = 1e-5;

    /** Rounded to the micrometre, so that the same corner reached by two sums is one point. */
    static Point snapped(double x, double y) {
        return new Point(Math.round(x * 1e6) / 1e6, Math.round(y * 1e6) / 1e6);
    }

    static Point heading(double degrees) {
        return new Point(StrictMath.cos(Math.toRadians(degrees)), StrictMath.sin(Math.toRadians(degrees)));
    }

    Point plus(Point direction, double distance) {
        return new Point(x + direction.x * distance, y + direction.y * distance);
    }

    Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    Point left() {
        return new Point(-y, x);
    }

    Point reversed() {
        return new Point(-x, -y);
    }

    double dot(Point other) {
        return x * other.x + y * other.y;
    }

    double cross(Point other) {
        return x * other.y - y * other.x;
    }
}
