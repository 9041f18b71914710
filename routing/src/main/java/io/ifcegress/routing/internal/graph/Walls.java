package io.ifcegress.routing.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * The edges of a walkable polygon, in arrays, for tests of sight. Every point that is tested lies strictly inside the
 * polygon, so a line of sight is clear exactly when it touches no edge.
 */
final class Walls {
    private static final double NUDGE_M = 0.001;
    private static final double SIMPLIFY_M = 0.015;

    private final Polygon polygon;
    private final IndexedPointInAreaLocator locator;
    private final List<LineSegment> edges = new ArrayList<>();
    private final List<Corner> corners = new ArrayList<>();
    private final double[] ends;

    /**
     * A vertex, with the floor on the left of the way from {@code before} to {@code after}.
     *
     * @param stand a point of the floor just beside it
     */
    record Corner(Coordinate before, Coordinate at, Coordinate after, Coordinate stand) {
        boolean juts() {
            return Orientation.index(before, at, after) == Orientation.RIGHT;
        }

        /** A shortest path from the point can bend here only if it grazes the corner. */
        boolean isGrazedFrom(Coordinate point) {
            return side(point.x, point.y, at.x, at.y, before.x, before.y)
                            * side(point.x, point.y, at.x, at.y, after.x, after.y)
                    >= 0;
        }
    }

    Walls(Polygon walkable) {
        polygon = (Polygon) TopologyPreservingSimplifier.simplify(walkable, SIMPLIFY_M);
        locator = new IndexedPointInAreaLocator(polygon);
        addRing(polygon.getExteriorRing(), true);
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            addRing(polygon.getInteriorRingN(i), false);
        }
        ends = edges.stream()
                .flatMapToDouble(e -> DoubleStream.of(e.p0.x, e.p0.y, e.p1.x, e.p1.y))
                .toArray();
    }

    Polygon polygon() {
        return polygon;
    }

    List<LineSegment> edges() {
        return edges;
    }

    List<Corner> corners() {
        return corners;
    }

    boolean holds(Coordinate point) {
        return locator.locate(point) == Location.INTERIOR;
    }

    /** The point itself if it is clear of the walls, else the nearest one that is. */
    Coordinate inside(Coordinate point) {
        LineSegment nearest = Collections.min(edges, Comparator.comparingDouble(edge -> edge.distance(point)));
        if (holds(point) && nearest.distance(point) > NUDGE_M / 2) {
            return point;
        }
        Coordinate beside = beside(nearest, nearest.segmentFraction(point));
        if (holds(beside) && edges.stream().allMatch(edge -> edge.distance(beside) > NUDGE_M / 2)) {
            return beside;
        }
        return corners.stream()
                .map(Corner::stand)
                .min(Comparator.comparingDouble(point::distance))
                .orElse(point);
    }

    static Coordinate beside(LineSegment edge, double fraction) {
        return edge.pointAlongOffset(fraction, NUDGE_M);
    }

    boolean clearBetween(Coordinate a, Coordinate b) {
        for (int i = 0; i < ends.length; i += 4) {
            double x0 = ends[i];
            double y0 = ends[i + 1];
            double x1 = ends[i + 2];
            double y1 = ends[i + 3];
            if (side(x0, y0, x1, y1, a.x, a.y) * side(x0, y0, x1, y1, b.x, b.y) < 0
                    && side(a.x, a.y, b.x, b.y, x0, y0) * side(a.x, a.y, b.x, b.y, x1, y1) <= 0) {
                return false;
            }
        }
        return true;
    }

    private void addRing(LineString ring, boolean outer) {
        Coordinate[] given = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
        List<Coordinate> points = new ArrayList<>(List.of(given).subList(1, given.length));
        if (Orientation.isCCW(given) != outer) {
            Collections.reverse(points);
        }
        int count = points.size();
        for (int i = 0; i < count; i++) {
            Coordinate before = points.get((i + count - 1) % count);
            Coordinate at = points.get(i);
            Coordinate after = points.get((i + 1) % count);
            edges.add(new LineSegment(at, after));
            Vector2D inward = new Vector2D(before, at)
                    .normalize()
                    .add(new Vector2D(at, after).normalize())
                    .rotateByQuarterCircle(1)
                    .normalize();
            Coordinate stand = inward.multiply(NUDGE_M).translate(at);
            if (holds(stand)) {
                corners.add(new Corner(before, at, after, stand));
            }
        }
    }

    private static double side(double ax, double ay, double bx, double by, double x, double y) {
        return (bx - ax) * (y - ay) - (by - ay) * (x - ax);
    }
}
