package io.ifcegress.testmodels.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A closed outline in plan; the first corner is not repeated. */
record Ring(List<Point> corners) {
    static Ring rectangle(double x0, double y0, double x1, double y1) {
        return of(x0, y0, x1, y0, x1, y1, x0, y1);
    }

    /** Anticlockwise, whichever way the corners were given. */
    static Ring of(double... xy) {
        if (xy.length < 6 || xy.length % 2 != 0) {
            throw new IllegalArgumentException("An outline needs an x and a y for each of three corners or more");
        }
        return new Ring(IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> Point.snapped(xy[2 * i], xy[2 * i + 1]))
                        .toList())
                .anticlockwise();
    }

    Ring anticlockwise() {
        List<Point> reversed = new ArrayList<>(corners);
        Collections.reverse(reversed);
        return isAnticlockwise() ? this : new Ring(reversed);
    }

    List<Edge> edges() {
        return IntStream.range(0, corners.size())
                .mapToObj(i -> new Edge(corners.get(i), corners.get((i + 1) % corners.size())))
                .toList();
    }

    boolean isAnticlockwise() {
        return edges().stream().mapToDouble(e -> e.start().cross(e.end())).sum() > 0;
    }

    boolean contains(Point point) {
        boolean inside = false;
        for (Edge edge : edges()) {
            Point a = edge.start();
            Point b = edge.end();
            if ((a.y() > point.y()) != (b.y() > point.y())
                    && point.x() < a.x() + (point.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x())) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** A point just within an anticlockwise ring. */
    Point innerPoint() {
        Edge first = edges().get(0);
        return first.middle().plus(first.direction().left(), 0.01);
    }
}
