package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.ifc.internal.importing.StairElements.Traced;
import io.ifcegress.ifc.internal.shape.Surface;
import io.ifcegress.ifc.internal.stairs.Climb;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Joins the ends of stairs and ramps to floors. */
final class Stairs {

    /** How far ahead of a stair's end its floor may begin, which is about a stride. */
    private static final double REACH_M = 0.9;

    /** The two flights of a stair whose landing the model lacks end no farther apart than this. */
    private static final double LANDING_SPAN_M = 2;

    /** The depth of floor that a person stands on. */
    private static final double STAND_M = 0.45;

    /** A stair is often drawn to the slab, and its floor lies higher by the finish. */
    private static final double ABOVE_HEAD_M = 0.1;

    /** A usual clear height, for a landing that the model does not draw. */
    private static final double LANDING_HEIGHT_M = 2.5;

    /** The line between two flights starts this far ahead of each, clear of a wall between them. */
    private static final double OFF_FLIGHT_M = 0.2;

    /** Heights within one riser are one level. */
    private static final double SAME_LEVEL_M = 0.3;

    /** Flights within 60 degrees of each other go straight on, so no wall is looked for. */
    private static final double STRAIGHT_ON_COSINE = 0.5;

    /** A point this far behind a stair's end is on its tread. */
    private static final double ON_TREAD_M = 0.05;

    /** A piece of floor further from the tread lies beyond a wall. */
    private static final double LANDING_REACH_M = 0.2;

    /** Safely more than the distance at which a room touches a landing. */
    private static final double ROOM_SEARCH_M = 0.3;

    /** A landing and a floor are drawn with a joint between them. */
    private static final double TOUCHING_M = 0.1;

    /** A slab lies below the landing that it continues by no more than its finish. */
    private static final double FLUSH_SLAB_M = 0.2;

    /** One steps off sideways from the tread, this far behind its edge. */
    private static final double SIDE_STEP_BACK_M = 0.1;

    /** A ray starts on the tread, so that it meets a wall or a door that is flush with the edge. */
    private static final double RAY_BACK_M = 0.06;

    /**
     * One end of a climb.
     *
     * @param edge with the floor in front of it on its left
     * @param z the likeliest height of that floor
     */
    private record End(LineSegment edge, double z, boolean head) {
        static List<End> of(Climb climb) {
            return List.of(
                    new End(climb.foot(), climb.footZ(), false),
                    new End(climb.head(), climb.headZ() + (climb.steepestSlope() > 0 ? 0 : ABOVE_HEAD_M), true));
        }

        Geometry apron(double depthM) {
            return Areas.strip(edge.offset(depthM / 2), depthM / 2);
        }
    }

    private final Levels levels;
    private final List<Traced> climbs = new ArrayList<>();
    private final List<Surface> landings = new ArrayList<>();
    private final Findings findings;

    /** Cuts the climbs at the floors that they pass, and adds a level wherever one ends between floors. */
    Stairs(List<Traced> traced, Levels levels, Floors rooms, Slabs slabs, Findings findings) {
        this.levels = levels;
        this.findings = findings;
        for (Traced whole : traced) {
            for (Climb part : whole.climb().cutAt(landing -> isFloor(landing, rooms, slabs), landings)) {
                climbs.add(new Traced(whole.element(), whole.ramp(), part, whole.pieces()));
            }
        }
        climbs.forEach(each -> End.of(each.climb()).forEach(end -> levels.include(end.z(), Floors.STEP_M)));
    }

    List<Traced> climbs() {
        return climbs;
    }

    /** The parts of stairs that are floors. */
    List<Surface> landings() {
        return landings;
    }

    /** Small floors for the ends that meet a door or another flight directly, with no landing in the model. */
    List<Space> missingLandings(Floors floors, Outdoors outdoors, Storeys storeys) {
        List<End> loose = new ArrayList<>();
        for (Traced each : climbs) {
            End.of(each.climb()).stream()
                    .filter(end -> side(end, floors, outdoors).space() == Side.NOWHERE)
                    .forEach(loose::add);
        }
        List<Space> added = new ArrayList<>();
        while (!loose.isEmpty()) {
            End end = loose.remove(0);
            End other = loose.stream()
                    .filter(candidate -> continues(end, candidate))
                    .findFirst()
                    .orElse(null);
            Level level = levels.nearest(end.z());
            Geometry area = Areas.strip(end.edge(), STAND_M);
            if (other != null) {
                loose.remove(other);
                double depthM = Math.min(end.edge().getLength(), other.edge().getLength());
                area = Areas.hull(List.of(Areas.union(List.of(end.apron(depthM), other.apron(depthM)))
                        .getCoordinates()));
            }
            Polygon floor = nearestPart(Areas.minus(area, level.barriersNear(area.getEnvelopeInternal(), 0)), end);
            if (!floor.isEmpty() && (other != null || level.hasDoorAt(floor))) {
                boolean outdoor = level.isOpenAir(end.edge().pointAlongOffset(0.5, -STAND_M));
                added.add(DerivedFloors.floor(floor, end.z(), LANDING_HEIGHT_M, storeys.at(end.z()), outdoor)
                        .withUse(SpaceUse.STAIR));
            }
        }
        return added;
    }

    List<Stair> joinedTo(Floors floors, Outdoors outdoors, StairBuilds builds) {
        List<Stair> stairs = new ArrayList<>();
        for (Traced each : climbs) {
            List<End> ends = End.of(each.climb());
            Side from = side(ends.get(0), floors, outdoors);
            Side to = side(ends.get(1), floors, outdoors);
            List<Stair.Part> parts =
                    each.climb().parts(from.point().getZ(), to.point().getZ());
            double widthM = parts.stream()
                    .filter(part -> !part.landing())
                    .mapToDouble(Stair.Part::widthM)
                    .min()
                    .orElseThrow();
            var stair = new Stair(
                    each.element().guid(),
                    each.element().name(),
                    each.ramp(),
                    from,
                    to,
                    widthM,
                    parts,
                    each.climb().outline(),
                    builds.of(each, parts),
                    Marks.of(each.element()));
            if (stairs.stream().anyMatch(known -> isSameWay(known, stair))) {
                findings.add(Severity.NOTE, "stair-unused.duplicate", each.element());
                continue;
            }
            if (from.isSpace() && from.space() == to.space()) {
                // A step or two, which the flight above takes in.
                continue;
            }
            stairs.add(stair);
            for (Side side : List.of(from, to)) {
                if (side.space() == Side.NOWHERE && stair.toZ() - stair.fromZ() > Floors.STEP_M) {
                    findings.add(
                            Severity.WARNING,
                            "stair-dead-end",
                            each.element(),
                            Text.decimal(side.point().getZ(), 2));
                }
            }
        }
        return stairs;
    }

    private static boolean isSameWay(Stair known, Stair stair) {
        return known.from().point().distance3D(stair.from().point()) < STAND_M
                && known.to().point().distance3D(stair.to().point()) < STAND_M;
    }

    private boolean continues(End end, End other) {
        var between = new LineSegment(
                end.edge().pointAlongOffset(0.5, OFF_FLIGHT_M), other.edge().pointAlongOffset(0.5, OFF_FLIGHT_M));
        return end.head() != other.head()
                && Math.abs(end.z() - other.z()) <= SAME_LEVEL_M
                && end.edge().distance(other.edge()) <= LANDING_SPAN_M
                && (Lines.cosine(end.edge(), other.edge()) > STRAIGHT_ON_COSINE
                        || !levels.nearest(end.z()).hasWallAcross(between));
    }

    private static Polygon nearestPart(Geometry area, End end) {
        Coordinate on = end.edge().pointAlongOffset(0.5, -ON_TREAD_M);
        return Areas.parts(area).stream()
                .filter(part -> Areas.distanceM(part, on) < LANDING_REACH_M)
                .findFirst()
                .orElse(Areas.EMPTY);
    }

    private boolean isFloor(Surface landing, Floors rooms, Slabs slabs) {
        double z = landing.meanZ();
        if (!levels.has(z, SAME_LEVEL_M)) {
            return false;
        }
        Geometry area = landing.area();
        return levels.nearest(z).hasDoorAt(area)
                || rooms.spacesNear(area.getEnvelopeInternal(), ROOM_SEARCH_M).stream()
                        .anyMatch(room -> Math.abs(room.floorZ() - z) < SAME_LEVEL_M
                                && room.footprint().isWithinDistance(area, TOUCHING_M))
                || slabs.floors().stream()
                        .anyMatch(slab -> Math.abs(slab.meanZ() - z) < FLUSH_SLAB_M
                                && slab.area().isWithinDistance(area, TOUCHING_M));
    }

    private Side side(End end, Floors floors, Outdoors outdoors) {
        Side floor = floorAt(end, floors);
        if (floor != null) {
            return floor;
        }
        // A stair that ends at an outer door has the open air ahead of it too, but the way there is through the door.
        boolean indoors = !levels.nearest(end.z()).isOpenAir(end.edge().pointAlongOffset(0.5, -STAND_M));
        Coordinate ahead = end.edge().pointAlongOffset(0.5, STAND_M);
        Side open = outdoors.sideAt(ahead, end.z());
        boolean intoWall = indoors && levels.nearest(end.z()).hasDoorAt(end.apron(STAND_M));
        return intoWall ? new Side(Side.NOWHERE, open.point()) : open;
    }

    /** Straight ahead, or else to one side, as off the top of a spiral; never through a wall or a door. */
    private @Nullable Side floorAt(End end, Floors floors) {
        LineSegment edge = end.edge();
        double past = STAND_M / edge.getLength();
        List<List<LineSegment>> tries = List.of(
                List.of(
                        ahead(edge, 0.5),
                        ahead(edge, Clearances.SIDE_RAY_SHARE),
                        ahead(edge, 1 - Clearances.SIDE_RAY_SHARE)),
                List.of(
                        new LineSegment(
                                edge.pointAlongOffset(0.5, -SIDE_STEP_BACK_M),
                                edge.pointAlongOffset(-past, -SIDE_STEP_BACK_M)),
                        new LineSegment(
                                edge.pointAlongOffset(0.5, -SIDE_STEP_BACK_M),
                                edge.pointAlongOffset(1 + past, -SIDE_STEP_BACK_M))));
        Level level = levels.nearest(end.z());
        for (List<LineSegment> rays : tries) {
            for (LineSegment ray : rays) {
                Side side = floors.firstAlong(List.of(ray), end.z() - Floors.STEP_M, end.z() + Floors.STEP_M);
                if (side != null && isClear(new LineSegment(ray.p0, side.point()), level)) {
                    return side;
                }
            }
        }
        return null;
    }

    private static boolean isClear(LineSegment way, Level level) {
        return level.barriersNear(way.toGeometry(Areas.FACTORY).getEnvelopeInternal(), 0).stream()
                .noneMatch(barrier -> Lines.entry(way, barrier) <= 1);
    }

    private static LineSegment ahead(LineSegment edge, double along) {
        return new LineSegment(edge.pointAlongOffset(along, -RAY_BACK_M), edge.pointAlongOffset(along, REACH_M));
    }
}
