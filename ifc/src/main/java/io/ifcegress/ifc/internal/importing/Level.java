package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** The plan at one floor height: its walls and doors, and what they enclose. A storey with split levels has several. */
final class Level {
    /** Half of the widest crack that counts as shut. Nobody passes through 0.4 m, and models are full of less. */
    static final double CRACK_M = 0.2;

    /** A room this far above or below still takes up the floor here. */
    private static final double NEAR_FLOOR_M = 0.7;

    /** A door of unknown or lesser height is taken to reach this far. */
    private static final double USUAL_DOOR_HEIGHT_M = 2;

    /** A door whose head is less far above the knee belongs to the level below. */
    private static final double DOOR_ABOVE_KNEE_M = 0.5;

    /** A wall that still stands at this height is no parapet. */
    private static final double ABOVE_PARAPET_M = 2;

    /** A wall this near the outline of all that is enclosed is an outer one. */
    static final double OUTER_WALL_M = 1;

    private final double z;
    private final PlanIndex<Doorway> doorways;
    private final Walls allWalls;
    private final Walls.Cut cut;
    private final Slabs slabs;
    private final Floors rooms;
    private @Nullable Geometry taken;
    private @Nullable Geometry enclosed;

    /** The rooms are the model's own, with their footprints. */
    Level(double z, List<Doorway> doorways, Walls walls, Slabs slabs, Floors rooms) {
        this.z = z;
        this.doorways = new PlanIndex<>(
                doorways.stream()
                        .filter(door -> door.sillZ() < z + Walls.HEAD_M
                                && door.sillZ() + Math.max(USUAL_DOOR_HEIGHT_M, door.heightM())
                                        > z + Walls.KNEE_M + DOOR_ABOVE_KNEE_M)
                        .toList(),
                Doorway::extent);
        this.cut = walls.cut(
                z,
                new PlanIndex<>(
                        this.doorways.all().stream().filter(this::isOnFloor).toList(), Doorway::extent));
        this.allWalls = walls;
        this.slabs = slabs;
        this.rooms = rooms;
    }

    double z() {
        return z;
    }

    PlanIndex<Polygon> walls() {
        return cut.pieces();
    }

    List<Geometry> bareOpenings() {
        return cut.bareOpenings();
    }

    List<Doorway> doorsNear(Envelope extent) {
        return doorways.near(extent, CRACK_M).stream().filter(this::isOnFloor).toList();
    }

    /** Whether a door at this height opens onto the area. */
    boolean hasDoorAt(Geometry area) {
        return doorsNear(area.getEnvelopeInternal()).stream()
                .anyMatch(door -> Areas.distanceM(area, door.threshold().midPoint()) < door.depthM() / 2 + 2 * CRACK_M);
    }

    /** Walls and shut doors. */
    List<Geometry> barriersNear(Envelope extent, double marginM) {
        List<Geometry> barriers = new ArrayList<>(cut.pieces().near(extent, marginM));
        doorways.near(extent, marginM).forEach(door -> barriers.add(door.plug()));
        return barriers;
    }

    /** Whether a wall, a shut door or one of the model's rooms lies at a point, give or take a crack. */
    boolean hasBarrierAt(Coordinate point) {
        List<Geometry> near = barriersNear(new Envelope(point), CRACK_M);
        rooms.spacesNear(new Envelope(point), CRACK_M).stream()
                .filter(room -> !room.outdoor() && Floors.isAt(room, z - NEAR_FLOOR_M, z + NEAR_FLOOR_M))
                .forEach(room -> near.add(room.footprint()));
        return near.stream().anyMatch(barrier -> Areas.distanceM(barrier, point) < CRACK_M);
    }

    /** Whether there is an outer wall at a point that one can see over. */
    boolean hasParapetAt(Coordinate point) {
        return enclosed().getBoundary().isWithinDistance(Areas.FACTORY.createPoint(point), OUTER_WALL_M)
                && cut.pieces().near(point, CRACK_M).stream().anyMatch(wall -> Areas.distanceM(wall, point) < CRACK_M)
                && allWalls.sectionsNear(new Envelope(point), CRACK_M, z + ABOVE_PARAPET_M).stream()
                        .noneMatch(wall -> Areas.distanceM(wall, point) < CRACK_M);
    }

    boolean hasWallAcross(LineSegment way) {
        return cut.pieces().near(new Envelope(way.p0, way.p1), 0).stream()
                .anyMatch(wall -> Lines.entry(way, wall) <= 1);
    }

    /** Walls, doors and the model's indoor rooms, grown by {@link #CRACK_M}. Its holes are the rooms that it lacks. */
    Geometry taken() {
        Geometry known = taken;
        if (known == null) {
            List<Geometry> solids = new ArrayList<>(cut.pieces().all());
            doorways.all().forEach(door -> solids.add(door.plug()));
            solids.addAll(cut.bareOpenings());
            solids.addAll(slabs.roofsAt(z + Clearances.WAIST_M));
            roomsHere().stream().filter(room -> !room.outdoor()).forEach(room -> solids.add(room.footprint()));
            // JTS fails on edges that coincide but for rounding, and then retries at great cost.
            known = Areas.grown(solids.stream().map(Areas::snapped).toList(), CRACK_M);
            taken = known;
        }
        return known;
    }

    /** The model's rooms that have their floor here or pass through without one, as shafts do. */
    List<Space> roomsHere() {
        return rooms.indexes().stream()
                .map(rooms::get)
                .filter(room -> Floors.isAt(room, z - NEAR_FLOOR_M, z + Walls.HEAD_M))
                .toList();
    }

    /** All that lies within the outer walls, or in a room that rises from below; grown by {@link #CRACK_M}. */
    Geometry enclosed() {
        Geometry known = enclosed;
        if (known == null) {
            List<Geometry> areas = new ArrayList<>(shells(taken()));
            Geometry walled = Areas.union(areas);
            for (int i : rooms.indexes()) {
                Space room = rooms.get(i);
                if (!room.outdoor()
                        && room.floorZ() < z
                        && room.floorZ() + room.heightM() > z + 1
                        && !Areas.holds(
                                walled, room.footprint().getInteriorPoint().getCoordinate())) {
                    areas.add(Areas.grown(room.footprint(), CRACK_M));
                }
            }
            known = Areas.union(shells(Areas.union(areas)));
            enclosed = known;
        }
        return known;
    }

    /** Outside the outer walls, by more than {@link #CRACK_M}. */
    boolean isOpenAir(Coordinate point) {
        return !Areas.holds(enclosed(), point);
    }

    boolean enclosesMostOf(Geometry area) {
        return Areas.common(enclosed(), area).getArea() > area.getArea() / 2;
    }

    boolean isAmongWalls(Coordinate point) {
        List<Coordinate> corners = new ArrayList<>();
        cut.pieces().all().forEach(wall -> corners.addAll(List.of(wall.getCoordinates())));
        return Areas.holds(Areas.hull(corners), point);
    }

    boolean isInInnerWall(LineSegment gap) {
        return allWalls.areCalledInner(Lines.withLength(gap, gap.getLength() + 2 * CRACK_M), z + Clearances.WAIST_M);
    }

    static List<Polygon> shells(Geometry area) {
        return Areas.parts(area).stream()
                .map(part -> Areas.FACTORY.createPolygon(part.getExteriorRing()))
                .toList();
    }

    private boolean isOnFloor(Doorway door) {
        return Math.abs(door.sillZ() - z) <= NEAR_FLOOR_M;
    }
}
