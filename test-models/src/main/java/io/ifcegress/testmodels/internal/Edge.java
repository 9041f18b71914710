package io.ifcegress.testmodels.internal;

/** A directed line in plan. The room that it bounds lies on its left. */
record Edge(Point start, Point end) {
    double length() {
        Point span = end.minus(start);
        return Math.sqrt(span.dot(span));
    }

    Point direction() {
        return Point.ORIGIN.plus(end.minus(start), 1 / length());
    }

    Point middle() {
        return start.plus(end.minus(start), 0.5);
    }

    Edge reversed() {
        return new Edge(end, start);
    }

    double distanceAlong(Point point) {
        return point.minus(start).dot(direction());
    }

    boolean holds(Point point) {
        double along = distanceAlong(point);
        return Math.abs(direction().cross(point.minus(start))) < Point.TOLERANCE_M
                && along > -Point.TOLERANCE_M
                && along < length() + Point.TOLERANCE_M;
    }

    boolean isParallelTo(Edge other) {
        return Math.abs(direction().cross(other.direction())) < Point.TOLERANCE_M;
    }
}
