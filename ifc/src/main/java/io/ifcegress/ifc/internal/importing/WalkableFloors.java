package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.ifc.internal.stairs.Climb;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Cuts walls, columns and smaller rooms out of each of the model's rooms. */
final class WalkableFloors {
    /** Narrower than a person sideways. */
    static final double SLIT_M = 0.3;

    /** An overlap of no more than this is a rounding error or a coat of plaster. */
    private static final double GRAZE_M = 0.03;

    /** A smaller piece that walls cut off a room is not worth a finding. */
    private static final double MIN_PART_M2 = 1;

    /** What is taken out of a hall must leave most of its floor. */
    private static final double MIN_HALL_SHARE = 0.8;

    /** If walls leave less of a room, they are drawn wrongly, and its footprint is used. */
    private static final double MIN_FREE_SHARE = 0.1;

    /** A room that goes on this far on both sides of a door really holds the door. */
    private static final double PAST_DOOR_M = 0.5;

    /** What climbs less is a few steps within a room, and no obstacle. */
    private static final double FEW_STEPS_M = 1;

    /** The other parts of rooms that walls cut in two. They become floors of their own. */
    final List<Space> offcuts = new ArrayList<>();

    private final Floors rooms;
    private final Levels levels;
    private final Findings findings;

    WalkableFloors(Floors rooms, Levels levels, Findings findings) {
        this.rooms = rooms;
        this.levels = levels;
        this.findings = findings;
    }

    Space withFloor(Space room) {
        if (!Floors.hasFloor(room)) {
            return room;
        }
        Geometry free = room.isUsed() ? free(room) : room.footprint();
        Polygon main = Areas.largest(free.getArea() > MIN_FREE_SHARE * room.areaM2() ? free : room.footprint());
        for (Polygon part : Areas.parts(free)) {
            if (room.isUsed() && part.getArea() >= MIN_PART_M2 && !part.equalsExact(main)) {
                offcuts.add(DerivedFloors.floor(part, room.floorZ(), room.heightM(), room.storey(), room.outdoor())
                        .withUse(room.use()));
                findings.add(
                        Severity.WARNING,
                        "space-split",
                        List.of(room.guid()),
                        Text.verbatim(room.label()),
                        Text.decimal(part.getArea(), 1));
            }
        }
        return room.withWalkable(main);
    }

    /**
     * With the stairs that stand in a hall, and the wells through which they come up, as obstacles. A stairwell stays
     * whole, because its doors and landings lie over and under its flights.
     */
    Space roundStairs(Space room, PlanIndex<Climb> climbs) {
        Polygon floor = room.walkable();
        Level level = levels.nearest(room.floorZ());
        List<Geometry> outlines = new ArrayList<>();
        List<Coordinate> landings = new ArrayList<>();
        for (Climb climb : climbs.near(floor.getEnvelopeInternal(), 0)) {
            boolean ends = Math.abs(climb.footZ() - room.floorZ()) < Floors.STEP_M
                    || Math.abs(climb.headZ() - room.floorZ()) < Floors.STEP_M;
            if (ends
                    && climb.headZ() - climb.footZ() > FEW_STEPS_M
                    && floor.intersects(climb.outline())
                    && !level.hasDoorAt(climb.outline())) {
                outlines.add(climb.outline());
                landings.add((Math.abs(climb.footZ() - room.floorZ()) < Floors.STEP_M ? climb.foot() : climb.head())
                        .pointAlongOffset(0.5, SLIT_M));
            }
        }
        if (outlines.isEmpty() || !room.isUsed() || room.use() == SpaceUse.STAIR) {
            return room;
        }
        Geometry rest = Areas.widerThan(Areas.minus(floor, outlines), SLIT_M);
        boolean hall = rest.getNumGeometries() == 1
                && rest.getArea() > MIN_HALL_SHARE * floor.getArea()
                && landings.stream().allMatch(landing -> Areas.holds(rest, landing));
        return hall ? room.withWalkable(Areas.largest(Areas.tidied(rest))) : room;
    }

    private Geometry free(Space room) {
        Geometry footprint = room.footprint();
        List<Geometry> obstacles =
                new ArrayList<>(levels.nearest(room.floorZ()).walls().near(footprint.getEnvelopeInternal(), 0));
        for (Space other : rooms.spacesNear(footprint.getEnvelopeInternal(), 0)) {
            if (other.areaM2() < room.areaM2()
                    && Floors.isAt(other, room.floorZ() - Floors.STEP_M, room.floorZ() + Floors.STEP_M)) {
                obstacles.add(other.footprint());
            }
        }
        for (Doorway door : levels.nearest(room.floorZ()).doorsNear(footprint.getEnvelopeInternal())) {
            // A room drawn to the outer face of its wall reaches through the door, which would lead back into it.
            double clearM = door.depthM() / 2 + PAST_DOOR_M;
            if (!Areas.holds(footprint, door.threshold().pointAlongOffset(0.5, clearM))
                    || !Areas.holds(footprint, door.threshold().pointAlongOffset(0.5, -clearM))) {
                if (Areas.holds(footprint, door.threshold().midPoint())) {
                    obstacles.add(door.plug());
                }
            }
        }
        PreparedGeometry core = PreparedGeometryFactory.prepare(Areas.grown(footprint, -GRAZE_M));
        obstacles.removeIf(obstacle -> !core.intersects(obstacle));
        if (obstacles.isEmpty()) {
            return footprint;
        }
        return Areas.tidied(Areas.widerThan(Areas.minus(footprint, obstacles), SLIT_M));
    }
}
