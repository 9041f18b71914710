package io.ifcegress.geometry.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Operations on areas in plan. Each takes and gives valid polygons only, never the lines that an overlay can leave. */
public final class Areas {

    /** Keeps a right angle whole, and cuts the spike off a sharp corner. */
    private static final double MITRE_LIMIT_RATIO = 2.5;

    /** The points of a closed ring with four corners, which is too plain to need tidying or repair. */
    public static final int QUAD_POINTS = 5;

    public static final GeometryFactory FACTORY = new GeometryFactory();
    public static final Polygon EMPTY = FACTORY.createPolygon();

    /** Smaller polygons are the debris of an overlay. */
    private static final double SPECK_M2 = 1e-7;

    /** No drawing means detail finer than a millimetre. */
    private static final double TIDY_M = 0.001;

    /** Square corners stay square, so that growing and shrinking by the same amount restores a room. */
    private static final BufferParameters MITRED =
            new BufferParameters(2, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, MITRE_LIMIT_RATIO);

    private static final PrecisionModel MICROMETRES = new PrecisionModel(1e6);

    private Areas() {}

    /** The area inside a ring, which may be open, degenerate or crossing itself. */
    public static Geometry ring(List<Coordinate> points) {
        return withHoles(points, List.of());
    }

    public static Geometry withHoles(List<Coordinate> outer, List<List<Coordinate>> holes) {
        LinearRing shell = closed(outer);
        if (shell.isEmpty()) {
            return EMPTY;
        }
        List<LinearRing> inner = new ArrayList<>();
        for (List<Coordinate> hole : holes) {
            inner.add(closed(hole));
        }
        inner.removeIf(LinearRing::isEmpty);
        Polygon polygon = FACTORY.createPolygon(shell, inner.toArray(new LinearRing[0]));
        boolean valid = (inner.isEmpty() && isConvexQuad(shell.getCoordinates())) || polygon.isValid();
        return of(parts(valid ? polygon : GeometryFixer.fix(polygon)));
    }

    /** The rectangle that reaches {@code halfDepthM} to either side of a line. */
    public static Geometry strip(LineSegment axis, double halfDepthM) {
        return axis.getLength() < TIDY_M
                ? EMPTY
                : ring(List.of(
                        axis.pointAlongOffset(0, -halfDepthM),
                        axis.pointAlongOffset(1, -halfDepthM),
                        axis.pointAlongOffset(1, halfDepthM),
                        axis.pointAlongOffset(0, halfDepthM)));
    }

    /** Empty where the points lie on one line. */
    public static Geometry hull(Collection<Coordinate> points) {
        return of(parts(new ConvexHull(points.toArray(new Coordinate[0]), FACTORY).getConvexHull()));
    }

    public static List<Polygon> parts(Geometry area) {
        List<Polygon> parts = new ArrayList<>();
        collect(area, parts);
        return parts;
    }

    /** The polygons must not overlap. */
    public static Geometry of(List<Polygon> parts) {
        return switch (parts.size()) {
            case 0 -> EMPTY;
            case 1 -> parts.get(0);
            default -> FACTORY.createMultiPolygon(parts.toArray(new Polygon[0]));
        };
    }

    public static Polygon largest(Geometry area) {
        return parts(area).stream()
                .max(Comparator.comparingDouble(Polygon::getArea))
                .orElse(EMPTY);
    }

    public static Geometry union(Collection<? extends Geometry> areas) {
        List<Polygon> parts = new ArrayList<>();
        areas.forEach(area -> collect(area, parts));
        return parts.size() < 2 ? of(parts) : of(parts(OverlayNGRobust.union(new ArrayList<Geometry>(parts))));
    }

    public static Geometry minus(Geometry area, Geometry cut) {
        return envelopesMeet(area, cut) ? of(parts(OverlayNGRobust.overlay(area, cut, OverlayNG.DIFFERENCE))) : area;
    }

    public static Geometry minus(Geometry area, Collection<? extends Geometry> cuts) {
        List<Geometry> near = new ArrayList<>(cuts);
        near.removeIf(cut -> !envelopesMeet(area, cut));
        return minus(area, union(near));
    }

    public static Geometry common(Geometry first, Geometry second) {
        return envelopesMeet(first, second)
                ? of(parts(OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION)))
                : EMPTY;
    }

    /** A negative distance shrinks. */
    public static Geometry grown(Geometry area, double distanceM) {
        return area.isEmpty() ? EMPTY : of(parts(BufferOp.bufferOp(area, distanceM, MITRED)));
    }

    /** With its corners on a grid of micrometres. It may then touch itself, which {@link #grown} bears. */
    public static Geometry snapped(Geometry area) {
        return GeometryPrecisionReducer.reducePointwise(area, MICROMETRES);
    }

    /** The union of areas that may overlap, grown. */
    public static Geometry grown(Collection<? extends Geometry> areas, double distanceM) {
        return grown(FACTORY.createGeometryCollection(areas.toArray(new Geometry[0])), distanceM);
    }

    /** Without the parts that are narrower than this. */
    public static Geometry widerThan(Geometry area, double widthM) {
        return common(grown(grown(area, -widthM / 2), widthM / 2), area);
    }

    /** Without pinholes, and without the vertices that overlays leave along straight edges. */
    public static Geometry tidied(Geometry area) {
        List<Polygon> tidy = new ArrayList<>();
        for (Polygon part : parts(area)) {
            List<LinearRing> holes = new ArrayList<>();
            for (int i = 0; i < part.getNumInteriorRing(); i++) {
                if (meanWidthM(FACTORY.createPolygon(part.getInteriorRingN(i))) > TIDY_M) {
                    holes.add(part.getInteriorRingN(i));
                }
            }
            tidy.add(FACTORY.createPolygon(part.getExteriorRing(), holes.toArray(new LinearRing[0])));
        }
        Geometry whole = of(tidy);
        return whole.getNumPoints() <= QUAD_POINTS
                ? whole
                : of(parts(DouglasPeuckerSimplifier.simplify(whole, TIDY_M)));
    }

    /** Near the width of a long strip, and half the side of a square. */
    public static double meanWidthM(Geometry area) {
        return area.isEmpty() ? 0 : 2 * area.getArea() / area.getLength();
    }

    public static boolean holds(Geometry area, Coordinate point) {
        return SimplePointInAreaLocator.isContained(point, area);
    }

    public static double distanceM(Geometry area, Coordinate point) {
        return area.isEmpty() ? Double.POSITIVE_INFINITY : area.distance(FACTORY.createPoint(point));
    }

    /** Every edge, directed so that the area lies on its left. */
    public static List<LineSegment> edges(Geometry area) {
        List<LineSegment> edges = new ArrayList<>();
        for (Polygon part : parts(area)) {
            for (int ring = -1; ring < part.getNumInteriorRing(); ring++) {
                Coordinate[] points =
                        (ring < 0 ? part.getExteriorRing() : part.getInteriorRingN(ring)).getCoordinates();
                boolean forwards = Orientation.isCCWArea(points) == (ring < 0);
                for (int i = 1; i < points.length; i++) {
                    int to = forwards ? i : points.length - 1 - i;
                    var edge = new LineSegment(points[forwards ? to - 1 : to + 1], points[to]);
                    if (edge.getLength() > 0) {
                        edges.add(edge);
                    }
                }
            }
        }
        return edges;
    }

    private static boolean envelopesMeet(Geometry first, Geometry second) {
        return first.getEnvelopeInternal().intersects(second.getEnvelopeInternal());
    }

    private static void collect(Geometry area, List<Polygon> parts) {
        if (area instanceof Polygon polygon) {
            if (polygon.getArea() > SPECK_M2) {
                parts.add(polygon);
            }
        } else if (area.getDimension() == 2) {
            for (int i = 0; i < area.getNumGeometries(); i++) {
                collect(area.getGeometryN(i), parts);
            }
        }
    }

    private static LinearRing closed(List<Coordinate> points) {
        List<Coordinate> ring = new ArrayList<>(points);
        if (!ring.isEmpty()) {
            ring.add(ring.get(0));
        }
        Coordinate[] distinct = CoordinateArrays.removeRepeatedPoints(ring.toArray(new Coordinate[0]));
        return distinct.length < 4 ? FACTORY.createLinearRing() : FACTORY.createLinearRing(distinct);
    }

    /** Spares triangles and rectangles, which are most rings, the full test of validity. */
    private static boolean isConvexQuad(Coordinate[] ring) {
        int corners = ring.length - 1;
        if (corners > 4) {
            return false;
        }
        int turn = Orientation.index(ring[0], ring[1], ring[2]);
        for (int i = 1; i < corners; i++) {
            if (Orientation.index(ring[i], ring[(i + 1) % corners], ring[(i + 2) % corners]) != turn) {
                return false;
            }
        }
        return turn != Orientation.COLLINEAR;
    }
}
