package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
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
    private static final double REACH_M = 0.9;

    /** The two flights of a stair whose landing the model lacks end no farther apart than this. */
    private static final double LANDING_SPAN_M = 2;

    private static final double STAND_M = 0.45;

    /**
     * One end of a climb.
     *
     * @param edge with the floor in front of it on its left
     * @param z the likeliest height of that floor
     */
    private record End(LineSegment edge, double z, boolean head) {
        static List<End> of(Climb climb) {
            return List.of(
                    new End(climb.foot(), climb.footZ(), false), new End(climb.head(), climb.headZ() + 0.1, true));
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
                climbs.add(new Traced(whole.element(), whole.ramp(), part));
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
                added.add(DerivedFloors.floor(floor, end.z(), 2.5, storeys.at(end.z()), outdoor)
                        .withUse(SpaceUse.STAIR));
            }
        }
        return added;
    }

    List<Stair> joinedTo(Floors floors, Outdoors outdoors) {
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
                    each.climb().outline());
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
                            Message.fixed(side.point().getZ(), 2));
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
                end.edge().pointAlongOffset(0.5, 0.2), other.edge().pointAlongOffset(0.5, 0.2));
        return end.head() != other.head()
                && Math.abs(end.z() - other.z()) <= 0.3
                && end.edge().distance(other.edge()) <= LANDING_SPAN_M
                && (Lines.cosine(end.edge(), other.edge()) > 0.5
                        || !levels.nearest(end.z()).hasWallAcross(between));
    }

    private static Polygon nearestPart(Geometry area, End end) {
        Coordinate on = end.edge().pointAlongOffset(0.5, -0.05);
        return Areas.parts(area).stream()
                .filter(part -> Areas.distanceM(part, on) < 0.2)
                .findFirst()
                .orElse(Areas.EMPTY);
    }

    private boolean isFloor(Surface landing, Floors rooms, Slabs slabs) {
        double z = landing.meanZ();
        if (!levels.has(z, 0.3)) {
            return false;
        }
        Geometry area = landing.area();
        return levels.nearest(z).hasDoorAt(area)
                || rooms.spacesNear(area.getEnvelopeInternal(), 0.3).stream()
                        .anyMatch(room -> Math.abs(room.floorZ() - z) < 0.3
                                && room.footprint().isWithinDistance(area, 0.1))
                || slabs.floors().stream()
                        .anyMatch(slab ->
                                Math.abs(slab.meanZ() - z) < 0.2 && slab.area().isWithinDistance(area, 0.1));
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
                List.of(ahead(edge, 0.5), ahead(edge, 0.2), ahead(edge, 0.8)),
                List.of(
                        new LineSegment(edge.pointAlongOffset(0.5, -0.1), edge.pointAlongOffset(-past, -0.1)),
                        new LineSegment(edge.pointAlongOffset(0.5, -0.1), edge.pointAlongOffset(1 + past, -0.1))));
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
        return new LineSegment(edge.pointAlongOffset(along, -0.06), edge.pointAlongOffset(along, REACH_M));
    }
}
