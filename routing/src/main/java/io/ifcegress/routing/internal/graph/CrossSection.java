package io.ifcegress.routing.internal.graph;

import io.ifcegress.geometry.internal.plan.Areas;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * A line across a space from wall to wall, whose width all who cross it must share.
 *
 * @param widthM the floor along that line, less any column
 */
public record CrossSection(LineSegment line, double widthM) {
    /** Between corners and jambs a way changes only by tapering, which this follows closely enough. */
    private static final double SPACING_M = 2;

    /** A line keeps this far from a corner or a jamb, so that rounding cannot put it on the wrong side. */
    private static final double INSET_M = 0.05;

    /** A jamb this near to a wall stands in it: a threshold lies in the middle of a wall up to a metre thick. */
    static final double IN_WALL_M = 0.55;

    /** Square to each wall: at its ends, beside each jamb, and at steps between. Also from each jutting corner. */
    static List<CrossSection> of(Walls walls, List<Coordinate> jambs) {
        Polygon floor = walls.polygon();
        Polygon open = Neck.withoutColumns(floor);
        List<LineSegment> sides = Areas.edges(open);
        double reachM = open.getEnvelopeInternal().getDiameter();
        List<LineSegment> lines = new ArrayList<>();
        for (LineSegment side : sides) {
            for (double atM : stationsM(side, jambs)) {
                squareTo(side, atM / side.getLength(), sides, reachM).ifPresent(lines::add);
            }
        }
        for (Walls.Corner corner : walls.corners()) {
            boolean ofWall = corner.juts() && sides.stream().anyMatch(side -> side.p0.equals2D(corner.at()));
            LineSegment line = ofWall ? Neck.across(corner, open, sides, reachM) : null;
            if (line != null) {
                lines.add(line);
            }
        }
        boolean columns = floor.getNumInteriorRing() > open.getNumInteriorRing();
        return lines.stream()
                .map(line -> new CrossSection(line, columns ? Neck.widthM(line, floor) : line.getLength()))
                .filter(section -> section.widthM() > Neck.SLIT_M)
                .toList();
    }

    /** Whether an end of the line lies in an opening, through which people can then walk round it. */
    public boolean endsIn(LineSegment threshold) {
        return threshold.getLength() > 0 && (liesIn(line.p0, threshold) || liesIn(line.p1, threshold));
    }

    private static boolean liesIn(Coordinate end, LineSegment threshold) {
        double alongM = threshold.projectionFactor(end) * threshold.getLength();
        return alongM > INSET_M / 2
                && alongM < threshold.getLength() - INSET_M / 2
                && threshold.distance(end) < IN_WALL_M;
    }

    private static List<Double> stationsM(LineSegment side, List<Coordinate> jambs) {
        double lengthM = side.getLength();
        List<Double> stationsM = new ArrayList<>(List.of(INSET_M, lengthM - INSET_M));
        long steps = Math.round(lengthM / SPACING_M);
        for (long step = 1; step < steps; step++) {
            stationsM.add(lengthM * step / steps);
        }
        for (Coordinate jamb : jambs) {
            if (side.distance(jamb) < IN_WALL_M) {
                double atM = side.projectionFactor(jamb) * lengthM;
                stationsM.addAll(List.of(atM - INSET_M, atM + INSET_M));
            }
        }
        stationsM.removeIf(atM -> atM <= 0 || atM >= lengthM);
        return stationsM;
    }

    /** The floor lies on the left of a side. */
    @SuppressWarnings("ReferenceEquality")
    private static Optional<LineSegment> squareTo(
            LineSegment side, double fraction, List<LineSegment> sides, double reachM) {
        var ray = new LineSegment(side.pointAlong(fraction), side.pointAlongOffset(fraction, reachM));
        Coordinate nearest = null;
        for (LineSegment other : sides) {
            Coordinate hit = other == side ? null : ray.intersection(other);
            if (hit != null && (nearest == null || hit.distance(ray.p0) < nearest.distance(ray.p0))) {
                nearest = hit;
            }
        }
        return Optional.ofNullable(nearest)
                .map(hit -> new LineSegment(ray.p0, hit))
                .filter(line -> line.getLength() > Neck.SLIT_M);
    }
}
