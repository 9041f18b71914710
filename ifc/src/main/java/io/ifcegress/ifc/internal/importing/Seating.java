package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Interior;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.geometry.internal.plan.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Finds the rows of fixed seats in a hall, counts them, and cuts them out of its floor. */
final class Seating {
    /** Fewer seats are a waiting corner. */
    private static final int LEAST_SEATS = 12;

    /** Chairs stand round a table two or three to a side. */
    private static final int LEAST_IN_A_ROW = 4;

    /** Loose chairs at desks stand farther apart than the seats of a row. */
    private static final double NEIGHBOURS_M = 0.2;

    /** A bench, or a row that is one element, seats one person on each such length (IBC 1004.6). */
    private static final double PLACE_M = 0.457;

    /** A longer element holds more than one person. */
    private static final double WIDEST_SEAT_M = 0.9;

    /** Seats are drawn tipped down, and leave at least this once people are up. */
    private static final double TIPPED_UP_GAP_M = 0.45;

    private static final double LEAST_DEPTH_M = 0.2;

    /** A row farther from the next has a cross aisle before it. */
    private static final double NEXT_ROW_M = 1.2;

    /** Seats that span less of a hall may be only some of those that it will have. */
    private static final double SEATED_SHARE = 0.3;

    /** A row's end this far from the wall has an aisle. */
    private static final double AISLE_M = 0.5;

    /** The floor that the rows must leave in one piece. */
    private static final double JOINED_SHARE = 0.9;

    private record Run(Geometry area, int seats) {}

    private Seating() {}

    /** The seats are their outlines in plan. */
    static Space fitted(Space hall, List<Geometry> seats, Findings findings) {
        List<Run> runs = runs(seats);
        int count = runs.stream().mapToInt(Run::seats).sum();
        if (count < LEAST_SEATS || runs.size() < 2) {
            return hall;
        }
        List<Interior.Row> rows = new ArrayList<>();
        List<Geometry> obstacles = new ArrayList<>();
        for (Run run : runs) {
            double gapM = gapM(run, runs);
            double shrinkM = Math.min(
                            Math.max(0, TIPPED_UP_GAP_M - gapM),
                            Math.max(0, Areas.meanWidthM(run.area()) - LEAST_DEPTH_M))
                    / 2;
            obstacles.add(Areas.grown(run.area(), -shrinkM));
            rows.add(new Interior.Row(
                    run.seats(), Double.isFinite(gapM) ? Tolerances.toMillimetre(gapM) : gapM, openEnds(run, hall)));
        }
        Geometry floor = Areas.tidied(Areas.widerThan(Areas.minus(hall.walkable(), obstacles), WalkableFloors.SLIT_M));
        Space seated = Areas.largest(floor).getArea() > JOINED_SHARE * floor.getArea()
                ? hall.withWalkable(Areas.largest(floor))
                : hall;
        seated = seated.withInterior(new Interior(hall.interior().tiers(), rows));
        Geometry spanned = Areas.hull(
                seats.stream().flatMap(seat -> Stream.of(seat.getCoordinates())).toList());
        Integer stated = hall.occupancy().people();
        if (spanned.getArea() < SEATED_SHARE * hall.areaM2()
                || (stated == null ? hall.occupancy().isGiven() : stated >= count)) {
            return seated;
        }
        findings.add(
                Severity.NOTE,
                "seats-counted",
                List.of(hall.guid()),
                Text.verbatim(hall.label()),
                Text.whole(count),
                Text.whole(rows.size()));
        return seated.withUse(hall.use() == SpaceUse.UNKNOWN ? SpaceUse.ASSEMBLY : hall.use())
                .withOccupancy(new Space.Occupancy(count, null, hall.occupancy().totals()));
    }

    private static List<Run> runs(List<Geometry> seats) {
        List<Run> runs = new ArrayList<>();
        var index = new PlanIndex<>(seats, Geometry::getEnvelopeInternal);
        for (Polygon part : Areas.parts(Areas.grown(seats, NEIGHBOURS_M / 2))) {
            int count = index.near(part.getEnvelopeInternal(), 0).stream()
                    .filter(seat -> Areas.holds(part, seat.getCentroid().getCoordinate()))
                    .mapToInt(Seating::places)
                    .sum();
            if (count >= LEAST_IN_A_ROW) {
                // Arms and gaps would give a row hundreds of corners, which every route is searched round.
                Geometry row = Areas.grown(part, -NEIGHBOURS_M / 2);
                runs.add(new Run(DouglasPeuckerSimplifier.simplify(row, NEIGHBOURS_M / 2), count));
            }
        }
        runs.removeIf(run -> run.area().isEmpty());
        return runs;
    }

    private static int places(Geometry seat) {
        double lengthM = axis(seat).getLength();
        return lengthM > WIDEST_SEAT_M ? (int) (lengthM / PLACE_M) : 1;
    }

    /** A row that continues this one across an aisle is no neighbour. */
    private static double gapM(Run run, List<Run> all) {
        LineSegment axis = axis(run.area());
        return all.stream()
                .filter(other -> !other.equals(run)
                        && Math.abs(axis.projectionFactor(
                                                other.area().getCentroid().getCoordinate())
                                        - 0.5)
                                < 0.5
                        && run.area().isWithinDistance(other.area(), NEXT_ROW_M))
                .mapToDouble(other -> run.area().distance(other.area()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static int openEnds(Run run, Space hall) {
        LineSegment beyond = Lines.withLength(axis(run.area()), axis(run.area()).getLength() + 2 * AISLE_M);
        return (int) Stream.of(beyond.p0, beyond.p1)
                .filter(end -> Areas.holds(hall.walkable(), end))
                .count();
    }

    /** The long middle line of the least rectangle round a shape. */
    private static LineSegment axis(Geometry shape) {
        Coordinate[] box = MinimumAreaRectangle.getMinimumRectangle(shape).getCoordinates();
        int first = box[0].distance(box[1]) < box[1].distance(box[2]) ? 0 : 1;
        return new LineSegment(
                LineSegment.midPoint(box[first], box[first + 1]), LineSegment.midPoint(box[first + 2], box[first + 3]));
    }
}
