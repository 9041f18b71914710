package io.ifcegress.routing.internal.graph;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.routing.internal.flow.PathKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/**
 * A place within a space that is narrower than the space as a whole.
 *
 * @param line from wall to wall
 * @param widthM the floor along that line, less any column
 * @param kind a door if the narrowing is as short as a doorway, else a level way
 */
public record Neck(LineSegment line, double widthM, PathKind kind) {
    /** A place that differs by less from the mean width has that width, but for the way it is drawn. */
    public static final double NARROWER_BY_M = 0.05;

    /** A wider way passes over 300 people a minute, and so holds up hardly any route. */
    private static final double WIDEST_M = 3;

    static final double SLIT_M = 0.25;

    /** An obstacle with a longer outline is a core or a screen, and the ways round it are separate ones. */
    private static final double COLUMN_OUTLINE_M = 6;

    /** Order 382 takes an opening in a thicker wall for a level way. */
    private static final double DOORWAY_DEPTH_M = 0.7;

    /** Narrowest first. */
    static List<Neck> of(Walls walls, double meanWidthM) {
        Polygon floor = walls.polygon();
        Polygon open = withoutColumns(floor);
        List<LineSegment> sides = Areas.edges(open);
        List<Neck> necks = new ArrayList<>();
        double limitM = Math.min(WIDEST_M, meanWidthM - NARROWER_BY_M);
        for (Walls.Corner corner : walls.corners()) {
            LineSegment line = corner.juts() ? across(corner, open, sides, limitM) : null;
            double widthM = line == null ? 0 : widthM(line, floor);
            if (line != null && widthM > SLIT_M && widthM < limitM) {
                boolean doorway = widthM(line.offset(DOORWAY_DEPTH_M), floor, limitM) > 1.2 * widthM
                        && widthM(line.offset(-DOORWAY_DEPTH_M), floor, limitM) > 1.2 * widthM;
                necks.add(new Neck(line, widthM, doorway ? PathKind.DOOR : PathKind.LEVEL));
            }
        }
        necks.sort(Comparator.comparingLong(neck -> Math.round(neck.widthM() * 1000)));
        return necks;
    }

    /** From a corner of a wall to the nearest wall that it faces; past a column, from wall to wall. */
    static @Nullable LineSegment across(Walls.Corner corner, Polygon open, List<LineSegment> sides, double limitM) {
        boolean ofColumn = sides.stream().noneMatch(side -> side.p0.equals2D(corner.at()));
        Coordinate nearest = null;
        for (LineSegment side : sides) {
            Coordinate point = side.closestPoint(corner.at());
            double distanceM = point.distance(corner.at());
            if (distanceM < limitM
                    && (nearest == null || distanceM < nearest.distance(corner.at()))
                    && (ofColumn || (distanceM > SLIT_M && faces(corner, point)))) {
                nearest = point;
            }
        }
        if (nearest == null || nearest.distance(corner.at()) < 1e-3) {
            return null;
        }
        var line = new LineSegment(nearest, corner.at());
        if (!ofColumn) {
            return Areas.holds(open, line.midPoint()) ? line : null;
        }
        var ray = new LineSegment(corner.at(), line.pointAlong(1 + 2 * WIDEST_M / line.getLength()));
        Coordinate from = nearest;
        return sides.stream()
                .map(ray::intersection)
                .filter(hit -> hit != null)
                .min(Comparator.comparingDouble(corner.at()::distance))
                .map(hit -> new LineSegment(from, hit))
                .orElse(null);
    }

    /** Whether the point lies square to both of the corner's edges, or between those two directions. */
    private static boolean faces(Walls.Corner corner, Coordinate point) {
        Vector2D out = new Vector2D(corner.at(), point).normalize();
        return out.dot(new Vector2D(corner.at(), corner.before()).normalize()) < 0.05
                && out.dot(new Vector2D(corner.at(), corner.after()).normalize()) < 0.05;
    }

    /** A little to either side, so that a line along the face of a column or a wall is not counted as floor. */
    static double widthM(LineSegment line, Polygon floor) {
        double least = Math.min(widthM(line.offset(0.005), floor, 0), widthM(line.offset(-0.005), floor, 0));
        return Math.round(least * 1000) / 1000.0;
    }

    private static double widthM(LineSegment line, Polygon floor, double beyondEndsM) {
        double more = beyondEndsM / line.getLength();
        var longer = new LineSegment(line.pointAlong(-more), line.pointAlong(1 + more));
        // Once for each side, so that a stretch along a wall counts as floor whichever side the floor is on.
        return Math.max(withinM(longer, floor), withinM(new LineSegment(longer.p1, longer.p0), floor));
    }

    /** How much of a line lies on the floor. A general overlay gives the same, and took a sixth of a whole check of the rules. */
    private static double withinM(LineSegment line, Polygon floor) {
        double lengthM = line.getLength();
        double alongX = (line.p1.x - line.p0.x) / lengthM;
        double alongY = (line.p1.y - line.p0.y) / lengthM;
        List<Double> crossingsM = new ArrayList<>();
        for (int ring = -1; ring < floor.getNumInteriorRing(); ring++) {
            Coordinate[] corners = (ring < 0 ? floor.getExteriorRing() : floor.getInteriorRingN(ring)).getCoordinates();
            for (int i = 1; i < corners.length; i++) {
                Coordinate from = corners[i - 1];
                Coordinate to = corners[i];
                double fromLeftM = alongX * (from.y - line.p0.y) - alongY * (from.x - line.p0.x);
                double toLeftM = alongX * (to.y - line.p0.y) - alongY * (to.x - line.p0.x);
                if ((fromLeftM > 0) != (toLeftM > 0)) {
                    double share = fromLeftM / (fromLeftM - toLeftM);
                    crossingsM.add(alongX * (from.x + share * (to.x - from.x) - line.p0.x)
                            + alongY * (from.y + share * (to.y - from.y) - line.p0.y));
                }
            }
        }
        Collections.sort(crossingsM);
        double withinM = 0;
        for (int i = 1; i < crossingsM.size(); i += 2) {
            withinM += Math.max(0, Math.min(lengthM, crossingsM.get(i)) - Math.max(0, crossingsM.get(i - 1)));
        }
        return withinM;
    }

    static Polygon withoutColumns(Polygon floor) {
        List<LinearRing> cores = new ArrayList<>();
        for (int i = 0; i < floor.getNumInteriorRing(); i++) {
            if (floor.getInteriorRingN(i).getLength() > COLUMN_OUTLINE_M) {
                cores.add(floor.getInteriorRingN(i));
            }
        }
        return floor.getFactory().createPolygon(floor.getExteriorRing(), cores.toArray(new LinearRing[0]));
    }
}
